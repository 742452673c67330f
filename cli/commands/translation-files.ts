import { mkdir, readFile, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import {
  applyImport,
  type ImportPlan,
  planImport,
  readSheet,
  sheetFormatOf,
  writeSheet,
} from "../../analysis/index.ts";
import { UserError } from "../../graph-model/index.ts";
import { type ImportOptions, LIMITS, refuseOver } from "../../importer/index.ts";
import { openToEdit } from "../edit-game.ts";
import { openStory } from "../open-story.ts";
import { plural, print, printJson, reportLoadProblems, warn } from "../output.ts";

export interface FileOptions extends ImportOptions {
  readonly json?: boolean;
  readonly language?: string;
  readonly onlyNew?: boolean;
  readonly engineStrings?: boolean;
  readonly sourceLanguage?: string;
  readonly dryRun?: boolean;
}

function languageOf({ language }: FileOptions): string {
  if (!language) throw new UserError("Say which language, as in --language french.");
  return language;
}

export async function exportFile(
  game: string,
  file: string,
  options: FileOptions,
): Promise<number> {
  const language = languageOf(options);
  const format = sheetFormatOf(file);
  const opened = await openStory(game, options);
  const { text, rowCount } = await writeSheet(opened.story, language, format, options);
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, text);
  if (options.json) printJson({ language, file, rows: rowCount });
  else print(`Wrote ${plural(rowCount, "row")} to ${file}.`);
  return reportLoadProblems(opened);
}

function printPlan({ language, changes, skipped, unchanged, empty }: ImportPlan, isDry: boolean) {
  for (const { row, id, kind, text, warning } of changes) {
    print(`row ${row}, ${id}: ${kind}: ${JSON.stringify(text)}`);
    if (warning) print(`row ${row}, ${id}: warning: ${warning}`);
  }
  for (const { row, id, message } of skipped) print(`row ${row}, ${id}: skipped: ${message}`);
  const rest = `${skipped.length} skipped, ${unchanged} unchanged, ${empty} empty`;
  print(
    `${isDry ? "Would write" : "Wrote"} ${plural(changes.length, `${language} translation`)}: ${rest}.`,
  );
}

export async function importFile(
  game: string,
  file: string,
  options: FileOptions,
): Promise<number> {
  const language = languageOf(options);
  const found = await stat(file);
  if (found.isDirectory()) throw new UserError(`${file} is a folder, not a translator's file.`);
  refuseOver(LIMITS.sheetBytes, found.size, file);
  const { live, save } = await openToEdit(game, "--import", options);
  const sheet = await readSheet(await readFile(file), live.story, options.encoding);
  if (!sheet.encoding.startsWith("utf") && !options.encoding)
    warn(`Read ${file} as ${sheet.encoding}. If that is wrong, add --encoding NAME.`);
  const plan = planImport(live.story, language, sheet, live.project.assetPaths());
  if (plan.changes.length > 0 && !options.dryRun) await save((draft) => applyImport(draft, plan));
  if (!options.json) printPlan(plan, options.dryRun ?? false);
  else
    printJson({
      ...plan,
      changes: plan.changes.map(({ target, ...change }) => ({
        ...change,
        source: target.original.what,
        earlier: target.translation?.text ?? null,
      })),
      skipped: plan.skipped.map(({ original: _, ...row }) => row),
    });
  return 0;
}
