import {
  cutRuns,
  Matching,
  memoized,
  plainText,
  type SavedText,
  type TextRun,
} from "../../graph-model/index.ts";
import { openingLabel, splitSections } from "./split-sections.ts";

export interface Piece {
  readonly file: string;
  readonly text: string;
}

export interface CutPiece extends Piece {
  runs: readonly TextRun[];
}

export function cutScript(file: string, saved: SavedText | null | undefined): CutPiece[] {
  const texts = splitSections(file, plainText(saved?.runs ?? []));
  const lengths = texts.map((text) => text.length);
  return cutRuns(saved?.runs ?? [], lengths).map((runs, index) => ({
    file,
    runs,
    text: texts[index] ?? "",
  }));
}

const MOST_COMPARISONS = 250_000;
const LEAST_LIKENESS = 0.5;

const linesOf = (text: string): Set<string> =>
  new Set(text.split("\n").flatMap((line) => line.trim() || []));

function likeness(left: ReadonlySet<string>, right: ReadonlySet<string>): number {
  let shared = 0;
  for (const line of left) if (right.has(line)) shared++;
  return shared / Math.max(left.size, right.size, 1);
}

function localName({ file, text }: Piece): string | null {
  const label = openingLabel(text);
  return label === null ? null : `${file}\n${label}`;
}

/** Finds for each piece the known one that it continues, through edits, moves and renames. */
export function pairSections<New extends Piece, Known extends Piece>(
  pieces: readonly New[],
  known: readonly Known[],
  { byNameOnly = false } = {},
): Map<New, Known> {
  const matching = new Matching(pieces, known);
  const pairBy = (keyOf: (piece: Piece) => string | null): void => matching.pairByKey(keyOf, keyOf);
  pairBy(({ file, text }) => `${file}\n${text}`);
  pairBy(localName);
  pairBy(({ text }) => text);
  pairBy(({ text }) => openingLabel(text));
  if (byNameOnly) return matching.pairs;
  // Renamed, and otherwise the same.
  pairBy(({ text }) => text.replace(/^[^#\s].*/m, "").trim() || null);
  const { oldsLeft, newsLeft } = matching;
  if (oldsLeft.length * newsLeft.length <= MOST_COMPARISONS) {
    const lines = memoized(({ text }: Piece) => linesOf(text));
    matching.pairByLikeness(
      oldsLeft,
      newsLeft,
      (one, other) => likeness(lines(one), lines(other)),
      LEAST_LIKENESS,
    );
  }
  pairBy(({ file, text }) => (openingLabel(text) === null ? file : null));
  return matching.pairs;
}
