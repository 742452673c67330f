import {
  type Asset,
  needsNewline,
  PLAIN_FORMAT,
  plainText,
  type SavedText,
  type TextRun,
} from "../../graph-model/index.ts";
import { type CutPiece, cutScript, isSame, joinRuns, pairSections } from "../../importer/index.ts";
import { CONFLICT_MARK, mergeScript } from "./merge-script.ts";

export type Scripts = ReadonlyMap<string, SavedText>;

/** What must change on our side. Null removes a file. */
export interface Merged<Value> {
  readonly changes: Map<string, Value | null>;
  readonly conflicts: string[];
}

const savedOf = (runs: readonly TextRun[]): SavedText => ({ format: PLAIN_FORMAT, runs });
const textOf = (saved: SavedText | undefined): string | undefined => saved && plainText(saved.runs);
const isSameScript = (left: SavedText | undefined, right: SavedText | undefined): boolean =>
  isSame(left?.format, right?.format) &&
  isSame(joinRuns(left?.runs ?? []), joinRuns(right?.runs ?? []));
const conflictsIn = (saved: SavedText | undefined): number =>
  (textOf(saved) ?? "").split(CONFLICT_MARK).length;

function joined(pieces: readonly CutPiece[]): TextRun[] {
  return pieces
    .filter(({ runs }) => runs.length > 0)
    .flatMap(({ runs }, index, all) =>
      index + 1 < all.length && needsNewline(runs.at(-1)?.insert ?? "")
        ? [...runs, { insert: "\n" }]
        : runs,
    );
}

/** One side's scripts, cut into sections that are traced back to the base's. */
class Side {
  readonly pieces: readonly CutPiece[];
  readonly successors = new Map<CutPiece, CutPiece>();
  /** The base's sections that are now in another file, or in a file whose order has changed. */
  readonly moved = new Set<CutPiece>();
  private readonly byFile: Map<string, CutPiece[]>;

  constructor(
    readonly scripts: Scripts,
    base?: Side,
  ) {
    this.byFile = new Map([...scripts].map(([file, saved]) => [file, cutScript(file, saved)]));
    this.pieces = [...this.byFile.values()].flat();
    if (!base) return;
    const pairs = pairSections(this.pieces, base.pieces);
    const places = new Map(base.pieces.map((piece, index) => [piece, index]));
    for (const [file, pieces] of this.byFile) {
      const origins = pieces.flatMap((piece) => pairs.get(piece) ?? []);
      const order = origins.flatMap((origin) =>
        origin.file === file ? (places.get(origin) ?? 0) : [],
      );
      const isReordered = order.some((place, at) => place < (order[at - 1] ?? 0));
      for (const origin of origins) if (origin.file !== file || isReordered) this.moved.add(origin);
    }
    for (const [piece, origin] of pairs) this.successors.set(origin, piece);
  }

  /** A script as its pieces are now. */
  script(file: string): SavedText | undefined {
    const saved = this.scripts.get(file);
    return saved && { format: saved.format, runs: joined(this.byFile.get(file) ?? []) };
  }
}

/**
 * A merge by lines sees a move as a deletion. So a section that moved is merged by itself, and left
 * only on the side that moved it, where the merge by lines takes it for an addition.
 */
function followMoves(ours: Side, theirs: Side): void {
  for (const origin of new Set([...ours.moved, ...theirs.moved])) {
    const mine = ours.successors.get(origin);
    const other = theirs.successors.get(origin);
    if (!mine || !other) continue;
    const isTheirMove =
      other.file !== origin.file || (theirs.moved.has(origin) && mine.file === origin.file);
    const { runs } = mergeScript(savedOf(origin.runs), savedOf(mine.runs), savedOf(other.runs));
    origin.runs = mine.runs = other.runs = [];
    (isTheirMove ? other : mine).runs = runs;
  }
}

/** The files that a side has renamed: most of a file that is gone is now in one that is new. */
function renames(base: Side, side: Side): [from: string, to: string][] {
  return [...base.scripts.keys()].flatMap((from): [string, string][] => {
    if (side.scripts.has(from)) return [];
    const homes = base.pieces
      .filter(({ file }) => file === from)
      .map((piece) => side.successors.get(piece)?.file);
    const to = [...new Set(homes)].find(
      (file) => 2 * homes.filter((home) => home === file).length > homes.length,
    );
    return to === undefined || base.scripts.has(to) ? [] : [[from, to]];
  });
}

function rename(scripts: Map<string, SavedText>, from: string, to: string): void {
  const saved = scripts.get(from);
  if (saved && !scripts.has(to) && scripts.delete(from)) scripts.set(to, saved);
}

/**
 * Merges all the scripts that either side has changed at once, so that edits follow a file that was
 * renamed and a label that was moved. A file that one side deleted and the other changed stays.
 */
export function mergeScripts(base: Scripts, ours: Scripts, theirs: Scripts): Merged<SavedText> {
  const all = new Set([...base.keys(), ...ours.keys(), ...theirs.keys()]);
  const paths = [...all].filter((path) =>
    [ours, theirs].some((side) => !isSameScript(side.get(path), base.get(path))),
  );
  const changed = new Set(paths);
  const only = (scripts: Scripts): Map<string, SavedText> =>
    new Map([...scripts].filter(([path]) => changed.has(path)));
  const original = only(base);
  const mine = only(ours);
  const other = only(theirs);
  for (const side of [other, mine]) {
    if ([...original.keys()].every((path) => side.has(path))) continue;
    const before = new Side(original);
    for (const [from, to] of renames(before, new Side(side, before)))
      for (const scripts of [original, mine, other]) rename(scripts, from, to);
  }
  const baseSide = new Side(original);
  const sides = [baseSide, new Side(mine, baseSide), new Side(other, baseSide)] as const;
  followMoves(sides[1], sides[2]);
  const merged: Merged<SavedText> = { changes: new Map(), conflicts: [] };
  for (const path of paths) {
    if (isSameScript(ours.get(path), theirs.get(path))) continue;
    const [was, our, their] = sides.map((side) => side.script(path));
    const survivor = our ?? their;
    let result = was && textOf(survivor) === textOf(was) ? undefined : survivor;
    if (our && their) result = mergeScript(was ?? savedOf([]), our, their);
    const isRescued = was && result && !(our && their);
    const known = Math.max(conflictsIn(mine.get(path)), conflictsIn(other.get(path)));
    if (isRescued || conflictsIn(result) > known) merged.conflicts.push(path);
    if (!isSameScript(result, ours.get(path))) merged.changes.set(path, result ?? null);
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
    const was = base.get(path);
    const our = ours.get(path);
    const their = theirs.get(path);
    if (their?.revision === was?.revision || their?.revision === our?.revision) continue;
    const isConflict = our?.revision !== was?.revision;
    if (isConflict) merged.conflicts.push(path);
    if (their || !isConflict)
      merged.changes.set(path, their ? { size: their.size, revision: their.revision } : null);
    if (isConflict && our && their)
      merged.changes.set(
        pathBeside(path, (other) => ours.has(other) || theirs.has(other)),
        our,
      );
  }
  return merged;
}
