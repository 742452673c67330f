import type { LanguageCode } from "./choices.ts";
import table from "./words.tsv?raw";

/** The template's English in another language. `words.tsv` has a column for each. */
export function wordsIn(language: LanguageCode): (english: string) => string {
  const [codes = [], ...rows] = table.split(/\r?\n/).map((row) => row.split("\t"));
  const words = new Map(rows.map((row) => [row[0], row[codes.indexOf(language)]]));
  return (english) => {
    const word = words.get(english);
    if (!word) throw new Error(`words.tsv has no "${english}" for ${language}.`);
    return word;
  };
}
