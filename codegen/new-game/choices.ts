// What New project and `forkline new` let one choose.
import { UserError } from "../../graph-model/index.ts";

export interface GameSize {
  readonly width: number;
  readonly height: number;
}

export const GAME_SIZES = {
  "1920x1080": "Wide, 1920 × 1080",
  "1280x720": "Wide and light, 1280 × 720",
  "2560x1440": "Wide and sharp, 2560 × 1440",
  "1440x1080": "Classic, 1440 × 1080",
  "1080x1920": "Portrait, 1080 × 1920",
  "720x1280": "Portrait and light, 720 × 1280",
} as const;

export const GAME_SHAPES = {
  blank: "One label and one line",
  branching: "Choices that lead to three endings",
  routes: "Scores decide among three endings",
  hub: "A place that the player comes back to",
} as const;

export const GAME_LOOKS = ["dusk", "paper", "blossom", "neon"] as const;

export interface GameLanguage {
  readonly name: string;
  readonly ownName: string;
  /** A free font to add, since the engine's own lacks the language's letters. */
  readonly font?: string;
  /** The engine's name for its rules of line breaking. */
  readonly lineBreaks?: string;
}

const LANGUAGES = {
  en: { name: "English", ownName: "English" },
  zh: { name: "Chinese (simplified)", ownName: "简体中文", font: "Noto Sans SC" },
  fr: { name: "French", ownName: "Français" },
  de: { name: "German", ownName: "Deutsch" },
  ja: { name: "Japanese", ownName: "日本語", font: "Noto Sans JP", lineBreaks: "japanese-normal" },
  ko: { name: "Korean", ownName: "한국어", font: "Noto Sans KR", lineBreaks: "korean-with-spaces" },
  pt: { name: "Portuguese", ownName: "Português" },
  ru: { name: "Russian", ownName: "Русский" },
  es: { name: "Spanish", ownName: "Español" },
} as const;

export type LanguageCode = keyof typeof LANGUAGES;
export type LookName = (typeof GAME_LOOKS)[number];
export type ShapeName = keyof typeof GAME_SHAPES;

export const GAME_LANGUAGES: Readonly<Record<LanguageCode, GameLanguage>> = LANGUAGES;

export interface NewGameOptions {
  readonly title: string;
  readonly size?: GameSize;
  readonly language?: LanguageCode;
  readonly look?: LookName;
  readonly shape?: ShapeName;
  /** A font for all of the game's text, in place of the engine's own. */
  readonly font?: { readonly name: string; readonly bytes: Uint8Array };
}

const SHORTEST_SIDE = 360;
const LONGEST_SIDE = 4096;

/** Reads a size such as "1920x1080". */
export function gameSizeOf(text: string): GameSize {
  const [width = 0, height = 0] = /^(\d+)[x×](\d+)$/i.exec(text)?.slice(1).map(Number) ?? [];
  if (Math.min(width, height) < SHORTEST_SIDE || Math.max(width, height) > LONGEST_SIDE)
    throw new UserError(
      `The size must be like 1920x1080, with each side from ${SHORTEST_SIDE} to ${LONGEST_SIDE}.`,
    );
  return { width, height };
}

/** What to do about a language whose letters the engine's font lacks. Null if it has them. */
export function fontAdvice(language: LanguageCode): string | null {
  const { name, font } = GAME_LANGUAGES[language];
  if (!font) return null;
  return `Ren'Py's own font cannot show ${name}. Add one that can, such as ${font}, which is free at fonts.google.com.`;
}
