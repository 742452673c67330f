import { type Draft, engineOffsets, spliced, spliceProse } from "../../../codegen/index.ts";
import { type Range, readMarkup } from "../../../graph-model/index.ts";
import type { Splice } from "../../../importer/index.ts";
import type { Passage } from "../model/page.ts";
import type { ProseRow } from "../model/rows.ts";
import { piecesOf } from "./pieces.ts";
import { pairAround, tagging, untagging } from "./tags.ts";
import { valueFor } from "./words.ts";

export interface RowChanges {
  readonly row: ProseRow;
  readonly splices: readonly Splice[];
}

/** A range that ends in the middle of a tag or a field takes in all of it. */
function widened(text: string, { from, to }: Range): Range {
  const marks = readMarkup(text, "[{").filter(({ kind }) => kind !== "unclosed");
  const around = (at: number) => marks.find((mark) => mark.from < at && at < mark.to);
  return { from: around(from)?.from ?? from, to: around(to)?.to ?? to };
}

/** How to put a passage's words in a tag, such as `b`. If all of them are in it, they come out. */
export function formatChanges(passage: Passage, tag: string): RowChanges[] {
  const pieces = piecesOf(passage).flatMap(({ row, from, to }) => {
    if (!("prose" in row) || (from === to && passage.rows.length > 1)) return [];
    const range = widened(row.text, { from, to });
    return [{ row, range, pair: pairAround(row.text, range, tag) }];
  });
  const isUndone = pieces.every(({ pair }) => pair);
  return pieces.flatMap(({ row, range, pair }) => {
    if (!pair) return [{ row, splices: tagging(row.text, range, tag) }];
    return isUndone ? [{ row, splices: untagging(row.text, range, pair) }] : [];
  });
}

/** Only the tags change, so that the words between them still merge with a teammate's edits. */
export function applyFormat(draft: Draft, changes: readonly RowChanges[]): void {
  for (const { row, splices } of changes) {
    const offsets = engineOffsets(row.text, row.prose.value);
    spliceProse(
      draft,
      row.section,
      row.prose,
      valueFor(draft, row, spliced(row.text, splices)),
      splices.map(({ from, to, insert }) => ({
        from: offsets[from] ?? 0,
        to: offsets[to] ?? 0,
        insert,
      })),
    );
  }
}
