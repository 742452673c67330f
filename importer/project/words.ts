import { diffArrays } from "diff";
import { BACKSLASH_ESCAPE, PROSE_MARKS } from "../../graph-model/index.ts";

/** A word, an escape, or any other single character. */
export interface Token {
  readonly text: string;
  readonly isWord: boolean;
}

const WORD = /[\p{L}\p{M}\p{N}_]+(?:['’][\p{L}\p{M}\p{N}_]+)*/u;
const DOUBLED_MARK = [...PROSE_MARKS].map((mark) => `[${mark.replace("[", "\\[")}]{2}`).join("|");
const TOKEN = new RegExp(`(${WORD.source})|${BACKSLASH_ESCAPE.source}|${DOUBLED_MARK}|.`, "gsu");
/** Scripts that put no spaces between words. */
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const MOST_CHANGED_TOKENS = 1000;
let segmenter: Intl.Segmenter | undefined;

export const isUnspaced = (text: string): boolean => UNSPACED.test(text);

function splitUnspaced(run: string): string[] {
  segmenter ??= new Intl.Segmenter("und", { granularity: "word" });
  return Array.from(segmenter.segment(run), ({ segment }) => segment);
}

export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  const mayBeUnspaced = UNSPACED.test(source);
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(source); match; match = TOKEN.exec(source)) {
    const isWord = match[1] !== undefined;
    if (isWord && mayBeUnspaced && UNSPACED.test(match[0]))
      for (const text of splitUnspaced(match[0])) tokens.push({ text, isWord });
    else tokens.push({ text: match[0], isWord });
  }
  return tokens;
}

export const wordsOf = (source: string): string[] =>
  tokensOf(source).flatMap(({ text, isWord }) => (isWord ? text : []));

/** The tokens `from` to `to` of the older text became `tokens`. */
export interface WordChange {
  readonly from: number;
  readonly to: number;
  readonly tokens: readonly Token[];
}

const isSpace = ({ text }: Token): boolean => text.trim() === "";

/** Changed words with only spaces between them are one change, since they are one phrase. */
export function wordChanges(before: readonly Token[], after: readonly Token[]): WordChange[] {
  const parts = diffArrays(
    before.map(({ text }) => text),
    after.map(({ text }) => text),
    { maxEditLength: MOST_CHANGED_TOKENS },
  );
  if (!parts) return [{ from: 0, to: before.length, tokens: after }];
  const spans: { from: number; to: number; start: number; end: number }[] = [];
  let old = 0;
  let now = 0;
  for (const { added, removed, count } of parts) {
    const last = spans.at(-1);
    const isSamePhrase = last !== undefined && before.slice(last.to, old).every(isSpace);
    if ((added || removed) && !isSamePhrase)
      spans.push({ from: old, to: old, start: now, end: now });
    if (!added) old += count;
    if (!removed) now += count;
    if (added || removed) Object.assign(spans.at(-1) ?? {}, { to: old, end: now });
  }
  return spans.map(({ from, to, start, end }) => ({ from, to, tokens: after.slice(start, end) }));
}
