import { applyLineEdits, Draft, type LineEdit } from "../../codegen/index.ts";
import type { ParsedSection, Story } from "../../graph-model/index.ts";
import type { LiveStory, SectionText } from "../../importer/index.ts";

/** The story as it would be with some edits. The document is not touched. */
export function storyWith(live: LiveStory, edits: readonly LineEdit[]): Story {
  const draft = new Draft(live);
  applyLineEdits(draft, edits);
  return draft.story;
}

export const storedTexts = ({ text, pieces }: ParsedSection): SectionText[] =>
  pieces.map(({ id, start, length }) => ({ id, text: text.slice(start, start + length) }));
