import { isExit, opensBlock, takesLineBelow } from "./places.ts";
import { carryKeys } from "./row-keys.ts";
import type { BlankPlace, Row } from "./rows.ts";

/** A line that has been started and has no words yet. */
export interface Blank {
  /** The key of a row. */
  readonly beside: number;
  readonly place: BlankPlace;
  readonly who: string | null;
}

/** A label with no dialogue yet always has a line to type in. */
export function firstBlank(rows: readonly Row[]): Blank | null {
  const hasLine = rows.some(
    (row) =>
      row.kind === "dialogue" ||
      (row.kind === "blank" && row.depth === 0) ||
      (row.kind === "conflict" && row.conflict.kind === "git"),
  );
  const heading = rows.findIndex(
    ({ statement, kind }) => kind === "heading" && statement.kind === "label",
  );
  if (hasLine || heading < 0) return null;
  const isStage = (row: Row): boolean =>
    row.kind === "note" || (row.kind === "direction" && !isExit(row));
  const end = rows.findIndex((row, at) => at > heading && !isStage(row));
  const beside = rows.slice(heading, end < 0 ? undefined : end).findLast(takesLineBelow);
  return beside ? { beside: beside.key, place: "below", who: null } : null;
}

/** Puts a blank line among the rows of a section. It takes the key of an `earlier` one. */
export function withBlank(rows: Row[], blank: Blank, earlier: Row | undefined): Row[] {
  const at = rows.findIndex(({ key }) => key === blank.beside);
  const beside = rows[at];
  if (!beside) return rows;
  const { place, who } = blank;
  if (beside.kind === "blank") return rows.with(at, { ...beside, who });
  const step =
    beside.kind === "menuEnd"
      ? -1
      : Number(opensBlock(beside) && beside.statement.kind !== "label");
  const edge = place === "before" ? beside.from : beside.to;
  const row: Row = {
    kind: "blank",
    statement: beside.statement,
    who,
    beside,
    place,
    section: beside.section,
    key: 0,
    depth: beside.depth + (place === "below" ? step : 0),
    line: beside.line,
    from: edge,
    to: edge,
    signature: "",
    text: "",
  };
  carryKeys(earlier && !rows.some(({ key }) => key === earlier.key) ? [earlier] : [], [row]);
  const last =
    place === "after" ? rows.findLastIndex(({ to }) => to <= beside.statement.span.blockEnd) : at;
  return rows.toSpliced(place === "before" ? at : last + 1, 0, row);
}
