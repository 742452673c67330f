import { withOneWordFields, withoutAsides, withoutTags } from "./plain-text.ts";

/** Chinese and Japanese put no spaces between words. By custom, each character counts as one. */
const UNSPACED = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}";
const LETTER = `(?:(?![${UNSPACED}ー])[\\p{L}\\p{M}\\p{N}])`;
/** What stands inside a word, or inside a number such as 1,000, 2.5 or 9:30. */
const JOINER = "(?:['’_\\-\\u00ad\\u200c\\u200d]|(?<=\\d)[.,:](?=\\d))";
const WORD = new RegExp(`[${UNSPACED}]|${LETTER}+(?:${JOINER}${LETTER}+)*`, "gu");
const CHARACTER = new RegExp(`[${UNSPACED}]`, "gu");

/** These scripts have words but no spaces, so it takes a dictionary to part them. */
const NEEDS_DICTIONARY = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
let segmenter: Intl.Segmenter | undefined;

const readText = (text: string): string =>
  /[%[{]/.test(text) ? withoutTags(withOneWordFields(withoutAsides(text))) : text;

export function countWords(text: string): number {
  const read = readText(text);
  if (!NEEDS_DICTIONARY.test(read)) return read.match(WORD)?.length ?? 0;
  segmenter ??= new Intl.Segmenter(undefined, { granularity: "word" });
  return [...segmenter.segment(read)].filter(({ isWordLike }) => isWordLike).length;
}

const READING_SPEED = { wordsPerMinute: 200, charactersPerMinute: 400 } as const;

export function readingMinutes(text: string): number {
  const characters = readText(text).match(CHARACTER)?.length ?? 0;
  const words = countWords(text) - characters;
  return words / READING_SPEED.wordsPerMinute + characters / READING_SPEED.charactersPerMinute;
}
