import { CsvError, type Options, parse } from "csv-parse/browser/esm/sync";
import { UserError } from "../../../graph-model/index.ts";
import { LIMITS } from "../../../importer/index.ts";
import { csvOf, unguarded } from "../../statistics/csv.ts";
import { refuseMany } from "./refuse-many.ts";
import type { ReadRow, Sheet, SheetRow } from "./sheet-rows.ts";

const COLUMNS = [
  "id",
  "speaker",
  "scene",
  "before",
  "source",
  "translation",
  "state",
  "file",
  "line",
  "language",
  "fingerprint",
] as const;
type Column = (typeof COLUMNS)[number];

export const writeCsv = (rows: readonly SheetRow[], language: string): string =>
  csvOf([
    COLUMNS,
    ...rows.map((row) => COLUMNS.map((name) => (name === "language" ? language : row[name]))),
  ]);

const DELIMITERS = [",", ";", "\t", "|"];
const NO_HEADER =
  "No row of this file names the columns id and translation. Export a sheet to see its form.";

const columnName = (cell: string): string => cell.normalize("NFKC").trim().toLowerCase();

function isHeader(cells: readonly string[]): boolean {
  if (!cells.some((cell) => /translation/i.test(cell))) return false;
  const names = cells.map(columnName);
  return names.includes("id") && names.includes("translation");
}

/** The header shows the delimiter. It need not come first: there may be a title, or a sort moved it. */
function delimiterOf(text: string): string {
  for (const line of text.split(/[\r\n]+/)) {
    if (!/translation/i.test(line)) continue;
    const found = DELIMITERS.find((mark) => isHeader(line.replaceAll('"', "").split(mark)));
    if (found) return found;
  }
  throw new UserError(NO_HEADER);
}

function readCells(text: string): string[][] {
  for (const end of "\n\r") refuseMany(text, end, LIMITS.sheetLines, "lines");
  const delimiter = delimiterOf(text);
  refuseMany(text, delimiter, LIMITS.sheetCells, "cells");
  const options: Options = {
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
  };
  // A stray quote is taken as text only as a last resort, since that could also hide a lost one.
  const attempts: Options[] = [{}, { trim: true }, { relax_quotes: true }];
  let line: unknown;
  for (const attempt of attempts) {
    try {
      return parse(text, { ...options, ...attempt });
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      line ??= error.lines;
    }
  }
  throw new UserError(
    `A quotation mark on line ${line} or above it is never closed. The file may be cut short.`,
  );
}

function damageOf(cells: readonly string[], header: readonly string[]): string | undefined {
  const names = header.map(columnName);
  const fingerprint = cells[names.indexOf("fingerprint")]?.trim();
  // Where the last of our own cells is in its place, so are the others.
  if (/^t[\da-f]{8}$/.test(fingerprint ?? "")) return undefined;
  if (cells.slice(header.length).some((cell) => cell.trim()))
    return "It has more cells than there are columns. Put quotation marks around a text with a comma.";
  return undefined;
}

export function readCsv(text: string): Omit<Sheet, "encoding"> {
  const table = readCells(text);
  const header = table.find(isHeader);
  if (!header) throw new UserError(NO_HEADER);
  const names = header.map(columnName);
  for (const name of ["id", "source", "translation"])
    if (names.indexOf(name) !== names.lastIndexOf(name))
      throw new UserError(`Two columns are named ${name}. Rename the one that is not meant.`);
  const cellOf = (cells: readonly string[], name: Column): string =>
    unguarded(cells[names.indexOf(name)] ?? "").replace(/\r\n?/g, "\n");
  const languages = new Set<string>();
  const rows = table.flatMap((cells, at): ReadRow[] => {
    const id = cellOf(cells, "id").trim();
    const translation = cellOf(cells, "translation");
    const source = cellOf(cells, "source");
    // A title, a note or a total has at most one of these.
    const isRow = [id, source, translation].filter(Boolean).length > 1;
    if (!isRow || isHeader(cells)) return [];
    const damage = damageOf(cells, header);
    if (!damage) languages.add(cellOf(cells, "language").trim());
    return [
      {
        row: at + 1,
        id,
        source: source.trim() ? source : null,
        translation,
        isApproved: columnName(cellOf(cells, "state")) === "translated",
        fingerprint: cellOf(cells, "fingerprint").trim(),
        ...(damage && { damage }),
      },
    ];
  });
  languages.delete("");
  return { rows, language: languages.size === 1 ? ([...languages][0] ?? null) : null };
}
