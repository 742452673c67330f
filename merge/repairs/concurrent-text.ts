import * as Y from "yjs";
import { memoized, type ProjectDocument } from "../../graph-model/index.ts";
import {
  type Character,
  charactersOf,
  idOf,
  itemAt,
  type Key,
  keyOf,
  NO_KEY,
  readKey,
  textOf,
  unpackKeys,
} from "../edit-log/characters.ts";
import { keysOf, type StepOf } from "../edit-log/edit-log.ts";
import { type Line, linesOf } from "../lines.ts";
import type { RepairTarget } from "./repair.ts";

export type Cut = StepOf<"cut">;

/** Living text in the midst of lines that someone cut without having seen it. */
export interface ConcurrentText {
  readonly cut: Cut;
  readonly characters: readonly Character[];
  /** How many of the cut's characters come before it. */
  readonly offset: number;
  /** Whether it is whole lines that stand between the cut's, as against words inside one. */
  readonly isLines: boolean;
}

export const cutLines = memoized((cut: Cut): Line[] => linesOf(cut.text));
export const offsetsOf = memoized(
  (cut: Cut) => new Map(keysOf(cut).map((key, offset) => [key, offset])),
);

/**
 * Yjs puts new text to the right of what is already deleted, so only a concurrent edit can land
 * inside a cut. The exception is a line that an undo restored, along with whatever has been written
 * into it since.
 */
function unseenWithin(
  cut: Cut,
  range: readonly Character[],
  restored: ReadonlySet<Key>,
): Set<Character> {
  const inRange = new Set(range.map(({ key }) => key));
  const rightful = new Set<Key>();
  const unseen = new Set<Character>();
  for (const character of range.toReversed()) {
    const { key, item, clock, deleted } = character;
    if (offsetsOf(cut).has(key)) continue;
    const anchor = item.rightOrigin ? keyOf(item.rightOrigin) : NO_KEY;
    const isRestored = restored.has(key) || (item.id.client === cut.by && clock >= cut.clock);
    if (isRestored || rightful.has(anchor) || (!deleted && !inRange.has(anchor))) rightful.add(key);
    else if (!deleted) unseen.add(character);
  }
  return unseen;
}

function grouped(
  cut: Cut,
  range: readonly Character[],
  isUnseen: (character: Character) => boolean,
): ConcurrentText[] {
  const groups = new Map<number, Character[]>();
  let offset = 0;
  for (const character of range) {
    offset = (offsetsOf(cut).get(character.key) ?? offset - 1) + 1;
    if (isUnseen(character) && !groups.get(offset)?.push(character))
      groups.set(offset, [character]);
  }
  return [...groups].flatMap(([offset, characters]): ConcurrentText[] => {
    const line = cutLines(cut).find(({ to }) => offset < to);
    if (!line || line.from === offset) return [{ cut, characters, offset, isLines: true }];
    // Yjs slides new lines past deleted text, as far as any concurrent words that it holds.
    const typed = textOf(characters);
    const end = typed.lastIndexOf("\n") + 1;
    // A command writes its lines in one piece, while typing goes on after Enter in the same one.
    const areLines =
      typed.slice(0, end).trim() !== "" && characters[end - 1]?.item !== characters[end]?.item;
    const length = areLines ? end : 0;
    return [
      { cut, characters: characters.slice(0, length), offset: line.from, isLines: true },
      { cut, characters: characters.slice(length), offset, isLines: false },
    ].filter((concurrent) => concurrent.characters.length > 0);
  });
}

/**
 * Lines that were added just below a line belong below its replacement too, but Yjs may have put
 * them above it.
 */
function aboveReplacement(
  cut: Cut,
  all: readonly Character[],
  places: ReadonlyMap<Key, number>,
): ConcurrentText[] {
  const [last, end] = [keysOf(cut).at(-1), readKey(cut.replacement)].map((key) =>
    places.get(key ?? NO_KEY),
  );
  if (last === undefined || end === undefined || cut.links[0].length === 0) return [];
  const misplaced = new Set<Key>();
  const between = all.slice(last + 1, end);
  for (const { key, item } of between.toReversed()) {
    const anchor = item.rightOrigin ? keyOf(item.rightOrigin) : NO_KEY;
    if (
      item.id.client !== cut.by &&
      (misplaced.has(anchor) || (places.get(anchor) ?? all.length) > end)
    )
      misplaced.add(key);
  }
  const characters = between.filter(({ key, deleted }) => !deleted && misplaced.has(key));
  const isLines = textOf(characters).endsWith("\n");
  return isLines ? [{ cut, characters, offset: cut.text.length, isLines }] : [];
}

