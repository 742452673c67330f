import * as Y from "yjs";
import type { ProjectDocument } from "../../graph-model/index.ts";

/** The identity that Yjs gives a character, as `client:clock`. It outlives the character's deletion. */
export type Key = string;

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

export const keyOf = ({ client, clock }: { client: number; clock: number }): Key => `${client}:${clock}`;

export function idOf(key: Key): Y.ID {
  const [client = 0, clock = 0] = key.split(":").map(Number);
  return Y.createID(client, clock);
}

export const textOf = (characters: readonly Character[]): string => characters.map(({ value }) => value).join("");

export function* itemsOf(text: Y.Text): Generator<Y.Item> {
  for (let item = text._start; item; item = item.right) yield item;
}

/** All that a text has ever held, in order. */
export function charactersOf(text: Y.Text): Character[] {
  const characters: Character[] = [];
  let index = 0;
  for (const item of itemsOf(text)) {
    const { content, deleted, id } = item;
    const source = content instanceof Y.ContentString ? content.str : content instanceof Y.ContentDeleted ? "" : null;
    for (let at = 0; source !== null && at < item.length; at++) {
      const clock = id.clock + at;
      characters.push({ key: `${id.client}:${clock}`, value: source.charAt(at), deleted, index, clock, item });
      if (!deleted) index++;
    }
  }
  return characters;
}

export const livingOf = (text: Y.Text): Character[] => charactersOf(text).filter(({ deleted }) => !deleted);

export function packKeys(keys: readonly Key[]): KeyRange[] {
  const ranges: KeyRange[] = [];
  for (const { client, clock } of keys.map(idOf)) {
    const last = ranges.at(-1);
    if (last?.[0] === client && last[1] + last[2] === clock) last[2]++;
    else ranges.push([client, clock, 1]);
  }
  return ranges;
}

export const unpackKeys = (ranges: readonly KeyRange[]): Key[] =>
  ranges.flatMap(([client, clock, length]) => Array.from({ length }, (_, at) => `${client}:${clock + at}`));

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
  return item.parent === project.sections ? (item.parentSub ?? undefined) : sectionHolding(project, item.parent);
}

export interface Whereabouts {
  readonly section: string;
  readonly text: Y.Text;
  readonly index: number;
  /** Whether the character is in the script now. */
  readonly shown: boolean;
}

export function whereIs(project: ProjectDocument, key: Key): Whereabouts | null {
  const { doc } = project;
  const id = idOf(key);
  const item = id.clock < Y.getState(doc.store, id.client) ? Y.getItem(doc.store, id) : null;
  const section = item instanceof Y.Item ? sectionHolding(project, item.parent) : undefined;
  if (!item || !section || !(item.parent instanceof Y.Text)) return null;
  let index = item.deleted ? 0 : id.clock - item.id.clock;
  for (let left = item.left; left; left = left.left) if (!left.deleted && left.countable) index += left.length;
  return { section, text: item.parent, index, shown: !item.deleted && project.section(section) !== undefined };
}

/** Deletes whole runs at a time, since Yjs would destroy a surrogate pair that was deleted by halves. */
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
