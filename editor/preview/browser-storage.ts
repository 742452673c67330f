/** A browser may forbid its storage or have no room left, so neither function throws. */

export function readStored(name: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(`forkline.${name}`) ?? "null");
  } catch {
    return null;
  }
}

/** Returns whether the value was stored. */
export function writeStored(name: string, value: unknown): boolean {
  try {
    localStorage.setItem(`forkline.${name}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
