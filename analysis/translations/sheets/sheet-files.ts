import { checkLanguageName } from "../../../codegen/index.ts";
import { type Story, UserError } from "../../../graph-model/index.ts";
import { LIMITS, refuseOver } from "../../../importer/index.ts";
import { decodeSheet } from "./decode-sheet.ts";
import { type Sheet, type SheetOptions, sheetRows } from "./sheet-rows.ts";

export type SheetFormat = "csv" | "xliff";

export function sheetFormatOf(file: string): SheetFormat {
  if (/\.csv$/i.test(file)) return "csv";
  if (/\.(xlf|xliff)$/i.test(file)) return "xliff";
  throw new UserError(`A translator's file must end in .csv or .xlf, and ${file} does not.`);
}

export interface ExportOptions extends SheetOptions {
  /** The language that the story is written in. XLIFF must name one, and no script does. */
  readonly sourceLanguage?: string | undefined;
}

/** A translator's file. The language need not exist yet. */
export async function writeSheet(
  story: Story,
  language: string,
  format: SheetFormat,
  options: ExportOptions = {},
): Promise<{ text: string; rowCount: number }> {
  checkLanguageName(story, language);
  const rows = sheetRows(story, language, options);
  const text =
    format === "csv"
      ? (await import("./csv-sheet.ts")).writeCsv(rows, language)
      : (await import("./write-xliff.ts")).writeXliff(
          rows,
          language,
          options.sourceLanguage ?? "en",
        );
  return { text, rowCount: rows.length };
}

/** Reads a translator's file. Its content, and not its name, says which kind it is. */
export async function readSheet(bytes: Uint8Array, story: Story, named?: string): Promise<Sheet> {
  refuseOver(LIMITS.sheetBytes, bytes.length, "The translator's file");
  const { text, encoding } = decodeSheet(bytes, story, named);
  if (text.trim() === "") throw new UserError("This file is empty.");
  const sheet = /^\s*<[?!\w]/.test(text)
    ? (await import("./read-xliff.ts")).readXliff(text)
    : (await import("./csv-sheet.ts")).readCsv(text);
  return { ...sheet, encoding };
}