/**
 * A quick look, by items and not characters, for anyone else's living text between a cut's start
 * and its replacement.
 */
function isDisturbed(project: ProjectDocument, { keys, replacement, by, clock }: Cut): boolean {
  const first = keys[0];
  const last = keys.at(-1);
  if (!first || !last) return false;
  const end = itemAt(
    project,
    replacement ? idOf(readKey(replacement)) : Y.createID(last[0], last[1] + last[2] - 1),
  );
  for (
    let item = itemAt(project, Y.createID(first[0], first[1]));
    item && item !== end;
    item = item.right
  )
    if (!item.deleted && (item.id.client !== by || item.id.clock < clock)) return true;
  return false;
}

export function concurrentTextsIn({
  editLog,
  section,
  text,
  live,
}: RepairTarget): ConcurrentText[] {
  const { project } = live;
  const cuts = editLog
    .steps(section, "cut")
    .filter((cut) => (cut.removedFrom ? !project.section(section) : isDisturbed(project, cut)));
  const all = cuts.length > 0 ? charactersOf(text) : [];
  const places = new Map(all.map(({ key }, at) => [key, at]));
  const removals = cuts.filter(({ removedFrom }) => removedFrom);
  const wasSeen = ({ key }: Character): boolean =>
    removals.some((removal) => offsetsOf(removal).has(key));
  const restored = new Set(
    editLog.steps(section, "restore").flatMap(({ copies }) => unpackKeys(copies[1])),
  );
  const extents = cuts.flatMap((cut) => {
    const [first, last] = [keysOf(cut)[0], keysOf(cut).at(-1)].map((key) =>
      places.get(key ?? NO_KEY),
    );
    return cut.removedFrom || first === undefined || last === undefined
      ? []
      : [{ cut, first, last }];
  });
  const inLines = extents.flatMap(({ cut, first, last }) => {
    // What lies in lines that were cut before these were belongs to those.
    const inner = extents.filter(
      (other) =>
        other.first > first &&
        other.last < last &&
        !offsetsOf(cut).has(all[other.first]?.key ?? NO_KEY),
    );
    // Words between two of those lines were typed into a line that had replaced the first.
    const isInner = (words: readonly Character[]): boolean =>
      inner.some((other) => {
        const start = places.get(words[0]?.key ?? NO_KEY) ?? -1;
        const end = places.get(words.at(-1)?.key ?? NO_KEY) ?? -1;
        if (start < other.first || other.last < end) return false;
        const offsets = offsetsOf(other.cut);
        const left = all.slice(other.first, start).findLast(({ key }) => offsets.has(key));
        const isInLine = other.cut.text[offsets.get(left?.key ?? NO_KEY) ?? -1] !== "\n";
        return isInLine || textOf(words).includes("\n");
      });
    // An undo writes a line again among its own deleted characters, which are an earlier cut's.
    const wasTypedHere = (words: readonly Character[]): boolean => {
      const next = words.at(-1)?.item.rightOrigin;
      return Boolean(next && restored.has(keyOf(next)) && offsetsOf(cut).has(keyOf(next)));
    };
    const range = all.slice(first, last + 1);
    const unseen = range.some(({ deleted }) => !deleted)
      ? unseenWithin(cut, range, restored)
      : new Set();
    const within =
      unseen.size > 0 ? grouped(cut, range, (one) => unseen.has(one) && !wasSeen(one)) : [];
    const own = within.filter(
      ({ isLines, characters }) => isLines || wasTypedHere(characters) || !isInner(characters),
    );
    return removals.length > 0 ? own : [...own, ...aboveReplacement(cut, all, places)];
  });
  // A label that was merged into another left its lines somewhere, which one that was deleted did
  // not.
  const removal = removals.find(({ links }) => links[0].length > 0) ?? removals[0];
  if (!removal) return inLines;
  const placed = new Set(inLines.flatMap(({ isLines, characters }) => (isLines ? [] : characters)));
  return [
    ...inLines,
    ...grouped(removal, all, (one) => !one.deleted && !wasSeen(one) && !placed.has(one)),
  ];
}
