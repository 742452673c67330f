import { diffArrays } from "diff";
import type { Surroundings } from "../../graph-model/index.ts";
import { isSame } from "../../importer/index.ts";
import { type Line, surroundingsOf } from "../../merge/index.ts";

/** The share of words that two lines must have in common to count as versions of one line. */
const ALIKE = 0.4;

function likeness(before: string, after: string): number {
  const wordsOf = (code: string): string[] =>
    code.toLowerCase().match(/\p{sc=Han}|[\p{L}\p{N}]+/gu) ?? [];
  const old = wordsOf(before);
  const now = wordsOf(after);
  const shared = diffArrays(old, now).reduce(
    (sum, part) => sum + (part.added || part.removed ? 0 : part.count),
    0,
  );
  return before === after ? 1 : (2 * shared) / Math.max(1, old.length + now.length);
}

/**
 * The line that a commented one has become, or undefined if it was deleted. `survivingLines` are
 * the lines that still hold some of its characters. That alone proves little, since a diff may give
 * a deleted line's quotation mark to the next.
 */
export function rewordingOf(
  was: Surroundings,
  lines: readonly Line[],
  survivingLines: readonly Line[],
): Line | undefined {
  const neighbours = [...was.above, ...was.below];
  const scored = lines.flatMap((line, index) => {
    const is = surroundingsOf(lines, index);
    // An end of the section counts once, however many neighbours lie past it.
    const unmoved = (side: "above" | "below"): number =>
      was[side].filter(
        (code, at) => code === is[side][at] && was[side][at - 1] !== "" && is[side][at - 1] !== "",
      ).length;
    const above = unmoved("above");
    const below = unmoved("below");
    const hasSurvived = survivingLines.includes(line);
    // A neighbour moves into a deleted line's place. A line with a neighbour's text counts only if
    // it has the anchor's characters and text, or exactly the anchor's neighbours.
    const isNeighbour = neighbours.includes(is.line) && !(hasSurvived && is.line === was.line);
    if (isNeighbour && !isSame([was.above, was.below], [is.above, is.below])) return [];
    const isBetween = above > 0 && below > 0;
    const isBeside = was.above[0] === is.above[0] || was.below[0] === is.below[0];
    if (!hasSurvived && above + below === 0) return [];
    const alike = likeness(was.line, is.line);
    const fits = hasSurvived || isBetween || (isBeside && alike >= ALIKE);
    return fits
      ? [{ line, score: 2 * alike + (above + below) / neighbours.length + Number(hasSurvived) / 2 }]
      : [];
  });
  return scored.sort((a, b) => b.score - a.score)[0]?.line;
}
