import type { Emphasis, Run, Words } from "./shape.ts";

export const spelled = (words: Words): string => words.map(({ text }) => text).join("");

export const hasWords = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);

/** The offsets are those of `spelled(words)`. */
export function sliceWords(words: Words, from: number, to = Infinity): Run[] {
  const sliced: Run[] = [];
  let start = 0;
  for (const run of words) {
    if (start >= to) break;
    const text = run.text.slice(Math.max(0, from - start), to - start);
    if (text) sliced.push({ ...run, text });
    start += run.text.length;
  }
  return sliced;
}

/** Without space at its ends, and with one space wherever there were several, or a tab. */
export function tidyWords(words: Words): Run[] {
  let isAfterSpace = true;
  const single = words.map((run) => {
    // Word processors scatter no-break spaces. Only French punctuation needs them.
    const text = run.text
      .replace(/(?<!«)\u00a0(?![?!:;»])/g, " ")
      .replace(/[ \p{Cc}\u2028\u2029]+/gu, " ")
      .replaceAll("\ufeff", "");
    const kept = isAfterSpace ? text.replace(/^ /, "") : text;
    if (kept) isAfterSpace = kept.endsWith(" ");
    return { ...run, text: kept };
  });
  const text = spelled(single);
  return sliceWords(single, text.length - text.trimStart().length, text.trimEnd().length);
}

/** How many columns a text takes. Chinese, Japanese and Korean characters take two. */
export const widthOf = (text: string): number =>
  text.length + (text.match(/[\u2e80-\ud7a3\uff01-\uff60]/g)?.length ?? 0);

export const EMPHASIS_OF_HTML = new Map<string, Emphasis>([
  ["em", "i"],
  ["i", "i"],
  ["strong", "b"],
  ["b", "b"],
  ["u", "u"],
  ["s", "s"],
  ["del", "s"],
]);

/** The marks that a format puts around emphasized words. Longer marks come first. */
export type EmphasisMarks = readonly (readonly [mark: string, emphasis: Emphasis])[];

/** Where a mark opens and closes, in a text in which what cannot be a mark is blanked out. */
function pairsOf(text: string, mark: string): [open: number, close: number][] {
  const pairs: [number, number][] = [];
  let open = -1;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + mark.length)) {
    const before = text.charAt(at - 1);
    const after = text.charAt(at + mark.length);
    // Underscores inside a word, and the slashes of an address, are themselves.
    const isInWord = (beside: string): boolean => mark[0] === "_" && /[\p{L}\p{N}_]/u.test(beside);
    if (mark === "//" && before === ":") continue;
    const closes = open >= 0 && at > open + mark.length && /\S/.test(before) && !isInWord(after);
    if (closes && hasWords(text.slice(open, at))) {
      pairs.push([open, at]);
      open = -1;
    } else if (/\S/.test(after) && !isInWord(before)) open = at;
  }
  return pairs;
}

/** Turns pairs of marks into emphasis. `escapes` finds each backslash that keeps a mark plain. */
export function withEmphasis(words: Words, marks: EmphasisMarks, escapes?: RegExp): Words {
  const whole = spelled(words);
  if (!marks.some(([mark]) => whole.includes(mark)) && !whole.includes("\\")) return words;
  const characters = words.flatMap((run) =>
    run.text.split("").map((text) => ({
      run,
      text,
      seen: run.variable ? "x" : text,
      emphasis: run.emphasis ?? [],
    })),
  );
  const hide = (from: number, length: number, remove: boolean): void => {
    for (const character of characters.slice(from, from + length)) {
      character.seen = "\0";
      if (remove) character.text = "";
    }
  };
  for (const { index } of escapes ? whole.matchAll(escapes) : []) {
    hide(index, 1, true);
    hide(index + 1, 1, false);
  }
  for (const [mark, emphasis] of marks) {
    for (const [open, close] of pairsOf(characters.map(({ seen }) => seen).join(""), mark)) {
      hide(open, mark.length, true);
      hide(close, mark.length, true);
      for (const character of characters.slice(open, close))
        character.emphasis = [...character.emphasis, emphasis];
    }
  }
  const runs: Run[] = [];
  let source: Run | undefined;
  for (const { run, text, emphasis } of characters) {
    const last = runs.at(-1);
    if (last && run === source && String(last.emphasis) === String(emphasis))
      runs[runs.length - 1] = { ...last, text: last.text + text };
    else runs.push({ ...run, text, emphasis });
    source = run;
  }
  return runs.filter(({ text }) => text);
}
