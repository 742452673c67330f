import type { Range } from "../../../graph-model/index.ts";
import { attempt } from "../../workspace/index.ts";
import { isCodeRow, isObjectRow } from "../model/rows.ts";
import { pageOf, type Surface } from "./surface.ts";

/** The reader of drafts is too large for the editor's first load. */
let reader: typeof import("./paste-draft.ts") | undefined;

export async function loadDraftReader(): Promise<void> {
  reader = await import("./paste-draft.ts");
}

function pasteOnceLoaded(surface: Surface, range: Range, pasted: string): void {
  const { view } = surface;
  const before = view.state.doc;
  attempt(async () => {
    await loadDraftReader();
    pasteText(surface, view.state.doc.eq(before) ? range : view.state.selection.main, pasted);
  });
}

/**
 * Puts text from another program in place of a range. Several lines, or `Name: words` in place of
 * a whole line, become dialogue. Anything else is words for the line.
 */
export function pasteText(surface: Surface, range: Range, pasted: string): void {
  const { view, model } = surface;
  const passage = pageOf(view).passage(range.from, range.to);
  if (!passage || pasted === "") return;
  const [row] = passage.rows;
  const text = pasted.replace(/\r\n?|[\u2028\u2029]/g, "\n");
  const isInRow = passage.rows.length === 1;
  const isCode = isInRow && isCodeRow(row);
  const staysOneLine = isInRow && (row.kind === "choice" || (row.kind === "dialogue" && row.menu));
  const startsLine = passage.start === 0 && (!isInRow || passage.end === row.text.length);
  const isDraft = text.trim().includes("\n") || startsLine || isObjectRow(row);
  const mayNameSpeaker = /[\n:：「【]/.test(text.trim());
  if (!isCode && !staysOneLine && isDraft && mayNameSpeaker) {
    if (!reader) {
      pasteOnceLoaded(surface, range, pasted);
      return;
    }
    if (reader.pasteAsDraft(surface, range, text)) return;
  }
  const insert = isCode ? text : text.replace(/^\n+|\n+$/g, "").replace(/\s*\n\s*/g, " ");
  model.session.undo.stopCapturing();
  view.dispatch({
    changes: { ...range, insert },
    selection: { anchor: range.from + insert.length },
    scrollIntoView: true,
    userEvent: "input.paste",
  });
  model.session.undo.stopCapturing();
}
