import { formatOfDraft, parseScript } from "../../importer/index.ts";
import type { UploadFile } from "../session/index.ts";

/** A file, or text from the clipboard. */
export type DraftInput = UploadFile | string;

/** Whether some files are all drafts, and so are no game. */
export const areDrafts = (files: readonly UploadFile[]): boolean =>
  files.length > 0 && files.every(({ path }) => formatOfDraft(path) !== undefined);

/** Whether pasted text is prose or Twine, and not Ren'Py script. */
export function isDraftText(text: string): boolean {
  const start = text.slice(0, 20_000).replace(/\r\n?/g, "\n");
  if (/^\s*(?:label|screen|menu|init)\b[^:\n]*:\s*(?:#.*)?$/m.test(start)) return false;
  const { statements } = parseScript(start.replace(/^[ \t]+/gm, ""));
  const unread = statements.filter(({ kind }) => kind === "invalid" || kind === "custom");
  return unread.length * 2 > statements.length || /^\s*(?::: ?\S|<!DOCTYPE)/i.test(start);
}
