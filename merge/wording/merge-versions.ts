import { wordsOf } from "../../importer/index.ts";
import { mergeWords } from "./merge-words.ts";

/** One person's change to a line, or several in a row. */
export interface LineChange {
  readonly before: string;
  readonly after: string;
  /** It goes on from a version that was set aside, so it is set aside too. */
  readonly isLost: boolean;
}

export interface MergedVersions<Change> {
  readonly result: string;
  readonly lost: readonly Change[];
}

const MOST_ORDERS = 8;

const spaceless = (text: string): string => text.replace(/\\? /g, "");

/** Two people who each type a space at one place have not changed what the line says. */
export const readsSame = (one: string, other: string): boolean =>
  spaceless(one) === spaceless(other) && String(wordsOf(one)) === String(wordsOf(other));

/**
 * Applies changes to a line in turn, by word. One that overlaps what is there already is lost.
 * Where two added words at one place, the order that `preferred` has is kept.
 */
export function mergeVersions<Change extends LineChange>(
  start: string,
  changes: readonly Change[],
  preferred: string,
): MergedVersions<Change> {
  let candidates = [start];
  const lost: Change[] = [];
  for (const change of changes) {
    const { before, after, isLost } = change;
    const merged = (isLost ? [] : candidates)
      .flatMap((line) => [mergeWords(before, line, after), mergeWords(before, after, line)])
      .filter((line) => line !== null);
    if (merged.length === 0) lost.push(change);
    else candidates = [...new Set(merged)].slice(0, MOST_ORDERS);
  }
  const nearest = candidates.find((line) => spaceless(line) === spaceless(preferred));
  return { result: nearest ?? candidates[0] ?? start, lost };
}

const AROUND_WORDS = /^([^"]*")((?:\\.|[^"\\])*)(".*)$/s;

/**
 * Where a line's dialogue is: in its first string, or with none all of it, as within a monologue.
 */
export function proseRange(line: string): [from: number, to: number] {
  const [, code = "", prose = line] = AROUND_WORDS.exec(line) ?? [];
  return [code.length, code.length + prose.length];
}

export const proseOf = (line: string): string => line.slice(...proseRange(line));

/**
 * A command changes a speaker or a condition by replacing the whole line, which is no rewording. So
 * a version takes the code around its words from the line as it stands, unless someone typed there.
 */
export function withCodeOf(
  standing: string,
  version: string,
  changes: readonly LineChange[],
): string {
  const partsOf = (line: string): string[] => AROUND_WORDS.exec(line)?.slice(1) ?? [];
  const code = partsOf(standing);
  const own = partsOf(version);
  if (code.length === 0 || own.length === 0) return version;
  const wasTyped = (at: number): boolean =>
    at === 1 || changes.some(({ before, after }) => partsOf(before)[at] !== partsOf(after)[at]);
  return own.map((part, at) => (wasTyped(at) ? part : code[at])).join("");
}
