// Many states at once, as one column of value ids for each variable that is followed.
import type { Node } from "../model/graph.ts";
import { UNKNOWN_ID } from "./variables.ts";

/** One edge of a path. */
export interface Move {
  readonly node: Node;
  readonly edge: number;
}

/** Where each row of a set came from. It holds no values, so that those can be let go. */
type History =
  | null
  | { readonly before: History; readonly move: Move | null; readonly rows: Int32Array | null }
  | { readonly parts: readonly { readonly size: number; readonly history: History }[] };

/** A missing column is unknown in every row. */
export type Columns = readonly (Int32Array | null)[];

export interface StateSet {
  readonly size: number;
  readonly columns: Columns;
  readonly history: History;
}

export const singleState = (ids: readonly number[]): StateSet => ({
  size: 1,
  columns: ids.map((id) => Int32Array.of(id)),
  history: null,
});

/** Some rows of a set, in the order given. */
export function selected(set: StateSet, rows: Int32Array): StateSet {
  const pick = (column: Int32Array): Int32Array => {
    const picked = new Int32Array(rows.length);
    for (let at = 0; at < rows.length; at++) picked[at] = column[rows[at] as number] as number;
    return picked;
  };
  return {
    size: rows.length,
    columns: set.columns.map((column) => column && pick(column)),
    history: { before: set.history, move: null, rows },
  };
}

export function filtered(set: StateSet, keeps: (row: number) => boolean): StateSet {
  const rows = new Int32Array(set.size);
  let count = 0;
  for (let row = 0; row < set.size; row++) if (keeps(row)) rows[count++] = row;
  return count === set.size ? set : selected(set, rows.slice(0, count));
}

export const moved = (set: StateSet, move: Move): StateSet => ({
  size: set.size,
  columns: set.columns,
  history: { before: set.history, move, rows: null },
});

/** The rows of several sets, with only the columns that are wanted. */
export function together(
  sets: readonly StateSet[],
  isWanted: (column: number) => boolean,
): StateSet {
  // Both arms of an `if` that changes nothing bring the very same columns.
  const parts = [...new Map(sets.toReversed().map((set) => [set.columns, set])).values()].reverse();
  const size = parts.reduce((sum, part) => sum + part.size, 0);
  const [first] = parts as [StateSet];
  const columns = first.columns.map((own, at) => {
    if (!isWanted(at)) return null;
    if (parts.length === 1) return own;
    const column = new Int32Array(size).fill(UNKNOWN_ID);
    let start = 0;
    for (const part of parts) {
      column.set(part.columns[at] ?? [], start);
      start += part.size;
    }
    return column;
  });
  const histories = parts.map((part) => ({ size: part.size, history: part.history }));
  return { size, columns, history: parts.length === 1 ? first.history : { parts: histories } };
}

/** The path by which a row was reached. */
export function pathOf(set: StateSet, lastRow: number): Move[] {
  const moves: Move[] = [];
  let row = lastRow;
  for (let history = set.history; history; ) {
    if ("parts" in history) {
      const { parts } = history;
      for (const part of parts) {
        history = part.history;
        if (row < part.size) break;
        row -= part.size;
      }
    } else {
      if (history.move) moves.push(history.move);
      row = history.rows?.[row] ?? row;
      history = history.before;
    }
  }
  return moves.reverse();
}
