import { withoutTags } from "./plain-text.ts";

/** Chinese and Japanese put no spaces between words. By custom, each character counts as one. */
const UNSPACED = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}";
const LETTER = `(?:(?![${UNSPACED}ー])[\\p{L}\\p{M}\\p{N}])`;
const WORD = new RegExp(`[${UNSPACED}]|${LETTER}+(?:['’_-]${LETTER}+)*`, "gu");
const CHARACTER = new RegExp(`[${UNSPACED}]`, "gu");

export const countWords = (text: string): number => withoutTags(text).match(WORD)?.length ?? 0;

const READING_SPEED = { wordsPerMinute: 200, charactersPerMinute: 400 } as const;

export function readingMinutes(text: string): number {
  const characters = withoutTags(text).match(CHARACTER)?.length ?? 0;
  const words = countWords(text) - characters;
  return words / READING_SPEED.wordsPerMinute + characters / READING_SPEED.charactersPerMinute;
}
