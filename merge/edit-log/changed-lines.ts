import * as Y from "yjs";
import type { Range } from "../../graph-model/index.ts";
import { type Line, linesOf, physicalLines } from "../lines.ts";
import { itemsOf, type Key, type KeyRange, keyOf, unpackKeys } from "./characters.ts";

/** A whole line that a transaction took away or brought. */
export interface ChangedLine {
  readonly text: string;
  /** One for each character of `text`. */
  readonly keys: readonly Key[];
  /** How many of its characters are indentation. */
  readonly margin: number;
  readonly code: string;
  readonly home: Y.Text;
  /** Its offset in the text as it is now. */
  readonly index: number;
  /** If its last character is deleted, where that would be. */
  readonly deletedAt: number | null;
}

export interface TextChange {
  /** The lines that went, in runs of neighbours. */
  readonly runs: ChangedLine[][];
  readonly arrived: ChangedLine[];
  /** The characters that went from lines that stayed. */
  readonly erased: Key[];
}

/** Whether the section was in the script before the transaction, and whether it is after. */
export interface Presence {
  readonly before: boolean;
  readonly after: boolean;
}

export const isNewIn = ({ beforeState }: Y.Transaction, { client }: Y.ID, clock: number): boolean =>
  clock >= (beforeState.get(client) ?? 0);

/** An item that holds text, and its offset in the text as it is now. */
interface Stretch {
  readonly item: Y.Item;
  readonly source: string;
  readonly index: number;
}

function stretchesOf(text: Y.Text): Stretch[] {
  const stretches: Stretch[] = [];
  let index = 0;
  for (let item = text._start; item; item = item.right) {
    if (!(item.content instanceof Y.ContentString)) continue;
    stretches.push({ item, source: item.content.str, index });
    if (!item.deleted) index += item.length;
  }
  return stretches;
}

/** A changed stretch, and where it lies in the text that is being read. */
interface Part extends Stretch, Range {}

/** The parts that reach between two offsets. */
function partsBetween(parts: readonly Part[], from: number, to: number): Part[] {
  let first = 0;
  for (let past = parts.length; first < past; ) {
    const middle = (first + past) >> 1;
    if ((parts[middle] as Part).to <= from) first = middle + 1;
    else past = middle;
  }
  let end = first;
  while ((parts[end]?.from ?? to) < to) end++;
  return parts.slice(first, end);
}

function changedLine(parts: readonly Part[], { from, to, head }: Line): ChangedLine {
  const keys: Key[] = [];
  let text = "";
  let margin = 0;
  for (const part of parts) {
    const start = Math.max(from, part.from);
    const end = Math.min(to, part.to);
    const shift = keyOf(part.item.id) - part.from;
    for (let at = start; at < end; at++) keys.push(shift + at);
    text += part.source.slice(start - part.from, end - part.from);
    margin += Math.max(0, Math.min(end, head) - start);
  }
  const first = parts[0] as Part;
  const last = parts.at(-1) as Part;
  return {
    text,
    keys,
    margin,
    code: text.slice(margin).trimEnd(),
    home: first.item.parent as Y.Text,
    index: first.index + (first.item.deleted ? 0 : Math.max(0, from - first.from)),
    deletedAt: last.item.deleted ? last.index : null,
  };
}

/** The line that opens or closes a monologue is nothing without the rest of it. */
const isFence = ({ code }: Line): boolean => !code.includes("\n") && code.split('"""').length === 2;

/**
 * The lines of a text that are changed from end to end, in runs. What someone else typed inside
 * them is left out.
 */
