import {
  type Cast,
  charactersByKey,
  type Draft,
  isScreenplay,
  pasteDialogue,
  pasteDraft,
  type Slot,
} from "../../../codegen/index.ts";
import type { Range } from "../../../graph-model/index.ts";
import type { StoryDraft } from "../../../importer/index.ts";
import { needsPreview, previewPaste } from "../../drafts/index.ts";
import { toast } from "../../ui/index.ts";
import { attempt } from "../../workspace/index.ts";
import { isCodeRow, isObjectRow } from "../model/rows.ts";
import { replaceRange } from "./passage-edits.ts";
import { pageOf, type Surface } from "./surface.ts";

/** Gives the names of the characters that the lines added. */
function writeDraft(
  surface: Surface,
  range: Range,
  paste: (draft: Draft, slot: Slot) => { newCharacters: string[] },
): readonly string[] {
  let newCharacters: readonly string[] = [];
  const done = replaceRange(surface, range, () => ({
    write(draft, slot) {
      ({ newCharacters } = paste(draft, slot));
    },
  }));
  return done ? newCharacters : [];
}

/** Makes lines of a draft's text, in place of a range. All pasted or dropped drafts come here. */
function pasteAsDraft(surface: Surface, range: Range, text: string): void {
  const { view, model } = surface;
  const { session } = model;
  const before = view.state.doc;
  const known = charactersByKey(session.live.story);
  const preview = (undo?: () => void): void => {
    const write = (source: StoryDraft, cast: Cast): void => {
      // The caret has followed whatever a teammate changed meanwhile.
      const place = view.state.doc.eq(before) ? range : view.state.selection.main;
      writeDraft(surface, place, (draft, slot) => pasteDraft(draft, slot, source, cast));
    };
    attempt(() => previewPaste(session, { text, known, undo, write }));
  };
  if (needsPreview(text)) {
    preview();
    return;
  }
  const added = writeDraft(surface, range, (draft, slot) => pasteDialogue(draft, slot, text));
  if (added.length === 0) return;
  const undo = session.undo.undoOfLast();
  toast(`New in the cast: ${added.join(", ")}.`, {
    action: { label: "Correct…", run: () => preview(undo) },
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
  if (!isCode && !staysOneLine && isDraft && isScreenplay(text)) {
    pasteAsDraft(surface, range, text);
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
