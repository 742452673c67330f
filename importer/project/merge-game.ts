import {
  type Asset,
  needsNewline,
  PLAIN_FORMAT,
  plainText,
  type SavedText,
  type TextRun,
} from "../../graph-model/index.ts";
import { CONFLICT_MARK, mergeScript } from "./merge.ts";
import { type CutPiece, cutScript, pairSections } from "./pair-sections.ts";

export type Scripts = ReadonlyMap<string, SavedText>;

/** What must change on our side. Null removes a file. */
export interface Merged<Value> {
  readonly changes: Map<string, Value | null>;
  readonly conflicts: string[];
}

const savedOf = (runs: readonly TextRun[]): SavedText => ({ format: PLAIN_FORMAT, runs });
const textOf = (saved: SavedText | undefined): string | undefined => saved && plainText(saved.runs);
const same = (left: unknown, right: unknown): boolean => JSON.stringify(left) === JSON.stringify(right);
const conflictsIn = (saved: SavedText | undefined): number => (textOf(saved) ?? "").split(CONFLICT_MARK).length;

function joined(pieces: readonly CutPiece[]): TextRun[] {
  return pieces.flatMap(({ runs }, index) =>
    index + 1 < pieces.length && needsNewline(runs.at(-1)?.insert ?? "") ? [...runs, { insert: "\n" }] : runs,
  );
}

/** One side's scripts, cut into sections that are traced back to the base's. */
class Side {
  readonly scripts: Map<string, SavedText>;
  readonly heirs = new Map<CutPiece, CutPiece>();
  /** The base's sections that are now in another file, or out of their order. */
  readonly moved = new Set<CutPiece>();
  private readonly pieces: Map<string, CutPiece[]>;

  constructor(scripts: Scripts, base: readonly CutPiece[]) {
    this.scripts = new Map(scripts);
    this.pieces = new Map([...scripts].map(([file, saved]) => [file, cutScript(file, saved)]));
    const pairs = pairSections([...this.pieces.values()].flat(), base);
    const places = new Map(base.map((piece, index) => [piece, index]));
    for (const [file, pieces] of this.pieces) {
      const origins = pieces.flatMap((piece) => pairs.get(piece) ?? []);
      const stayed = origins.filter((origin) => origin.file === file);
      const isReordered = stayed.some(
        (origin, at) => (places.get(origin) ?? 0) < (places.get(stayed[at - 1] ?? origin) ?? 0),
      );
      for (const origin of origins) if (origin.file !== file || isReordered) this.moved.add(origin);
    }
    for (const [piece, origin] of pairs) this.heirs.set(origin, piece);
  }

  rewrite(piece: CutPiece, runs: readonly TextRun[]): void {
    piece.runs = runs;
    const format = this.scripts.get(piece.file)?.format ?? PLAIN_FORMAT;
    this.scripts.set(piece.file, { format, runs: joined(this.pieces.get(piece.file) ?? []) });
  }
}

/** A merge by lines sees a move as a deletion, so what one side typed in a label goes to where the other moved it. */
function followMoves(base: readonly CutPiece[], ours: Side, theirs: Side): void {
  for (const origin of base) {
    const [mine, other] = [ours.heirs.get(origin), theirs.heirs.get(origin)];
    if (!mine || !other || !(ours.moved.has(origin) || theirs.moved.has(origin))) continue;
    const theyMoved = theirs.moved.has(origin);
    if ((theyMoved ? mine : other).text === origin.text && theyMoved !== ours.moved.has(origin)) continue;
    const { runs } = mergeScript(savedOf(origin.runs), savedOf(mine.runs), savedOf(other.runs));
    const stays = ours.moved.has(origin) && mine.file !== origin.file ? [] : origin.runs;
    ours.rewrite(mine, theyMoved ? stays : runs);
    theirs.rewrite(other, theyMoved ? runs : origin.runs);
  }
}