function wholeLines(
  stretches: readonly Stretch[],
  isChanged: (item: Y.Item) => boolean,
  isAllChanged: boolean,
): ChangedLine[][] {
  const changed: Part[] = [];
  let text = "";
  for (const { item, source, index } of stretches) {
    if (isChanged(item))
      changed.push({ item, source, index, from: text.length, to: text.length + source.length });
    text += source;
  }
  const isChangedAt = (at: number): boolean => partsBetween(changed, at, at + 1).length > 0;
  const runs: ChangedLine[][] = [[]];
  const isWhole = ({ to, head, code }: Line): boolean => {
    const first = Math.min(head, to - 1);
    return isChangedAt(first) && isChangedAt(first + Math.max(0, code.length - 1));
  };
  // Words that wait for a repair can stand before a line's indentation, and are no part of it.
  const withoutStrayWords = (line: Line): Line => {
    if (line.indent !== "") return line;
    let start = line.to;
    while (start > line.from && isChangedAt(start - 1)) start--;
    const isBehindWords = start > line.from && /^ {2,}\S/.test(text.slice(start, line.to));
    return (isBehindWords && physicalLines(text, start, line.to)[0]) || line;
  };
  const read = (line: Line): void => {
    if (isWhole(line) && (isAllChanged || !isFence(line)))
      runs.at(-1)?.push(changedLine(partsBetween(changed, line.from, line.to), line));
    else if (runs.at(-1)?.length) runs.push([]);
  };
  for (const line of changed.length > 0 ? linesOf(text) : []) {
    // A paragraph of a monologue is only a part of its logical line, and can be deleted by itself.
    if (line.code.includes("\n") && !isWhole(line))
      for (const part of physicalLines(text, line.from, line.to)) read(withoutStrayWords(part));
    else read(withoutStrayWords(line));
  }
  return runs.filter((run) => run.length > 0);
}

/** Reads what a transaction did to a section. It must run before Yjs collects the deleted text. */
export function changeOf(transaction: Y.Transaction, text: Y.Text, presence: Presence): TextChange {
  const isNew = ({ id }: Y.Item): boolean => isNewIn(transaction, id, id.clock);
  const justDeleted = (item: Y.Item): boolean =>
    item.deleted && !isNew(item) && Y.isDeleted(transaction.deleteSet, item.id);
  const all = stretchesOf(text);
  const touched = all.filter(({ item }) => justDeleted(item) || (isNew(item) && !item.deleted));
  const deleted = unpackKeys(
    touched.flatMap(({ item }): KeyRange[] =>
      item.deleted ? [[item.id.client, item.id.clock, item.length]] : [],
    ),
  );
  if (presence.before === presence.after && !touched.some(({ source }) => source.includes("\n")))
    return { runs: [], arrived: [], erased: deleted };

  const comes = presence.after && !presence.before;
  const goes = presence.before && !presence.after;
  const before = comes
    ? []
    : all.filter(({ item }) => justDeleted(item) || (!item.deleted && (goes || !isNew(item))));
  const after = goes ? [] : all.filter(({ item }) => !item.deleted);
  const runs = wholeLines(before, (item) => goes || item.deleted, goes);
  const arrived = wholeLines(after, (item) => comes || isNew(item), comes).flat();
  return { runs, arrived, erased: apartFrom(deleted, runs.flat(), goes) };
}

/** Unless their section goes, the lines hold only deleted characters, so counting may do. */
function apartFrom(deleted: readonly Key[], lines: readonly ChangedLine[], goes: boolean): Key[] {
  const count = lines.reduce((sum, { keys }) => sum + keys.length, 0);
  if (deleted.length === 0 || (!goes && count === deleted.length)) return [];
  const cut = new Set(lines.flatMap(({ keys }) => keys));
  return deleted.filter((key) => !cut.has(key));
}

/** For each character of a text that an undo brought back as a new one, the key that it had. */
export function restoredIn(transaction: Y.Transaction, text: Y.Text): Map<Key, Key> {
  const restored = new Map<Key, Key>();
  for (const { id, redone, length } of itemsOf(text)) {
    for (let at = 0; redone && isNewIn(transaction, redone, redone.clock) && at < length; at++)
      restored.set(
        keyOf({ ...redone, clock: redone.clock + at }),
        keyOf({ ...id, clock: id.clock + at }),
      );
  }
  return restored;
}
