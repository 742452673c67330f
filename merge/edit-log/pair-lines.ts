import { groupBy, Matching } from "../../graph-model/index.ts";
import { isCode, isExit, literalsIn } from "../lines.ts";
import type { ChangedLine } from "./changed-lines.ts";
import { type Key, NO_KEY } from "./characters.ts";

export const headOf = ({ body }: ChangedLine): Key => body[0]?.key ?? NO_KEY;

/**
 * A `pass` only holds a place. Two people who each put a line there have not changed the same line.
 */
const isPairable = ({ code }: ChangedLine): boolean => code !== "" && code !== "pass";

/**
 * The characters that two versions of a line have in common: all of them, or else their equal
 * strings.
 */
export function copiesBetween(from: ChangedLine, to: ChangedLine): [Key, Key][] {
  const span = (start: number, target: number, length: number): [Key, Key][] =>
    from.body
      .slice(start, start + Math.min(length, to.body.length - target))
      .map(({ key }, at) => [key, to.body[target + at]?.key ?? key]);
  if (from.code === to.code) return span(0, 0, from.body.length);
  return literalsIn(from.code).flatMap(({ 0: literal, index }) => {
    const target = to.code.indexOf(literal);
    return target < 0 ? [] : span(index, target, literal.length);
  });
}

/** Of the new lines of a run's section, those that stand where it stood. */
export function replacing(
  run: readonly ChangedLine[],
  arrived: readonly ChangedLine[],
): ChangedLine[] {
  const last = run.at(-1)?.characters.at(-1);
  const block: ChangedLine[] = [];
  let next = last?.deleted ? last.index : Number.NaN;
  // In a file with no final newline, a new last line comes after a newline of its own.
  const slack = last?.value === "\n" ? 0 : 1;
  for (const line of arrived) {
    const [first] = line.characters;
    if (!first || (first.index !== next && first.index !== next + slack)) continue;
    block.push(line);
    next = first.index + line.characters.length;
  }
  return block;
}

/**
 * Finds, for the lines that a transaction took away, the ones that it moved or rewrote them into.
 */
export function pairLines(
  runs: readonly (readonly ChangedLine[])[],
  arrived: readonly ChangedLine[],
): Map<ChangedLine, ChangedLine> {
  const matching = new Matching(runs.flat().filter(isPairable), arrived.filter(isPairable));
  const textOf = (line: ChangedLine | undefined): unknown => line?.characters[0]?.item.parent;
  const byText = groupBy(arrived, textOf);
  const inPlace = (run: readonly ChangedLine[]): ChangedLine[] =>
    replacing(run, byText.get(textOf(run[0])) ?? []).filter(matching.isNewLeft);
  // A jump or return that gives way to another was changed, even if a new label happens to end with
  // the same line.
  for (const run of runs) {
    const [only] = run.length === 1 ? run : [];
    const [next] = only && isExit(only.code) ? inPlace(run) : [];
    if (next && (isExit(next.code) || next.code.startsWith("call "))) matching.pair(only, next);
  }
  const codeOf = ({ code }: ChangedLine): string => code;
  matching.pairByKey(codeOf, codeOf);
  const keepsWords = (old: ChangedLine, next: ChangedLine): boolean =>
    literalsIn(old.code).some(([literal]) => next.code.includes(literal));
  for (const run of runs) {
    const unpaired = run.filter(matching.isOldLeft);
    const candidates = unpaired.length > 0 ? inPlace(run) : [];
    for (const line of unpaired)
      matching.pair(
        line,
        candidates.find((next) => matching.isNewLeft(next) && keepsWords(line, next)),
      );
    const olds = unpaired.filter(matching.isOldLeft).filter(isCode);
    const news = candidates.filter(matching.isNewLeft).filter(isCode);
    if (olds.length === news.length) matching.pairInOrder(olds, news);
  }
  return matching.pairs;
}
