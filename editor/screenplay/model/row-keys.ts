import { groupBy } from "../../../graph-model/index.ts";
import type { Row } from "./rows.ts";

let lastKey = 0;

/** A blank line and the dialogue that it becomes share a text field, so that typing goes on unbroken. */
const familyOf = ({ kind }: Row): string => (kind === "blank" ? "dialogue" : kind);
const isSame = (left: Row | undefined, right: Row | undefined): boolean =>
  left?.kind === right?.kind && left?.signature === right?.signature;

/**
 * Hands the keys of the old rows on to the new ones: first to those that are unchanged, and then in
 * order to those of the same kind. `held` is the row that has the caret, and where that caret is
 * now. Returns the new rows.
 */
export function carryKeys(
  before: readonly Row[],
  after: readonly Row[],
  held?: { key: number; offset: number },
): Row[] {
  const holder =
    held &&
    after.find((row) => "prose" in row && row.prose.range.from <= held.offset && held.offset <= row.prose.range.to);
  if (holder) holder.key = held.key;
  const old = holder ? before.filter(({ key }) => key !== held.key) : before;
  const fresh = holder ? after.filter((row) => row !== holder) : after;
  const shortest = Math.min(old.length, fresh.length);
  const inherit = (row: Row | undefined, from: Row | undefined): void => {
    if (row && from) row.key = from.key;
  };
  let [head, tail] = [0, 0];
  for (; head < shortest && isSame(old[head], fresh[head]); head++) inherit(fresh[head], old[head]);
  for (; tail < shortest - head && isSame(old.at(-1 - tail), fresh.at(-1 - tail)); tail++)
    inherit(fresh.at(-1 - tail), old.at(-1 - tail));
  let unused = old.slice(head, old.length - tail);
  let unmatched = fresh.slice(head, fresh.length - tail);
  for (const likeness of [(row: Row) => `${row.kind} ${row.signature}`, familyOf]) {
    const groups = groupBy(unused, likeness);
    for (const row of unmatched) inherit(row, groups.get(likeness(row))?.shift());
    const taken = new Set(unmatched.map(({ key }) => key));
    unused = unused.filter(({ key }) => !taken.has(key));
    unmatched = unmatched.filter(({ key }) => key === 0);
  }
  for (const row of unmatched) row.key = ++lastKey;
  return unmatched;
}
