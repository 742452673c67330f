import { UserError, windowsFault } from "../../graph-model/index.ts";

/**
 * Node gets round Windows' rules for names: it would write `a:b` into a hidden stream of `a`, and
 * make a `con.rpy` that no other program can open or delete.
 */
export function requireWritable(path: string, platform = process.platform): void {
  const fault = platform === "win32" ? windowsFault(path) : null;
  if (fault) throw new UserError(`${fault}, so rename ${path}`);
}
