import { stringify } from "csv-stringify/browser/esm/sync";

/** What a spreadsheet would run as a formula, or turn into a number, a date or a truth value. */
const NOT_TEXT =
  /^\s*[=+\-@＝＋－＠]|^[\t\r]|^(?=.*\d)[\d\s.,:/%$€£()e+-]+(?:[ap]m)?$|^(?:true|false)$|^(?:\d+[ -])?(?:jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)[a-z]*(?:[ ,-]+\d+)*(?<=\d.*)$/i;

/** Looks past apostrophes, so that `unguarded` can tell the one that was added from a text's own. */
const needsGuard = (cell: string): boolean => NOT_TEXT.test(cell.replace(/^[ ']+/, ""));

const asText = (cell: string): string => (needsGuard(cell) ? `'${cell}` : cell);

/** A cell's text, without the apostrophe that kept it text. */
export const unguarded = (cell: string): string =>
  needsGuard(cell) ? cell.replace(/^ *'/, "") : cell;

/** A table for a spreadsheet, in which every string stays text. */
export function csvOf(rows: readonly (readonly (string | number)[])[]): string {
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === "string" ? asText(cell) : cell)),
  );
  // Without the byte-order mark, Excel reads the file in the system's code page.
  return stringify(cells, { bom: true, quoted_string: true, record_delimiter: "windows" });
}