/** The files that a side has renamed: most of a file that is gone is now in one that is new. */
function renames(base: Scripts, pieces: readonly CutPiece[], side: Side): [from: string, to: string][] {
  return [...base.keys()].flatMap((from) => {
    if (side.scripts.has(from)) return [];
    const homes = pieces.filter(({ file }) => file === from).map((piece) => side.heirs.get(piece)?.file);
    const isMost = (file: string | undefined): boolean =>
      2 * homes.filter((home) => home === file).length > homes.length;
    const to = [...new Set(homes)].find(isMost);
    return to === undefined || base.has(to) ? [] : [[from, to] as [string, string]];
  });
}

function rename(scripts: Map<string, SavedText>, from: string, to: string): void {
  const saved = scripts.get(from);
  if (saved && !scripts.has(to) && scripts.delete(from)) scripts.set(to, saved);
}

/**
 * Merges all the scripts that either side has changed at once, so that edits follow a file that was renamed
 * and a label that was moved. A file that one side deleted and the other changed stays.
 */
export function mergeScripts(base: Scripts, ours: Scripts, theirs: Scripts): Merged<SavedText> {
  const all = new Set([...base.keys(), ...ours.keys(), ...theirs.keys()]);
  const isChanged = (path: string): boolean => [ours, theirs].some((side) => !same(side.get(path), base.get(path)));
  const paths = [...all].filter(isChanged);
  const only = (scripts: Scripts): Map<string, SavedText> =>
    new Map(paths.flatMap((path) => (scripts.has(path) ? [[path, scripts.get(path) as SavedText]] : [])));
  const [original, mine, other] = [only(base), only(ours), only(theirs)];
  const cut = (): CutPiece[] => [...original].flatMap(([file, saved]) => cutScript(file, saved));
  for (const side of [other, mine]) {
    const pieces = cut();
    for (const [from, to] of renames(original, pieces, new Side(side, pieces)))
      for (const scripts of [original, mine, other]) rename(scripts, from, to);
  }
  const pieces = cut();
  const [ourSide, theirSide] = [new Side(mine, pieces), new Side(other, pieces)];
  followMoves(pieces, ourSide, theirSide);
  const merged: Merged<SavedText> = { changes: new Map(), conflicts: [] };
  for (const path of paths) {
    const [was, our, their] = [original, ourSide.scripts, theirSide.scripts].map((scripts) => scripts.get(path));
    const survivor = our ?? their;
    let result = was && textOf(survivor) === textOf(was) ? undefined : survivor;
    if (our && their) result = mergeScript(was ?? savedOf([]), our, their);
    const isRescued = was && result && !(our && their);
    const known = Math.max(conflictsIn(mine.get(path)), conflictsIn(other.get(path)));
    if (isRescued || conflictsIn(result) > known) merged.conflicts.push(path);
    if (!same(result, ours.get(path))) merged.changes.set(path, result ?? null);
  }
  return merged;
}

export type Assets = ReadonlyMap<string, Asset>;

function pathBeside(path: string, isTaken: (path: string) => boolean): string {
  for (let count = 1; ; count++) {
    const candidate = path.replace(/(\.[^./]*)?$/, ` (Forkline${count > 1 ? ` ${count}` : ""})$1`);
    if (!isTaken(candidate)) return candidate;
  }
}

/** Where both sides replaced a file, theirs keeps the name and ours is put beside it. */
export function mergeAssets(base: Assets, ours: Assets, theirs: Assets): Merged<Asset> {
  const merged: Merged<Asset> = { changes: new Map(), conflicts: [] };
  for (const path of new Set([...base.keys(), ...theirs.keys()])) {
    const [was, our, their] = [base.get(path), ours.get(path), theirs.get(path)];
    if (their?.revision === was?.revision || their?.revision === our?.revision) continue;
    const isConflict = our?.revision !== was?.revision;
    if (isConflict) merged.conflicts.push(path);
    if (their || !isConflict) merged.changes.set(path, their ? { size: their.size, revision: their.revision } : null);
    if (isConflict && our && their)
      merged.changes.set(
        pathBeside(path, (other) => ours.has(other) || theirs.has(other)),
        our,
      );
  }
  return merged;
}
