import {
  type DialogueLine,
  dialogueLinesNear,
  explicitIdsOf,
  groupBy,
  lineCode,
  type StatementOf,
  type Story,
} from "../../graph-model/index.ts";
import type { Draft } from "../draft.ts";
import { alignLines } from "./align.ts";
import { blocksOf, recordedSource, saysOf, type TranslationBlock } from "./blocks.ts";
import { canPin, hasVoiceFile, pin, rekey, unpin } from "./id-clause.ts";
import { recordSource } from "./review.ts";

interface Kept {
  readonly old: DialogueLine;
  readonly now: DialogueLine;
}

const isReworded = ({ old, now }: Kept): boolean => old.what !== now.what;

/** A copy of a line must not share its id, and a line typed back to its old words needs none. */
function needlessClauses(
  story: Story,
  lines: readonly DialogueLine[],
  kept: readonly Kept[],
  carries: (id: string) => boolean,
): DialogueLine[] {
  const known = new Set(kept.map(({ now }) => now));
  const uses = (id: string): number =>
    story.files.flatMap(explicitIdsOf).filter((other) => other === id).length;
  // Enter at the start of a line moves its words down, and leaves the clause on the empty one.
  const isLeftBehind = (id: string): boolean =>
    carries(id) && kept.some(({ old }) => old.id === id);
  const copies = lines.filter(
    (line) =>
      line.say.id &&
      line.part === 0 &&
      !known.has(line) &&
      (uses(line.id) > 1 || isLeftBehind(line.id)),
  );
  const restored = kept.filter(
    ({ old, now }) =>
      old.what !== now.what &&
      now.say.id === now.stem &&
      !lines.some((other) => other !== now && other.stem === now.stem),
  );
  return [...copies, ...restored.map(({ now }) => now)];
}

/** The lines whose translations cannot, or should not, move to a new id. */
function linesToPin(draft: Draft, drifted: readonly Kept[]): Kept[] {
  const { story } = draft;
  const leaving = new Set(drifted.map(({ old }) => old.id));
  return drifted.filter((kept) => {
    const isBlocked = !leaving.has(kept.now.id) && blocksOf(story, kept.now.id).length > 0;
    const wanted = isReworded(kept) || isBlocked || hasVoiceFile(draft, kept.old.id);
    return wanted && canPin(story, { ...kept.now, id: kept.old.id });
  });
}

/**
 * Older engines do not look ahead for `id` clauses, so a repeat above one could take the same id.
 */
function repeatsAboveClauses(story: Story, lines: readonly DialogueLine[]): DialogueLine[] {
  const claimedBelow = new Set<string>();
  return lines.toReversed().filter((line) => {
    if (line.say.id) claimedBelow.add(line.id.replace(/(_[\da-f]{8})_\d+$/, "$1"));
    return line.id !== line.stem && claimedBelow.has(line.stem) && canPin(story, line);
  });
}

const prefixOf = (
  { text }: { text: string },
  { span, parts: [first] }: StatementOf<"say">,
): string =>
  first
    ? text.slice(
        span.start,
        text.lastIndexOf(first.quote, first.range.from - 1) - Number(first.raw),
      )
    : "";

/** A translation names its own speaker, so it has to follow a change of speaker or expression. */
function followSpeaker(draft: Draft, block: TranslationBlock, { old, now }: Kept): void {
  const from = prefixOf(old.section, old.say);
  const to = prefixOf(now.section, now.say);
  for (const say of from === to ? [] : saysOf(block)) {
    if (prefixOf(block.section, say) === from)
      draft.replace(block.section, say.span.start, say.span.start + from.length, to);
  }
}

function moveBlocks(draft: Draft, kept: readonly Kept[]): void {
  const { story } = draft;
  const leaving = new Set(kept.flatMap(({ old, now }) => (old.id === now.id ? [] : [old.id])));
  for (const [id, [line]] of groupBy(kept, ({ old }) => old.id)) {
    if (!line || (id === line.now.id && lineCode(line.old) === lineCode(line.now))) continue;
    const occupied = leaving.has(line.now.id)
      ? []
      : blocksOf(story, line.now.id).map(({ language }) => language);
    for (const block of blocksOf(story, id)) {
      if (!occupied.includes(block.language)) rekey(draft, block, line.now.id);
      if (isReworded(line) && !recordedSource(block)) recordSource(draft, block, line.old);
      followSpeaker(draft, block, line);
    }
  }
}

/**
 * Clauses shift the numbers of repeated lines, so it can take a few rounds until every id holds
 * still.
 */
const MOST_ROUNDS = 6;

/**
 * Keeps each line in the sections tied to the translations and the voice that it had in `before`.
 */
export function carryDialogue(draft: Draft, before: Story, sections: ReadonlySet<string>): void {
  const lines = (): DialogueLine[] => dialogueLinesNear(draft.story, sections);
  let current = lines();
  const places = new Map(current.map((line, at) => [line, at]));
  const pairs = [...alignLines(dialogueLinesNear(before, sections), current)];
  const kept = (): Kept[] =>
    pairs.map(([old, next]) => ({ old, now: current[places.get(next) ?? 0] ?? next }));
  const carries = (id: string): boolean =>
    blocksOf(draft.story, id).length > 0 || hasVoiceFile(draft, id);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const needless = round === 0 ? needlessClauses(draft.story, current, kept(), carries) : [];
    const drifted =
      needless.length > 0
        ? []
        : kept().filter(({ old, now }) => old.id !== now.id && carries(old.id));
    const pinned = linesToPin(draft, drifted);
    const repeats =
      needless.length + pinned.length > 0 ? [] : repeatsAboveClauses(draft.story, current);
    if (needless.length + pinned.length + repeats.length === 0) break;
    for (const line of needless) unpin(draft, line);
    for (const { old, now } of pinned) pin(draft, now, old.id);
    for (const line of repeats) pin(draft, line, line.id);
    draft.settle();
    current = lines();
  }
  moveBlocks(draft, kept());
}
