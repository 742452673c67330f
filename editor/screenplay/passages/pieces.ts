import type { Range } from "../../../graph-model/index.ts";
import type { Passage } from "../model/page.ts";
import { isLoose, type Row } from "../model/rows.ts";

/** The part of one row's text that a passage covers. */
export interface Piece extends Range {
  readonly row: Row;
  readonly isWhole: boolean;
}

export const lastRow = ({ rows }: Passage): Row => rows.at(-1) ?? rows[0];

export function piecesOf({ rows, start, end }: Passage): Piece[] {
  return rows.map((row, at) => {
    const from = at === 0 ? start : 0;
    const to = at === rows.length - 1 ? end : row.text.length;
    return { row, from, to, isWhole: from === 0 && to === row.text.length };
  });
}

/** A passage without the line that is not in the script yet, unless that is all of it. */
export function withoutLoose(passage: Passage): Passage {
  const pieces = piecesOf(passage).filter(({ row }) => !isLoose(row));
  const [first, ...rest] = pieces;
  if (!first) return passage;
  return {
    rows: [first.row, ...rest.map(({ row }) => row)],
    start: first.from,
    end: (rest.at(-1) ?? first).to,
  };
}
