import { wordsOf } from "../../importer/index.ts";
import { type Character, type Key, sameKeys, textOf } from "../edit-log/characters.ts";
import type { EditedCharacter } from "../edit-log/edited-lines.ts";
import { mergeWords } from "../wording/merge-words.ts";

/** What one undo step did within one line, with no teammate's edit to that line in between. */
export interface LineEdit {
  readonly before: readonly EditedCharacter[];
  after: readonly EditedCharacter[];
  anchors: readonly Key[];
  readonly written: Set<Key>;
  readonly erased: Set<Key>;
}

export const keysOf = (line: readonly { key: Key }[]): Key[] => line.map(({ key }) => key);

export const changedBy = (edits: readonly LineEdit[]): Set<Key> =>
  new Set(edits.flatMap(({ written, erased }) => [...written, ...erased]));

/**
 * Whether one step's edits to a line can be taken back by character: all that they wrote and erased
 * is still in it, and that would make no word that the line has never had. `line` includes deleted
 * characters, and `current` gives the key that a character has now.
 */
export function canRevertByCharacter(
  edits: readonly LineEdit[],
  line: readonly Character[],
  current: (key: Key) => Key,
): boolean {
  const living = line.filter(({ deleted }) => !deleted);
  const left = keysOf(edits.at(-1)?.after ?? []).map(current);
  if (edits.length === 1 && sameKeys(left, keysOf(living))) return true;
  const wasMoved = !living.some(({ key }) => left.includes(key));
  const written = new Set(edits.flatMap((edit) => [...edit.written].map(current)));
  const erased = new Set(edits.flatMap((edit) => [...edit.erased].map(current)));
  for (const key of written) if (erased.delete(key)) written.delete(key);
  const found = line.filter(({ key, deleted }) => (deleted ? erased : written).has(key));
  if (wasMoved || found.length < written.size + erased.size) return false;
  const reverted = line.filter(({ key, deleted }) =>
    deleted ? erased.has(key) : !written.has(key),
  );
  const known = [living, ...edits.map(({ before }) => before)].flatMap((version) =>
    wordsOf(textOf(version)),
  );
  return wordsOf(textOf(reverted)).every((word) => known.includes(word));
}

/** A line with one step's edits taken back by word, or null if those words have changed since. */
export const withoutEdits = (edits: readonly LineEdit[], now: string): string | null =>
  edits.reduceRight<string | null>(
    (line, { before, after }) =>
      line === null ? null : mergeWords(textOf(after), line, textOf(before)),
    now,
  );
