import { type ArrayChange, diffArrays } from "diff";
import { distance } from "fastest-levenshtein";
import { groupBy, type ParsedSection } from "../../graph-model/index.ts";

export interface Worded {
  readonly section: ParsedSection;
  readonly what: string;
}

const wordsOf = (text: string): Set<string> => new Set(text.toLowerCase().match(/[\p{L}\p{N}]+/gu));

/** From 0 to 1: the better of the share of characters and the share of words that two texts have in common. */
export function similarity(left: string, right: string): number {
  const [ours, theirs] = [wordsOf(left), wordsOf(right)];
  const shared = [...ours].filter((word) => theirs.has(word)).length;
  const byCharacter = 1 - distance(left, right) / Math.max(left.length, right.length, 1);
  return Math.max(byCharacter, (2 * shared) / Math.max(ours.size + theirs.size, 1));
}

const ALIKE = 0.4;
const MOST_COMPARISONS = 10_000;

interface Hunk<Line> {
  readonly gone: Line[];
  readonly come: Line[];
}

/** With the common ends set aside first, a line reworded to equal its neighbour is still seen as reworded. */
function changesBetween(before: readonly Worded[], after: readonly Worded[]): Omit<ArrayChange<string>, "value">[] {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head]?.what === after[head]?.what) head++;
  while (head + tail < shortest && before.at(-1 - tail)?.what === after.at(-1 - tail)?.what) tail++;
  const middle = (lines: readonly Worded[]): string[] => lines.slice(head, lines.length - tail).map(({ what }) => what);
  const same = (count: number) => ({ count, added: false, removed: false });
  return [same(head), ...diffArrays(middle(before), middle(after)), same(tail)];
}

function hunksOf<Line extends Worded>(before: Line[], after: Line[], pairs: Map<Line, Line>): Hunk<Line>[] {
  const hunks: Hunk<Line>[] = [{ gone: [], come: [] }];
  let [left, right] = [0, 0];
  for (const { count, added, removed } of changesBetween(before, after)) {
    if (!added && !removed) hunks.push({ gone: [], come: [] });
    for (let step = 0; step < count; step++) {
      const [old, next] = [added ? undefined : before[left++], removed ? undefined : after[right++]];
      if (old && next) pairs.set(old, next);
      else if (old) hunks.at(-1)?.gone.push(old);
      else if (next) hunks.at(-1)?.come.push(next);
    }
  }
  return hunks;
}

function pairReworded<Line extends Worded>({ gone, come }: Hunk<Line>): [Line, Line][] {
  if (gone.length === come.length) return gone.map((old, at) => [old, come[at] as Line]);
  if (gone.length * come.length > MOST_COMPARISONS) return [];
  // A line that was cut in two, or joined with the next, lives on in the part that starts the same.
  const likeness = ({ what: old }: Line, { what: next }: Line): number =>
    old && next && (old.startsWith(next) || next.startsWith(old)) ? 1 : similarity(old, next);
  const options = gone.flatMap((old) => come.map((next) => ({ old, next, score: likeness(old, next) })));
  const used = new Set<Line>();
  return options
    .sort((a, b) => b.score - a.score)
    .flatMap(({ old, next, score }): [Line, Line][] => {
      if (score < ALIKE || used.has(old) || used.has(next)) return [];
      used.add(old).add(next);
      return [[old, next]];
    });
}

/** Finds what each line became in an edit: it stayed, moved, was reworded, or has no entry because it is gone. */
export function alignLines<Line extends Worded>(before: readonly Line[], after: readonly Line[]): Map<Line, Line> {
  const pairs = new Map<Line, Line>();
  const bySection = (lines: readonly Line[]): Map<string, Line[]> => groupBy(lines, ({ section }) => section.id);
  const [old, next] = [bySection(before), bySection(after)];
  const hunks = [...new Set([...old.keys(), ...next.keys()])].flatMap((id) =>
    hunksOf(old.get(id) ?? [], next.get(id) ?? [], pairs),
  );
  const arrivals = groupBy(
    hunks.flatMap(({ come }) => come),
    ({ what }) => what,
  );
  for (const line of hunks.flatMap(({ gone }) => gone)) {
    const moved = arrivals.get(line.what)?.shift();
    if (moved) pairs.set(line, moved);
  }
  const placed = new Set([...pairs].flat());
  const isLeft = (line: Line): boolean => !placed.has(line);
  for (const { gone, come } of hunks) {
    for (const [from, to] of pairReworded({ gone: gone.filter(isLeft), come: come.filter(isLeft) }))
      pairs.set(from, to);
  }
  return pairs;
}
