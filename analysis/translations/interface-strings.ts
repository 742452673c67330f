import {
  isEngineString,
  type SourceString,
  translatedFiles,
  unmarkedStrings,
  usesString,
} from "../../codegen/index.ts";
import { groupBy, type Story } from "../../graph-model/index.ts";
import { type Original, originalOfString } from "./entries.ts";
import { currentRow, type LanguageReport, languageReport, type TranslationRow } from "./report.ts";

const eachOnce = (strings: readonly SourceString[]): Original[] =>
  [...groupBy(strings, ({ what }) => what).values()].flatMap(([first]) =>
    first ? originalOfString(first) : [],
  );

/** A language's report with the unmarked strings too: all of the game that a player can read. */
export function wholeReport(story: Story, language: string): LanguageReport {
  const report = languageReport(story, language);
  const unmarked = eachOnce(unmarkedStrings(story)).map((one) => currentRow(story, language, one));
  return { ...report, rows: [...report.rows, ...unmarked] };
}

/**
 * The strings of the engine's own screens, such as its question before quitting. They are in no
 * script of the game, so they are known only if one of its languages has a `common.rpy`.
 */
export function engineStringRows(story: Story, language: string): TranslationRow[] {
  const own = new Set(unmarkedStrings(story).map(({ what }) => what));
  const strings = translatedFiles(story)
    .flatMap(({ pairs }) => pairs)
    .filter(isEngineString)
    .filter(({ old }) => old && !own.has(old) && !usesString(story, old))
    .map((pair) => ({ section: pair.section, line: pair.span.line, what: pair.old }));
  return eachOnce(strings).map((one) => currentRow(story, language, one));
}
