import { cutRuns, plainText, type SavedText, type TextRun } from "../../graph-model/index.ts";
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
  return cutRuns(saved?.runs ?? [], lengths).map((runs, index) => ({ file, runs, text: texts[index] ?? "" }));
}

const MOST_COMPARISONS = 250_000;
const LEAST_LIKENESS = 0.5;

const linesOf = (text: string): Set<string> => new Set(text.split("\n").flatMap((line) => line.trim() || []));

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
  const pairs = new Map<New, Known>();
  const free = new Set(known);
  const unpaired = (): New[] => pieces.filter((piece) => !pairs.has(piece));
  const take = (piece: New, match: Known | undefined): void => {
    if (match && !pairs.has(piece) && free.delete(match)) pairs.set(piece, match);
  };
  const pairBy = (keyOf: (piece: Piece) => string | null): void => {
    const byKey = new Map<string | null, Known[]>();
    for (const piece of free) {
      const key = keyOf(piece);
      if (key !== null) byKey.set(key, [...(byKey.get(key) ?? []), piece]);
    }
    for (const piece of unpaired()) take(piece, byKey.get(keyOf(piece))?.shift());
  };
  pairBy(({ file, text }) => `${file}\n${text}`);
  pairBy(localName);
  pairBy(({ text }) => text);
  pairBy(({ text }) => openingLabel(text));
  if (byNameOnly) return pairs;
  // Renamed, and otherwise the same.
  pairBy(({ text }) => text.replace(/^[^#\s].*/m, "").trim() || null);
  if (unpaired().length * free.size <= MOST_COMPARISONS) {
    const candidates = [...free].map((match) => ({ match, lines: linesOf(match.text) }));
    const scored = unpaired().flatMap((piece) => {
      const own = linesOf(piece.text);
      return candidates
        .map(({ match, lines }) => ({ piece, match, score: likeness(own, lines) }))
        .filter(({ score }) => score >= LEAST_LIKENESS);
    });
    for (const { piece, match } of scored.sort((a, b) => b.score - a.score)) take(piece, match);
  }
  pairBy(({ file, text }) => (openingLabel(text) === null ? file : null));
  return pairs;
}
