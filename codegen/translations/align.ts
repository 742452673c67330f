import { diffArrays } from "diff";
import { groupBy, Matching, type ParsedSection, similarity } from "../../graph-model/index.ts";

export interface Worded {
  readonly section: ParsedSection;
  readonly what: string;
}

const ALIKE = 0.4;
const MOST_COMPARISONS = 10_000;

interface Hunk<Line> {
  readonly gone: Line[];
  readonly come: Line[];
}

const wordingOf = ({ what }: Worded): string => what;

/** Pairs the lines of a section that stayed as they were, and gives the stretches between those. */
function pairUnchanged<Line extends Worded>(
  matching: Matching<Line, Line>,
  before: Line[],
  after: Line[],
): Hunk<Line>[] {
  // With the common ends set aside first, a line reworded to equal its neighbour is still seen as
  // reworded.
  const [olds, news] = matching.pairEnds(before, after, (old, next) => old.what === next.what);
  const hunks: Hunk<Line>[] = [{ gone: [], come: [] }];
  for (const { count, added, removed } of diffArrays(olds.map(wordingOf), news.map(wordingOf))) {
    const gone = added ? [] : olds.splice(0, count);
    const come = removed ? [] : news.splice(0, count);
    if (added || removed) {
      hunks.at(-1)?.gone.push(...gone);
      hunks.at(-1)?.come.push(...come);
    } else {
      matching.pairInOrder(gone, come);
      hunks.push({ gone: [], come: [] });
    }
  }
  return hunks;
}

/**
 * A line that was cut in two, or joined with the next, lives on in the part that starts the same.
 */
const likeness = ({ what: old }: Worded, { what: next }: Worded): number =>
  old && next && (old.startsWith(next) || next.startsWith(old)) ? 1 : similarity(old, next);

/**
 * Finds what each line became in an edit: it stayed, moved, was reworded, or has no entry because
 * it is gone.
 */
export function alignLines<Line extends Worded>(
  before: readonly Line[],
  after: readonly Line[],
): Map<Line, Line> {
  const matching = new Matching(before, after);
  const olds = groupBy(before, ({ section }) => section.id);
  const news = groupBy(after, ({ section }) => section.id);
  const hunks = [...olds].flatMap(([id, lines]) =>
    pairUnchanged(matching, lines, news.get(id) ?? []),
  );
  matching.pairByKey(wordingOf, wordingOf);
  for (const hunk of hunks) {
    const gone = hunk.gone.filter(matching.isOldLeft);
    const come = hunk.come.filter(matching.isNewLeft);
    if (gone.length === come.length) matching.pairInOrder(gone, come);
    else if (gone.length * come.length <= MOST_COMPARISONS)
      matching.pairByLikeness(gone, come, likeness, ALIKE);
  }
  return matching.pairs;
}
