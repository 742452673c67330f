import { Matching } from "../../../graph-model/index.ts";
import type { Row } from "./rows.ts";

let lastKey = 0;

/**
 * A blank line and the dialogue that it becomes share a text field, so that typing goes on
 * unbroken.
 */
const familyOf = ({ kind }: Row): string => (kind === "blank" ? "dialogue" : kind);
const lookOf = ({ kind, signature }: Row): string => `${kind} ${signature}`;
const isSame = (old: Row, row: Row): boolean =>
  old.kind === row.kind && old.signature === row.signature;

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
    after.find(
      (row) =>
        "prose" in row && row.prose.range.from <= held.offset && held.offset <= row.prose.range.to,
    );
  if (holder) holder.key = held.key;
  const old = holder ? before.filter(({ key }) => key !== held.key) : before;
  const fresh = holder ? after.filter((row) => row !== holder) : after;
  const matching = new Matching(old, fresh);
  matching.pairEnds(old, fresh, isSame);
  matching.pairByKey(lookOf, lookOf);
  matching.pairByKey(familyOf, familyOf);
  for (const [{ key }, row] of matching.pairs) row.key = key;
  const added = matching.newsLeft;
  for (const row of added) row.key = ++lastKey;
  return added;
}
