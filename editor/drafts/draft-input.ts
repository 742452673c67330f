import type { Cast } from "../../codegen/index.ts";
import {
  formatOfDraft,
  formatOfPaste,
  parseScript,
  type StoryDraft,
} from "../../importer/index.ts";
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

/** Text that is to go between two lines of the screenplay. */
export interface Paste {
  readonly text: string;
  /** The project's characters before the paste. */
  readonly known: ReadonlyMap<string, string>;
  /** Takes the paste out, if it has been made already. */
  readonly undo?: (() => void) | undefined;
  write(source: StoryDraft, cast: Cast): void;
}

/** A few plain lines can be judged where they land, so a preview would only be in the way. */
const MOST_LINES_UNSEEN = 20;

export const needsPreview = (text: string): boolean =>
  formatOfPaste(text) !== "text" || (text.match(/^.*\S/gm)?.length ?? 0) > MOST_LINES_UNSEEN;
