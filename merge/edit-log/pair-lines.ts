import { groupBy, Matching } from "../../graph-model/index.ts";
import { isCode, isExit, literalsIn } from "../lines.ts";
import type { ChangedLine } from "./changed-lines.ts";
import { type Key, NO_KEY } from "./characters.ts";

export const headOf = ({ keys, margin }: ChangedLine): Key => keys[margin] ?? NO_KEY;

/**
 * A `pass` only holds a place. Two people who each put a line there have not changed the same line.
 */
const isPairable = ({ code }: ChangedLine): boolean => code !== "" && code !== "pass";

/**
 * The characters that two versions of a line have in common: all of them, or else their equal
 * strings.
 */
export function copiesBetween(
  pairs: readonly (readonly [ChangedLine, ChangedLine])[],
): [Key[], Key[]] {
  const sources: Key[] = [];
  const targets: Key[] = [];
  for (const [from, to] of pairs) {
    const copy = (start: number, target: number, length: number): void => {
      const count = Math.min(length, to.keys.length - to.margin - target);
      for (let at = 0; at < count; at++) {
        sources.push(from.keys[from.margin + start + at] as Key);
        targets.push(to.keys[to.margin + target + at] as Key);
      }
    };
    if (from.code === to.code) copy(0, 0, from.keys.length - from.margin);
    else
      for (const { 0: literal, index } of literalsIn(from.code)) {
        const target = to.code.indexOf(literal);
        if (target >= 0) copy(index, target, literal.length);
      }
  }
  return [sources, targets];
}

/** Of the new lines of a run's section, those that stand where it stood. */
export function replacing(
  run: readonly ChangedLine[],
  arrived: readonly ChangedLine[],
): ChangedLine[] {
  const last = run.at(-1);
  const block: ChangedLine[] = [];
  let next = last?.deletedAt ?? Number.NaN;
  // In a file with no final newline, a new last line comes after a newline of its own.
  const slack = last?.text.endsWith("\n") ? 0 : 1;
  for (const line of arrived) {
    if (line.index !== next && line.index !== next + slack) continue;
    block.push(line);
    next = line.index + line.keys.length;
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
  const byText = groupBy(arrived, (line): unknown => line.home);
  const inPlace = (run: readonly ChangedLine[]): ChangedLine[] =>
    replacing(run, byText.get(run[0]?.home) ?? []).filter(matching.isNewLeft);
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
