/** A browser may forbid its storage or have no room left. The preview then only remembers less. */

export function recall(name: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(`forkline.${name}`) ?? "null");
  } catch {
    return null;
  }
}

/** Gives whether it was kept. */
export function remember(name: string, value: unknown): boolean {
  try {
    localStorage.setItem(`forkline.${name}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
