import type { Draft } from "../../../codegen/index.ts";
import type { Passage } from "../model/page.ts";
import { clipOf, linesOfClip } from "./clip.ts";
import { passageInDraft, replacePassage } from "./replace.ts";
import { balancedSlice } from "./tags.ts";

/** Moves a passage to a caret outside it. As one command, it takes its translations along. */
export function movePassage(draft: Draft, passage: Passage, target: Passage): void {
  const [first] = passage.rows;
  const [home] = target.rows;
  const clip = clipOf(draft.story, passage);
  const words = balancedSlice(first.text, passage.start, passage.end);
  const put = (at: Passage): void =>
    replacePassage(draft, at, clip ? linesOfClip(clip, at) : words);
  const isAbove = home === first ? target.start < passage.start : home.from <= first.from;
  // The lower edit comes first, so that the rows of the upper one stay where they are.
  if (isAbove && home.section === first.section) {
    replacePassage(draft, passage, "");
    put(passageInDraft(draft, target));
  } else {
    put(target);
    replacePassage(draft, passageInDraft(draft, passage), "");
  }
}
