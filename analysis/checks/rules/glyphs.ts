import {
  baseName,
  type ParsedSection,
  perSection,
  type Site,
  walk,
  withoutFields,
  withoutTags,
} from "../../../graph-model/index.ts";
import { type CharacterRuns, hasCharacter } from "../../../importer/index.ts";
import { isShownText, sectionIndex } from "../../../language/index.ts";
import type { Context, Finding } from "../finding.ts";
import { ENGINE_FONT_RUNS } from "./engine-font.ts";
import { ENGINE_FONT, type FontSetting, fontFinder, languageOf } from "./game-fonts.ts";

interface ShownText extends Site {
  readonly text: string;
  readonly setting: FontSetting;
}

/** These take no glyph, but for emoji, which have had a font of their own since Ren'Py 8.2. */
const UNDRAWN =
  /[\s\p{C}\p{Default_Ignorable_Code_Point}\p{Extended_Pictographic}\p{Emoji_Modifier}\p{RI}]/u;
const ASCII = Array.from({ length: 94 }, (_, at) => String.fromCharCode(33 + at));
const MOST_NAMED = 6;

const FREE_FONTS = [
  [/\p{Script=Hangul}/u, "Noto Sans KR"],
  [/[\p{Script=Hiragana}\p{Script=Katakana}]/u, "Noto Sans JP"],
  [/\p{Script=Han}/u, "Noto Sans SC, TC or JP"],
  [/\p{Script=Thai}/u, "Noto Sans Thai"],
  [/[\p{Script=Cyrillic}\p{Script=Greek}\p{Script=Latin}]/u, "Noto Sans"],
] as const;

/** Most sections are ruled out by this, without a look at their statements. */
const beyondAscii = perSection(({ text }) => [...new Set(text.match(/\P{ASCII}/gu))]);

const textsIn = perSection((section) => {
  const found: ShownText[] = [];
  const add = (text: string, line: number, setting: FontSetting): void => {
    if (!text.includes("{font=")) found.push({ section, line, text, setting });
  };
  walk(section.statements, (statement) => {
    if (statement.kind === "say")
      for (const { value } of statement.parts) add(value, statement.span.line, "text_font");
    else if (statement.kind === "menu")
      for (const { text, span } of statement.choices) add(text.value, span.line, "text_font");
    else if (statement.kind === "translateStrings")
      for (const pair of statement.pairs)
        if (!pair.old.startsWith("##")) add(pair.new, pair.span.line, null);
  });
  for (const literal of sectionIndex(section).literals) {
    const { statement } = literal.snippet;
    if (statement.kind === "define" && statement.name === "config.name")
      add(literal.value, literal.line, "interface_text_font");
    else if (isShownText(literal))
      add(
        literal.value,
        literal.line,
        statement.kind === "screen" ? "interface_text_font" : "name_text_font",
      );
  }
  return found.sort((a, b) => a.line - b.line);
});

function findingOf(font: string, lines: readonly Site[], lacking: readonly string[]): Finding[] {
  const [at] = lines;
  if (!at) return [];
  const more = lacking.length > MOST_NAMED ? ` and ${lacking.length - MOST_NAMED} more` : "";
  const where = lines.length > 1 ? `, in ${lines.length} lines of this file` : "";
  const free = FREE_FONTS.find(([script]) => lacking.some((one) => script.test(one)))?.[1];
  const name = font === ENGINE_FONT ? "Ren'Py's own font" : `The font ${baseName(font)}`;
  const message =
    `${name} lacks ${lacking.slice(0, MOST_NAMED).join(" ")}${more}${where}. Players will see ` +
    `boxes or gaps. Choose another font in Game settings${free ? `, such as ${free}` : ""}.`;
  return [{ code: "missing-glyph", severity: "warning", message, at }];
}

/** One warning for each file and font, at the first line with a character that the font lacks. */
export async function missingGlyphs(
  { sections, assets, hasHiddenScripts }: Context,
  readFont: (path: string) => Promise<CharacterRuns | undefined>,
): Promise<Finding[]> {
  if (hasHiddenScripts) return [];
  const fontsFor = fontFinder(sections);
  const read = new Map<string, Promise<CharacterRuns | undefined>>();
  const runsOf = async (written: string): Promise<CharacterRuns | undefined> => {
    const path = [written, `fonts/${written}`].find((one) => assets.includes(one));
    if (!path) return written === ENGINE_FONT ? ENGINE_FONT_RUNS : undefined;
    if (!read.has(path)) read.set(path, readFont(path));
    return read.get(path);
  };
  /** Null if one of the fonts cannot be read, since it may have any character. */
  const coverageOf = async (setting: FontSetting, language: string | null) => {
    const paths = fontsFor(setting, language);
    const fonts = (await Promise.all(paths.map(runsOf))).filter((runs) => runs !== undefined);
    const lacks = (character: string): boolean =>
      !fonts.some((runs) => hasCharacter(runs, character)) && !UNDRAWN.test(character);
    const font = paths[0] ?? ENGINE_FONT;
    return fonts.length < paths.length ? null : { font, lacks, lacksAscii: ASCII.some(lacks) };
  };
  const coverages = new Map<
    string | null,
    Map<FontSetting, Awaited<ReturnType<typeof coverageOf>>>
  >();
  for (const language of new Set(sections.map(languageOf))) {
    const own = new Map();
    for (const setting of ["text_font", "name_text_font", "interface_text_font", null] as const)
      own.set(setting, await coverageOf(setting, language));
    coverages.set(language, own);
  }
  const groups = new Map<string, { font: string; lines: Site[]; lacking: Set<string> }>();
  const look = (section: ParsedSection): void => {
    const bySetting = coverages.get(languageOf(section)) ?? new Map<never, never>();
    const mayLack = [...bySetting.values()].some(
      (one) => one && (one.lacksAscii || beyondAscii(section).some(one.lacks)),
    );
    for (const shown of mayLack ? textsIn(section) : []) {
      const coverage = bySetting.get(shown.setting);
      const lacking = coverage
        ? [...withoutTags(withoutFields(shown.text))].filter(coverage.lacks)
        : [];
      if (!coverage || lacking.length === 0) continue;
      const key = `${section.file} ${coverage.font}`;
      const group = groups.get(key) ?? { font: coverage.font, lines: [], lacking: new Set() };
      groups.set(key, group);
      group.lines.push(shown);
      for (const character of lacking) group.lacking.add(character);
    }
  };
  sections.forEach(look);
  return [...groups.values()].flatMap(({ font, lines, lacking }) =>
    findingOf(font, lines, [...lacking]),
  );
}
