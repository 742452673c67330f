import { Matching } from "../../../graph-model/index.ts";
import type { Row } from "./rows.ts";

let lastKey = 0;

let lastFound = 0;

/** The index of a key's row, or -1. Typing asks for one row many times, so that is tried first. */
export function indexOfKey(rows: readonly Row[], key: number | null | undefined): number {
  if (rows[lastFound]?.key !== key || key === undefined)
    lastFound = rows.findIndex((row) => row.key === key);
  return lastFound;
}

/** A key that must go to a certain row, since the caret is in it. */
export interface HeldKey {
  readonly key: number;
  belongsTo(row: Row): boolean;
}

/** A blank line keeps its key as it becomes dialogue, so that typing goes on unbroken. */
const familyOf = ({ kind }: Row): string => (kind === "blank" ? "dialogue" : kind);
const lookOf = ({ kind, signature }: Row): string => `${kind} ${signature}`;

/**
 * Hands the keys of the old rows on to the new ones: first to those that are unchanged, and then in
 * order to those of the same kind. Returns the new rows.
 */
export function carryKeys(before: readonly Row[], after: readonly Row[], held?: HeldKey): Row[] {
  const holder = held && after.find(held.belongsTo);
  if (holder) holder.key = held.key;
  const olds = holder ? before.filter(({ key }) => key !== held.key) : before;
  const news = holder ? after.filter((row) => row !== holder) : after;
  // The ends are paired here, since a matching of all of a long label is slow for each keystroke.
  const pairAt = (at: number): boolean => {
    const old = olds.at(at);
    const row = news.at(at);
    if (!old || old.kind !== row?.kind || old.signature !== row.signature) return false;
    row.key = old.key;
    return true;
  };
  const shortest = Math.min(olds.length, news.length);
  let head = 0;
  while (head < shortest && pairAt(head)) head++;
  let tail = 0;
  while (head + tail < shortest && pairAt(-1 - tail)) tail++;
  const matching = new Matching(
    olds.slice(head, olds.length - tail),
    news.slice(head, news.length - tail),
  );
  matching.pairByKey(lookOf, lookOf);
  matching.pairByKey(familyOf, familyOf);
  for (const [{ key }, row] of matching.pairs) row.key = key;
  const added = matching.newsLeft;
  for (const row of added) row.key = ++lastKey;
  return added;
}
