import * as Y from "yjs";
import { type Line, linesOf, physicalLines } from "../lines.ts";
import { type Character, itemsOf, type Key, keyOf, textOf, unpackKeys } from "./characters.ts";

/** A whole line that a transaction took away or brought. */
export interface ChangedLine {
  readonly characters: readonly Character[];
  /** Its characters from the first after the indentation. */
  readonly body: readonly Character[];
  readonly code: string;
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
  let end = 0;
  return [...itemsOf(text)].flatMap((item) => {
    if (!(item.content instanceof Y.ContentString)) return [];
    const index = end;
    if (!item.deleted) end += item.length;
    return { item, source: item.content.str, index };
  });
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
  const changed = new Map<number, Character>();
  let text = "";
  for (const { item, source, index } of stretches) {
    const { id, deleted } = item;
    for (
      let at = 0, first = keyOf(id), count = isChanged(item) ? source.length : 0;
      at < count;
      at++
    ) {
      const value = source.charAt(at);
      changed.set(text.length + at, {
        key: first + at,
        value,
        deleted,
        index: deleted ? index : index + at,
        clock: id.clock + at,
        item,
      });
    }
    text += source;
  }
  const between = (from: number, to: number): Character[] =>
    Array.from({ length: to - from }, (_, at) => changed.get(from + at)).filter(
      (one) => one !== undefined,
    );
  const runs: ChangedLine[][] = [[]];
  const isWhole = ({ to, head, code }: Line): boolean => {
    const first = Math.min(head, to - 1);
    return changed.has(first) && changed.has(first + Math.max(0, code.length - 1));
  };
  // A paragraph of a monologue is only a part of its logical line, and can be deleted by itself.
  const partsOf = (line: Line): Line[] =>
    !isWhole(line) && line.code.includes("\n") ? physicalLines(text, line.from, line.to) : [line];
  // Words that wait for a repair can stand before a line's indentation, and are no part of it.
  const withoutStrayWords = (line: Line): Line => {
    let start = line.to;
    while (start > line.from && changed.has(start - 1)) start--;
    const isBehindWords =
      line.indent === "" && start > line.from && /^ {2,}\S/.test(text.slice(start, line.to));
    return (isBehindWords && physicalLines(text, start, line.to)[0]) || line;
  };
  for (const line of changed.size > 0
    ? linesOf(text).flatMap(partsOf).map(withoutStrayWords)
    : []) {
    const { from, to, head } = line;
    if (isWhole(line) && (isAllChanged || !isFence(line))) {
      const body = between(head, to);
      runs.at(-1)?.push({
        characters: [...between(from, head), ...body],
        body,
        code: textOf(body).trimEnd(),
      });
    } else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

/** Reads what a transaction did to a section. It must run before Yjs collects the deleted text. */
export function changeOf(transaction: Y.Transaction, text: Y.Text, presence: Presence): TextChange {
  const isNew = ({ id }: Y.Item): boolean => isNewIn(transaction, id, id.clock);
  const justDeleted = (item: Y.Item): boolean =>
    item.deleted && !isNew(item) && Y.isDeleted(transaction.deleteSet, item.id);
  const touched = [...itemsOf(text)].filter(
    (item) => justDeleted(item) || (isNew(item) && !item.deleted),
  );
  const strings = touched.filter(({ content }) => content instanceof Y.ContentString);
  const deleted = unpackKeys(
    strings.filter(justDeleted).map(({ id, length }) => [id.client, id.clock, length]),
  );
  if (
    presence.before === presence.after &&
    !strings.some(({ content }) => content.getContent().includes("\n"))
  )
    return { runs: [], arrived: [], erased: deleted };

  const all = stretchesOf(text);
  const comes = presence.after && !presence.before;
  const goes = presence.before && !presence.after;
  const before = comes
    ? []
    : all.filter(({ item }) => justDeleted(item) || (!item.deleted && (goes || !isNew(item))));
  const after = goes ? [] : all.filter(({ item }) => !item.deleted);
  const runs = wholeLines(before, (item) => goes || item.deleted, goes);
  const cut = new Set(runs.flat().flatMap(({ characters }) => characters.map(({ key }) => key)));
  const arrived = wholeLines(after, (item) => comes || isNew(item), comes).flat();
  return { runs, arrived, erased: deleted.filter((key) => !cut.has(key)) };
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
