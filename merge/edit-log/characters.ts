import * as Y from "yjs";
import type { ProjectDocument } from "../../graph-model/index.ts";

/**
 * The identity that Yjs gives a character, as one number that holds only in this process. It
 * outlives deletion.
 */
export type Key = number;
export const NO_KEY: Key = -1;

/** Consecutive keys of one client. */
export type KeyRange = [client: number, clock: number, length: number];

export interface Character {
  readonly key: Key;
  /** Empty once a deleted character has been collected. */
  readonly value: string;
  readonly deleted: boolean;
  /** Its offset in the text, or where it would be if it is deleted. */
  readonly index: number;
  readonly clock: number;
  readonly item: Y.Item;
}

export type Piece = Pick<Character, "key" | "value">;

const CLOCKS = 2 ** 32;
const clients: number[] = [];
const clientNumbers = new Map<number, number>();

export function keyOf({ client, clock }: { client: number; clock: number }): Key {
  if (!clientNumbers.has(client)) clientNumbers.set(client, clients.push(client) - 1);
  return (clientNumbers.get(client) ?? 0) * CLOCKS + clock;
}

export const idOf = (key: Key): Y.ID =>
  Y.createID(clients[Math.floor(key / CLOCKS)] ?? -1, Math.max(0, key) % CLOCKS);

/** A key as it is stored: `client:clock`. */
export function printKey(key: Key): string {
  const { client, clock } = idOf(key);
  return `${client}:${clock}`;
}

export function readKey(printed = ""): Key {
  const [, client, clock] = /^(\d+):(\d{1,9})$/.exec(printed) ?? [];
  return client ? keyOf({ client: Number(client), clock: Number(clock) }) : NO_KEY;
}

export const sameKeys = (one: readonly Key[], other: readonly Key[]): boolean =>
  one.length === other.length && one.every((key, at) => key === other[at]);

export const textOf = (characters: readonly { value: string }[]): string =>
  characters.map(({ value }) => value).join("");

export function* itemsOf(text: Y.Text): Generator<Y.Item> {
  for (let item = text._start; item; item = item.right) yield item;
}

/**
 * All that a text has ever held, in order. `isWanted` picks whole items, which spares reading a
 * long text.
 */
export function charactersOf(
  text: Y.Text,
  isWanted?: (item: Y.Item, index: number) => boolean,
): Character[] {
  const characters: Character[] = [];
  let index = 0;
  for (const item of itemsOf(text)) {
    const { content, deleted, id } = item;
    const source =
      content instanceof Y.ContentString
        ? content.str
        : content instanceof Y.ContentDeleted
          ? ""
          : null;
    if (isWanted && !isWanted(item, index)) {
      if (source !== null && !deleted) index += item.length;
      continue;
    }
    const first = keyOf(id);
    for (let at = 0; source !== null && at < item.length; at++) {
      characters.push({
        key: first + at,
        value: source.charAt(at),
        deleted,
        index,
        clock: id.clock + at,
        item,
      });
      if (!deleted) index++;
    }
  }
  return characters;
}

export const livingOf = (text: Y.Text): Character[] =>
  charactersOf(text).filter(({ deleted }) => !deleted);

export const livingBetween = (text: Y.Text, from: number, to: number): Character[] =>
  charactersOf(
    text,
    (item, index) => !item.deleted && index < to && index + item.length > from,
  ).filter(({ index }) => index >= from && index < to);

export function packKeys(keys: readonly Key[]): KeyRange[] {
  const ranges: KeyRange[] = [];
  let expected = NO_KEY;
  for (const key of keys) {
    const last = ranges.at(-1);
    if (last && key === expected) last[2]++;
    else ranges.push([idOf(key).client, idOf(key).clock, 1]);
    expected = key + 1;
  }
  return ranges;
}

export function unpackKeys(ranges: readonly KeyRange[]): Key[] {
  const keys: Key[] = [];
  for (const [client, clock, length] of ranges) {
    const first = keyOf({ client, clock });
    for (let at = 0; at < length; at++) keys.push(first + at);
  }
  return keys;
}

/**
 * The item that holds a character, unless the document has never had it or has dropped its whole
 * text.
 */
export function itemAt({ doc: { store } }: ProjectDocument, id: Y.ID): Y.Item | null {
  const item = id.clock < Y.getState(store, id.client) ? Y.getItem(store, id) : null;
  return item instanceof Y.Item ? item : null;
}

/** A section's text, even if the section has been removed. */
export function storedText(project: ProjectDocument, section: string): Y.Text | undefined {
  const entry = project.sections.get(section);
  const text = entry instanceof Y.Map ? entry.get("text") : undefined;
  return text instanceof Y.Text ? text : undefined;
}

/** The id of the section that a shared type is the entry or the text of. */
export function sectionHolding(project: ProjectDocument, type: unknown): string | undefined {
  const item = type instanceof Y.AbstractType ? type._item : null;
  if (!item) return undefined;
  return item.parent === project.sections
    ? (item.parentSub ?? undefined)
    : sectionHolding(project, item.parent);
}

export interface Whereabouts {
  readonly section: string;
  readonly text: Y.Text;
  readonly index: number;
  /** Whether the character is in the script now. */
  readonly shown: boolean;
}

export function whereIs(project: ProjectDocument, key: Key): Whereabouts | null {
  const id = idOf(key);
  const item = itemAt(project, id);
  const section = sectionHolding(project, item?.parent);
  if (!item || !section || !(item.parent instanceof Y.Text)) return null;
  let index = item.deleted ? 0 : id.clock - item.id.clock;
  for (let left = item.left; left; left = left.left)
    if (!left.deleted && left.countable) index += left.length;
  return {
    section,
    text: item.parent,
    index,
    shown: !item.deleted && project.section(section) !== undefined,
  };
}

/**
 * Deletes whole runs at a time, since Yjs would destroy a surrogate pair that was deleted by
 * halves.
 */
export function deleteCharacters(text: Y.Text, characters: readonly Character[]): void {
  let length = 0;
  for (let at = characters.length - 1; at >= 0; at--) {
    const { index } = characters[at] as Character;
    length++;
    if (characters[at - 1]?.index === index - 1) continue;
    text.delete(index, length);
    length = 0;
  }
}
