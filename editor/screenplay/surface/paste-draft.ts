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
import { replaceRange } from "./passage-edits.ts";
import type { Surface } from "./surface.ts";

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

/** Makes lines of a draft's text, in place of a range. False if it is only words for a line. */
export function pasteAsDraft(surface: Surface, range: Range, text: string): boolean {
  if (!isScreenplay(text)) return false;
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
    return true;
  }
  const added = writeDraft(surface, range, (draft, slot) => pasteDialogue(draft, slot, text));
  if (added.length === 0) return true;
  const undo = session.undo.undoOfLast();
  toast(`New in the cast: ${added.join(", ")}.`, {
    action: { label: "Correct…", run: () => preview(undo) },
  });
  return true;
}
