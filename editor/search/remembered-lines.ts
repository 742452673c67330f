import {
  isTranslationPath,
  type Place,
  perSection,
  placeOf,
  type Story,
  walk,
  withoutTags,
} from "../../graph-model/index.ts";

/** Without case, accents or punctuation, which nobody remembers. */
const plain = (text: string): string =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]|['’]/g, "")
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, " ")
    .trim();

const linesOf = perSection(({ statements }) => {
  const lines: { text: string; key: string; line: number }[] = [];
  const add = (value: string, line: number): void => {
    const text = withoutTags(value);
    lines.push({ text, key: plain(text), line });
  };
  walk(statements, (statement) => {
    if (statement.kind === "say")
      for (const { value } of statement.parts) add(value, statement.span.line);
    if (statement.kind === "menu")
      for (const { text, span } of statement.choices) add(text.value, span.line);
  });
  return lines;
});

const MOST_FOUND = 20;

/**
 * The lines and choices that someone may mean by a few words: those with the phrase, then those
 * with every word, and of four words or more, those with all but one.
 */
export function rememberedLines(story: Story, typed: string): (Place & { text: string })[] {
  const phrase = plain(typed);
  if (phrase.length < (/[\u2e80-\uffff]/.test(phrase) ? 2 : 3)) return [];
  const words = phrase.split(" ");
  const ranks: (Place & { text: string })[][] = [[], [], []];
  for (const { path, sections } of story.files) {
    for (const section of isTranslationPath(path) ? [] : sections) {
      for (const { text, key, line } of linesOf(section)) {
        let lacking = 0;
        for (const word of words) if (!key.includes(word) && ++lacking > 1) break;
        if (lacking > (words.length >= 4 ? 1 : 0)) continue;
        const rank = ranks[lacking > 0 ? 2 : key.includes(phrase) ? 0 : 1] ?? [];
        if (rank.length < MOST_FOUND) rank.push({ text, ...placeOf(story, section, line) });
      }
      if (ranks[0]?.length === MOST_FOUND) return ranks[0];
    }
  }
  return ranks.flat().slice(0, MOST_FOUND);
}
