import { groupBy } from "../../graph-model/index.ts";
import { isCode, isExit, literalsIn } from "../lines.ts";
import type { ChangedLine } from "./changed-lines.ts";
import { type Key, NO_KEY } from "./characters.ts";

export const headOf = ({ body }: ChangedLine): Key => body[0]?.key ?? NO_KEY;

/** A `pass` only holds a place. Two people who each put a line there have not changed the same line. */
const isPairable = ({ code }: ChangedLine): boolean => code !== "" && code !== "pass";

/** The characters that two versions of a line have in common: all of them, or else their equal strings. */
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
export function replacing(run: readonly ChangedLine[], arrived: readonly ChangedLine[]): ChangedLine[] {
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

/** Finds, for the lines that a transaction took away, the ones that it moved or rewrote them into. */
export function pairLines(
  runs: readonly (readonly ChangedLine[])[],
  arrived: readonly ChangedLine[],
): Map<ChangedLine, ChangedLine> {
  const pairs = new Map<ChangedLine, ChangedLine>();
  const free = new Set(arrived.filter(isPairable));
  const pair = (from: ChangedLine, to: ChangedLine | undefined): void => {
    if (to && !pairs.has(from) && free.delete(to)) pairs.set(from, to);
  };
  const holderOf = (line: ChangedLine | undefined): unknown => line?.characters[0]?.item.parent;
  const byText = groupBy(arrived, holderOf);
  const inPlace = (run: readonly ChangedLine[]): ChangedLine[] =>
    replacing(run, byText.get(holderOf(run[0])) ?? []).filter((line) => free.has(line));
  // A way out that gives way to another was changed, even if a new label happens to end with the same line.
  for (const run of runs) {
    const [only] = run.length === 1 ? run : [];
    if (only && isExit(only.code))
      pair(
        only,
        inPlace(run)
          .slice(0, 1)
          .find(({ code }) => isExit(code) || code.startsWith("call ")),
      );
  }
  const byCode = groupBy(free, ({ code }) => code);
  for (const line of runs.flat()) if (!pairs.has(line)) pair(line, byCode.get(line.code)?.shift());
  for (const run of runs) {
    const unpaired = (): ChangedLine[] => run.filter((line) => isPairable(line) && !pairs.has(line));
    const candidates = unpaired().length > 0 ? inPlace(run) : [];
    for (const line of unpaired()) {
      const literals = literalsIn(line.code).map(([literal]) => literal);
      const keepsWords = (other: ChangedLine): boolean => literals.some((literal) => other.code.includes(literal));
      pair(
        line,
        candidates.find((other) => free.has(other) && keepsWords(other)),
      );
    }
    const [left, right] = [unpaired().filter(isCode), candidates.filter((line) => free.has(line) && isCode(line))];
    if (left.length === right.length) for (const [at, line] of left.entries()) pair(line, right[at]);
  }
  return pairs;
}
