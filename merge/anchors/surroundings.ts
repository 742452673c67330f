import type { Surroundings } from "../../graph-model/index.ts";

const NEIGHBOURS = 3;
export const LONGEST_QUOTE = 300;

export interface Line {
  /** The offsets of its first character after the indentation, and of its line end. */
  readonly from: number;
  readonly to: number;
  readonly code: string;
}

/** The lines of a text that are not blank. */
export const linesOf = (text: string): Line[] =>
  [...text.matchAll(/\S[^\n]*/g)].map(({ 0: line, index }) => ({
    from: index,
    to: index + line.length,
    code: line.trimEnd(),
  }));

/** What an anchor keeps of a line. Past either end of the section, that is "". */
const kept = (line: Line | undefined): string =>
  line?.code.slice(0, LONGEST_QUOTE).toWellFormed() ?? "";

export function surroundingsOf(lines: readonly Line[], index: number): Omit<Surroundings, "label"> {
  const towards = (step: number): string[] =>
    Array.from({ length: NEIGHBOURS }, (_, distance) => kept(lines[index + step * (distance + 1)]));
  return { above: towards(-1), line: kept(lines[index]), below: towards(1) };
}
