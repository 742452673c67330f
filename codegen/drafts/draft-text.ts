import {
  type Emphasis,
  sliceWords,
  spelled,
  tidyWords,
  type Words,
  widthOf,
} from "../../importer/index.ts";

/** About what three lines of a text box hold. */
const ROOM = 240;
/** A paragraph that is only a little too long is better left whole. */
const LONGEST_WHOLE = 300;

/** The end of a sentence, but not of "Mr." or of an initial. */
const SENTENCE_END =
  /(?<!(?:^|[^\p{L}])\p{Lu}\p{Ll}{0,2})[.!?…]{1,3}["'”’»)]{0,2} (?!\p{Ll})|[。！？]{1,3}[”」』]?/gu;

/** Cuts a long paragraph between sentences, so that each part fits a text box. */
export function boxfuls(words: Words): Words[] {
  const text = spelled(words);
  if (widthOf(text) <= LONGEST_WHOLE) return [words];
  const ends = [...text.matchAll(SENTENCE_END)].map((found) => found.index + found[0].length);
  const cuts = [0];
  for (const [at, end] of ends.entries()) {
    const withNext = text.slice(cuts.at(-1), ends[at + 1] ?? text.length);
    if (widthOf(withNext) > ROOM && end < text.length) cuts.push(end);
  }
  return cuts.map((from, at) => tidyWords(sliceWords(words, from, cuts[at + 1])));
}

/** Words as the engine's text. `literal` escapes plain words, and `field` shows a variable. */
export function engineTextOf(
  words: Words,
  literal: (text: string) => string,
  field: (variable: string) => string,
): string {
  let text = "";
  let plain = "";
  const open: Emphasis[] = [];
  const add = (markup: string): void => {
    text += literal(plain) + markup;
    plain = "";
  };
  for (const run of [...words, { text: "" }]) {
    const wanted = run.emphasis ?? [];
    while (open.some((tag) => !wanted.includes(tag))) add(`{/${open.pop()}}`);
    for (const tag of wanted) {
      if (open.includes(tag)) continue;
      open.push(tag);
      add(`{${tag}}`);
    }
    if (run.variable) add(field(run.variable));
    else plain += run.text;
  }
  add("");
  return text;
}
