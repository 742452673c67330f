// A game is written on one system and played on the others.

const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;

/** Why Windows cannot hold a file at a path with forward slashes. Null if it can. */
export function windowsFault(path: string): string | null {
  for (const name of path.split("/")) {
    const device = DEVICE.exec(name)?.[1];
    const [mark] = /[<>:"|?*\\]|[^ -\u{10ffff}]/u.exec(name) ?? [];
    if (device) return `Windows keeps the name ${device} for a device`;
    if (mark)
      return `Windows allows no ${/\p{Cc}/u.test(mark) ? "control character" : mark} in a name`;
    if (/[. ]$/.test(name)) return "Windows allows no dot or space at the end of a name";
  }
  return null;
}

/** The same for paths that Windows or macOS take for one: by case, or by how an accent is stored. */
export const foldedPath = (path: string): string => path.normalize().toLowerCase();
