import { groupBy, memoized, type ParsedSection } from "../../../graph-model/index.ts";
import {
  type LineMark,
  marksIn,
  useLineExtensions,
  useScreenplayAdditions,
  withSyntaxMarks,
} from "../../workspace/index.ts";
import { isLoose, type Row } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";

type ByKey = ReadonlyMap<number | undefined, readonly LineMark[]>;

const NONE: readonly LineMark[] = [];
const placed = memoized((_: readonly Row[]): { source?: unknown; byKey?: ByKey } => ({}));

function place(section: ParsedSection, rows: readonly Row[], marks: LineMark[]): ByKey {
  const all = withSyntaxMarks(section, marks).sort((a, b) => a.line - b.line);
  const written = all.length ? rows.filter((row) => row.kind !== "menuEnd" && !isLoose(row)) : [];
  let at = 0;
  return groupBy(all, ({ line }) => {
    while ((written[at + 1]?.line ?? Infinity) <= line) at++;
    return written[at]?.key;
  });
}

/** Gives a function that finds the marks of a row. It is quick for rows of one section in turn. */
export function rowMarks(model: ScreenplayModel): (row: Row) => readonly LineMark[] {
  const source = useLineExtensions.getState().marks;
  const bySection = memoized((section: ParsedSection): ByKey | undefined => {
    const own = model.rowsIn(section.id);
    const known = placed(own);
    // The marks of a label's own line go to its first row when its name is not shown.
    const title = own.find(({ kind }) => kind === "heading");
    if (known.source !== source) {
      const isHidden = title && !model.page.rows.includes(title);
      const rows = isHidden ? own.filter((row) => row !== title) : own;
      const { standIn } = useScreenplayAdditions.getState();
      const marks = marksIn(source, section.id).map((mark) =>
        standIn ? { ...mark, line: standIn.lineFor(section.id, mark.line) } : mark,
      );
      known.byKey = place(section, rows, marks);
      known.source = source;
    }
    return known.byKey;
  });
  return (row) => bySection(row.section)?.get(row.key) ?? NONE;
}
