import { allPieces, type Formula, type Piece, type Words } from "../shape.ts";
import { variablesOf } from "./formulas.ts";

const shownIn = (words: Words): string[] => words.flatMap(({ variable }) => variable ?? []);

function readBy(piece: Piece): string[] {
  if (piece.kind === "set") return [piece.variable, ...variablesOf(piece.value)];
  if (piece.kind === "if") return piece.branches.flatMap(({ condition }) => variablesOf(condition));
  if (piece.kind === "menu")
    return piece.choices.flatMap(({ words, condition }) => [
      ...shownIn(words),
      ...variablesOf(condition),
    ]);
  if (piece.kind === "speech") return shownIn(piece.written);
  return piece.kind === "narration" ? shownIn(piece.words) : [];
}

/** The nothing of a value's own kind, which tests as false, as an unset variable does in Twine. */
function emptyLike([first, ...rest]: Formula): string | null {
  if (typeof first !== "string") return null;
  if (/^(?:"|str\()/.test(first) || (first.includes("choice") && String(rest[0]).startsWith('"')))
    return '""';
  return /^(?:True|False|not)$/.test(first) ? "False" : "0";
}

/** Every variable that some pieces use, with the value that it has before any of them sets it. */
export function startingValues(
  pieces: readonly Piece[],
  stated: ReadonlyMap<string, Formula>,
): Map<string, Formula> {
  const all = allPieces(pieces);
  const empty = new Map<string, string>();
  for (const piece of all) {
    const value = piece.kind === "set" && !empty.has(piece.variable) && emptyLike(piece.value);
    if (value) empty.set(piece.variable, value);
  }
  const names = new Set([...stated.keys(), ...all.flatMap(readBy)]);
  return new Map([...names].map((name) => [name, stated.get(name) ?? [empty.get(name) ?? "0"]]));
}
