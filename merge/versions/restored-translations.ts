import type { Draft } from "../../codegen/index.ts";
import {
  blocksOf,
  canPin,
  hasVoiceFile,
  pin,
  rekey,
  translatableLines,
  unpin,
} from "../../codegen/index.ts";
import { type DialogueLine, dialogueLinesNear, type Story } from "../../graph-model/index.ts";

export const linesIn = (story: Story, id: string): DialogueLine[] =>
  dialogueLinesNear(story, [id]).filter(({ section }) => section.id === id);

/** A line that has its old words and label again needs no `id` to keep its translations. */
function dropNeedlessId(draft: Draft, line: DialogueLine): void {
  if (!line.say.id || hasVoiceFile(draft, line.id)) return;
  unpin(draft, line);
  for (const block of blocksOf(draft.story, line.id)) rekey(draft, block, line.stem);
}

/**
 * A line that was deleted left its translations behind. This ties them to it again, in place of any
 * that it took over from the line that it replaced. `earlier` lists the section's lines once for
 * each set of ids that they have had.
 */
export function reattachTranslations(
  draft: Draft,
  id: string,
  earlier: readonly (readonly DialogueLine[])[],
): void {
  const { story } = draft;
  const lines = linesIn(story, id);
  const taken = new Set(translatableLines(story).map((line) => line.id));
  for (const [at, line] of lines.entries()) {
    const ids = earlier.flatMap((old) => (old.length === lines.length && old[at]?.id) || []);
    const left = ids.find((old) => !taken.has(old) && blocksOf(story, old).length > 0);
    if (left === undefined) {
      const [then = []] = earlier;
      if (then.length === lines.length && then[at]?.id === line.stem && !taken.has(line.stem))
        dropNeedlessId(draft, line);
      continue;
    }
    taken.add(left);
    if (blocksOf(story, line.id).length === 0)
      for (const block of blocksOf(story, left)) rekey(draft, block, line.id);
    else if (canPin(story, { ...line, say: { ...line.say, id: null }, id: left })) {
      unpin(draft, line);
      if (left !== line.stem) pin(draft, line, left);
    }
  }
}
