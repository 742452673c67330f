import { isScreenplay, pasteDialogue } from "../../../codegen/index.ts";
import type { Range } from "../../../graph-model/index.ts";
import { toast } from "../../ui/index.ts";
import { isCodeRow, isObjectRow } from "../model/rows.ts";
import { replaceRange } from "./passage-edits.ts";
import { pageOf, type Surface } from "./surface.ts";

/** Makes lines of a draft's text, in place of a range. All pasted or dropped drafts come here. */
function pasteDraft(surface: Surface, range: Range, text: string): void {
  let newCharacters: readonly string[] = [];
  const done = replaceRange(surface, range, () => ({
    write(draft, slot) {
      ({ newCharacters } = pasteDialogue(draft, slot, text));
    },
  }));
  if (done && newCharacters.length > 0) toast(`New in the cast: ${newCharacters.join(", ")}.`);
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
  if (!isCode && !staysOneLine && isDraft && isScreenplay(text)) {
    pasteDraft(surface, range, text);
    return;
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
