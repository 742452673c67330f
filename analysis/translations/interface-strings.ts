import { type SourceString, translatedFiles, usesString } from "../../codegen/index.ts";
import {
  groupBy,
  isModulePath,
  isTranslationPath,
  memoized,
  perSection,
  type Story,
  withoutFields,
  withoutTags,
} from "../../graph-model/index.ts";
import { isShownText, sectionIndex } from "../../language/index.ts";
import { type Original, originalOfString } from "./entries.ts";
import { currentRow, type LanguageReport, languageReport, type TranslationRow } from "./report.ts";

const shownIn = perSection((section): SourceString[] => {
  if (isTranslationPath(section.file) || isModulePath(section.file)) return [];
  if (!/screen|Character/.test(section.text)) return [];
  return sectionIndex(section)
    .literals.filter(isShownText)
    .filter(({ value }) => /\p{L}/u.test(withoutTags(withoutFields(value))))
    .map(({ line, value }) => ({ section, line, what: value }));
});

const eachOnce = (strings: readonly SourceString[]): Original[] =>
  [...groupBy(strings, ({ what }) => what).values()].flatMap(([first]) =>
    first ? originalOfString(first) : [],
  );

/** The engine translates a screen's text and a character's name, even with no `_()` around it. */
const unmarkedStrings = memoized((story: Story): Original[] =>
  eachOnce(
    [...story.sections.values()].flatMap(shownIn).filter(({ what }) => !usesString(story, what)),
  ),
);

/** A language's report with the unmarked strings too: all of the game that a player can read. */
export function wholeReport(story: Story, language: string): LanguageReport {
  const report = languageReport(story, language);
  const unmarked = unmarkedStrings(story).map((one) => currentRow(story, language, one));
  return { ...report, rows: [...report.rows, ...unmarked] };
}

/**
 * The strings of the engine's own screens, such as its question before quitting. They are in no
 * script of the game, so they are known only if one of its languages has a `common.rpy`.
 */
export function engineStringRows(story: Story, language: string): TranslationRow[] {
  const own = new Set(unmarkedStrings(story).map(({ key }) => key));
  const strings = translatedFiles(story)
    .flatMap(({ pairs }) => pairs)
    .filter(({ section }) => /\/common\.rpym?$/.test(section.file))
    .filter(({ old }) => old && !own.has(old) && !usesString(story, old))
    .map((pair) => ({ section: pair.section, line: pair.span.line, what: pair.old }));
  return eachOnce(strings)
    .map((one) => currentRow(story, language, one));
}
