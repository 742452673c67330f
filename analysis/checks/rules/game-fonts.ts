// Which fonts a piece of a game's text may be drawn in.
import { type ParsedSection, perSection } from "../../../graph-model/index.ts";
import { isFontPath } from "../../../importer/index.ts";
import { sectionIndex } from "../../../language/index.ts";

export const ENGINE_FONT = "DejaVuSans.ttf";

/** The `gui` setting that gives the font of each kind of text. Null for text of any kind. */
export type FontSetting = "text_font" | "name_text_font" | "interface_text_font" | null;

interface NamedFont {
  readonly path: string;
  /** The `gui` setting that it is given to. Null for a style, a character, a font group or a tag. */
  readonly setting: string | null;
  readonly language: string | null;
}

export function languageOf({ file, statements }: ParsedSection): string | null {
  const own = statements.find((statement) => "language" in statement)?.language;
  const language = /^tl\/([^/]+)\//.exec(file)?.[1] ?? own;
  return language === undefined || language === "None" ? null : language;
}

const fontsNamedIn = perSection((section): NamedFont[] => {
  if (!/font|\.[ot]t[fc]/i.test(section.text)) return [];
  return sectionIndex(section).literals.flatMap(({ value, snippet, tag }) => {
    const { statement, code } = snippet;
    // A tag in a line gives the font of those words alone.
    if (tag !== null && (statement.kind === "say" || statement.kind === "menu")) return [];
    const assigned = statement.kind === "define" ? statement.name : code.split("=")[0]?.trim();
    const setting = /^gui\.(\w*font)$/.exec(assigned ?? "")?.[1] ?? null;
    const isFont = isFontPath(value) || (setting !== null && snippet.calls.length === 0);
    return isFont ? [{ path: value, setting, language: languageOf(section) }] : [];
  });
});

/**
 * Gives the font that a setting names, followed by every font that the game names outside its
 * settings: nothing short of playing tells where those apply.
 */
export function fontFinder(sections: readonly ParsedSection[]) {
  const named = sections.flatMap(fontsNamedIn);
  return (setting: FontSetting, language: string | null): string[] => {
    const inForce = named.filter((font) => font.language === null || font.language === language);
    const set = inForce.filter((font) => setting !== null && font.setting === setting);
    const translated = set.filter((font) => font.language !== null);
    const own = translated.length > 0 ? translated : set;
    // Buttons and choices have settings of their own, which most games leave as they are.
    const others = inForce.filter(
      (font) => own.length === 0 || !/^(name_|interface_)?text_font$/.test(font.setting ?? ""),
    );
    const paths = [...own, ...others].map(({ path }) => path);
    return [...new Set(own.length > 0 ? paths : [...paths, ENGINE_FONT])];
  };
}
