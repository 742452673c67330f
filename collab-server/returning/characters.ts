import * as Y from "yjs";
import type { StateVector } from "./imports.ts";

function* itemsOf(text: Y.Text): Iterable<Y.Item> {
  for (let item = text._start; item; item = item.right) yield item;
}

const livingText = ({ deleted, content }: Y.Item): string | null =>
  !deleted && content instanceof Y.ContentString ? content.str : null;

/** How many of a Yjs item's leading characters another copy of the document has seen. */
const seenLength = ({ id, length }: Y.Item, seen: StateVector): number =>
  Math.max(0, Math.min(length, (seen.get(id.client) ?? 0) - id.clock));

/**
 * What two copies of a text last had in common, without what both have deleted since.
 * `known` is the state vector of the document that holds `ours`.
 */
export function ancestorOf(ours: Y.Text, theirs: Y.Text, known: StateVector): string {
  const living = new Map<string, string | undefined>();
  for (const item of itemsOf(ours)) {
    const text = livingText(item) ?? "";
    for (let at = 0; at < text.length; at++)
      living.set(`${item.id.client} ${item.id.clock + at}`, text[at]);
  }
  let ancestor = "";
  for (const item of itemsOf(theirs)) {
    const text = livingText(item);
    for (let at = 0; at < seenLength(item, known); at++)
      ancestor += text?.[at] ?? living.get(`${item.id.client} ${item.id.clock + at}`) ?? "";
  }
  return ancestor;
}

/** The stretches of a text that some clients wrote and a copy has not seen, the last first. */
export function unseenStretches(
  text: Y.Text,
  clients: ReadonlySet<number>,
  seen: StateVector,
): [at: number, length: number][] {
  const stretches: [number, number][] = [];
  let at = 0;
  for (const item of itemsOf(text)) {
    if (item.deleted || !item.countable) continue;
    const start = seenLength(item, seen);
    if (clients.has(item.id.client) && start < item.length)
      stretches.push([at + start, item.length - start]);
    at += item.length;
  }
  return stretches.reverse();
}
