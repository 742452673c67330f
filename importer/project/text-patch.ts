import { diffLines } from "diff";
import type * as Y from "yjs";
import { Matching, plainText, similarity, type TextRun } from "../../graph-model/index.ts";
import { tokensOf, wordChanges } from "./words.ts";

export interface Splice {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** Whether two pieces of plain data are equal. */
export const isSame = (left: unknown, right: unknown): boolean =>
  JSON.stringify(left) === JSON.stringify(right);

/** The same text in as few runs as it can have, so that equal texts have equal runs. */
export function joinRuns(runs: readonly TextRun[]): TextRun[] {
  const joined: TextRun[] = [];
  for (const { insert, attributes } of runs) {
    const last = joined.at(-1);
    if (last && isSame(last.attributes, attributes))
      joined[joined.length - 1] = { ...last, insert: last.insert + insert };
    else if (insert !== "") joined.push(attributes ? { insert, attributes } : { insert });
  }
  return joined;
}

const isLowSurrogate = (text: string, at: number): boolean =>
  (text.charCodeAt(at) & 0xfc00) === 0xdc00;

/** Long texts are compared this many characters at a time, which is far quicker than one. */
const STRIDE = 512;

/**
 * The one change that turns a text into another. It never splits a surrogate pair, which Yjs would
 * destroy.
 */
export function spliceBetween(before: string, after: string): Splice {
  const shortest = Math.min(before.length, after.length);
  let from = 0;
  const startsAlike = (at: number): boolean =>
    before.slice(at, at + STRIDE) === after.slice(at, at + STRIDE);
  while (from + STRIDE <= shortest && startsAlike(from)) from += STRIDE;
  while (from < shortest && before[from] === after[from]) from++;
  if (from > 0 && isLowSurrogate(before, from)) from--;
  let tail = 0;
  const last = (text: string): string => text.slice(-tail - STRIDE, text.length - tail);
  while (tail + STRIDE <= shortest - from && last(before) === last(after)) tail += STRIDE;
  while (tail < shortest - from && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (tail > 0 && isLowSurrogate(before, before.length - tail)) tail--;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

const MOST_CHANGED_LINES = 2000;
const MOST_REWORDED_LINES = 20;
const LEAST_LIKENESS = 0.5;

/** The changes that turn one line into another, which leave alone the words between them. */
export function lineSplices(before: string, after: string): Splice[] {
  const tokens = tokensOf(before);
  const offsets = [0];
  for (const { text } of tokens) offsets.push((offsets.at(-1) ?? 0) + text.length);
  return wordChanges(tokens, tokensOf(after)).map((change) => {
    const start = offsets[change.from] ?? 0;
    const words = change.tokens.map(({ text }) => text).join("");
    const { from, to, insert } = spliceBetween(before.slice(start, offsets[change.to]), words);
    return { from: start + from, to: start + to, insert };
  });
}

/** The old and new lines that are rewordings of each other, as their numbers, in order. */
function rewordedLines(olds: readonly string[], news: readonly string[]): [number, number][] {
  if (olds.length === news.length) return olds.map((_, at) => [at, at]);
  const matching = new Matching(olds.keys(), news.keys());
  const likeness = (old: number, next: number): number =>
    similarity(olds[old]?.trim() ?? "", news[next]?.trim() ?? "");
  matching.pairByLikeness(matching.oldsLeft, matching.newsLeft, likeness, LEAST_LIKENESS);
  const inOrder: [number, number][] = [];
  for (const [old, next] of matching.pairs)
    if (inOrder.every(([one, other]) => one < old === other < next)) inOrder.push([old, next]);
  return inOrder.sort(([one], [other]) => one - other);
}

/**
 * Reworded lines change by word, so that a teammate's typing in them can be merged by word. The
 * lines between them go and come whole, so that typing in one does not land in another.
 */
function blockSplices(removed: string, added: string): Splice[] {
  const [olds = [], news = []] = [removed, added].map(
    (text) => text.match(/[^\n]*\n|[^\n]+/g) ?? [],
  );
  if (Math.max(olds.length, news.length) > MOST_REWORDED_LINES)
    return [spliceBetween(removed, added)];
  const splices: Splice[] = [];
  const offsetOf = (line: number): number => olds.slice(0, line).join("").length;
  let doneOld = 0;
  let doneNew = 0;
  for (const [old, next] of [...rewordedLines(olds, news), [olds.length, news.length] as const]) {
    const insert = news.slice(doneNew, next).join("");
    if (old > doneOld || insert)
      splices.push({ from: offsetOf(doneOld), to: offsetOf(old), insert });
    for (const splice of lineSplices(olds[old] ?? "", news[next] ?? ""))
      splices.push(shifted(splice, offsetOf(old)));
    doneOld = old + 1;
    doneNew = next + 1;
  }
  return splices;
}

const shifted = ({ from, to, insert }: Splice, by: number): Splice => ({
  from: from + by,
  to: to + by,
  insert,
});

function splicesBetween(before: string, after: string): Splice[] {
  const parts = diffLines(before, after, { maxEditLength: MOST_CHANGED_LINES });
  if (!parts) return [spliceBetween(before, after)];
  const splices: Splice[] = [];
  let offset = 0;
  let removed = "";
  let added = "";
  for (const part of [...parts, { value: "", added: false, removed: false }]) {
    if (part.added) added += part.value;
    else if (part.removed) removed += part.value;
    else {
      if (removed !== added)
        splices.push(...blockSplices(removed, added).map((splice) => shifted(splice, offset)));
      offset += removed.length + part.value.length;
      removed = added = "";
    }
  }
  return splices;
}

function marksOf(runs: readonly TextRun[]): { at: number; length: number; attributes: object }[] {
  let end = 0;
  return joinRuns(runs).flatMap(({ insert, attributes }) => {
    end += insert.length;
    return attributes ? [{ at: end - insert.length, length: insert.length, attributes }] : [];
  });
}

/**
 * Makes a shared text equal to the runs while touching little, so that typing elsewhere in it
 * survives.
 */
export function patchText(text: Y.Text, runs: readonly TextRun[]): void {
  const before = text.toString();
  const after = plainText(runs);
  for (const { from, to, insert } of before === after
    ? []
    : splicesBetween(before, after).reverse()) {
    text.delete(from, to - from);
    text.insert(from, insert, {});
  }
  const present = marksOf(text.toDelta());
  const wanted = marksOf(runs);
  if (isSame(present, wanted)) return;
  for (const { at, length } of present) text.format(at, length, { eol: null, bytes: null });
  for (const { at, length, attributes } of wanted) text.format(at, length, attributes);
}
