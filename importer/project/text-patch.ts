import { diffLines } from "diff";
import type * as Y from "yjs";
import { plainText, type TextRun } from "../../graph-model/index.ts";

export interface Splice {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** Whether two pieces of plain data are equal. */
export const isSame = (left: unknown, right: unknown): boolean => JSON.stringify(left) === JSON.stringify(right);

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

const isLowSurrogate = (text: string, at: number): boolean => (text.charCodeAt(at) & 0xfc00) === 0xdc00;

/** The one change that turns a text into another. It never splits a surrogate pair, which Yjs would destroy. */
export function spliceBetween(before: string, after: string): Splice {
  const shortest = Math.min(before.length, after.length);
  let from = 0;
  while (from < shortest && before[from] === after[from]) from++;
  if (from > 0 && isLowSurrogate(before, from)) from--;
  let tail = 0;
  while (tail < shortest - from && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (tail > 0 && isLowSurrogate(before, before.length - tail)) tail--;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

const MOST_CHANGED_LINES = 2000;

function splicesBetween(before: string, after: string): Splice[] {
  const parts = diffLines(before, after, { maxEditLength: MOST_CHANGED_LINES });
  if (!parts) return [spliceBetween(before, after)];
  const splices: Splice[] = [];
  let [offset, removed, added] = [0, "", ""];
  for (const part of [...parts, { value: "", added: false, removed: false }]) {
    if (part.added) added += part.value;
    else if (part.removed) removed += part.value;
    else {
      const { from, to, insert } = spliceBetween(removed, added);
      if (removed !== added) splices.push({ from: offset + from, to: offset + to, insert });
      [offset, removed, added] = [offset + removed.length + part.value.length, "", ""];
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

/** Makes a shared text equal to the runs while touching little, so that typing elsewhere in it survives. */
export function patchText(text: Y.Text, runs: readonly TextRun[]): void {
  const [before, after] = [text.toString(), plainText(runs)];
  for (const { from, to, insert } of before === after ? [] : splicesBetween(before, after).reverse()) {
    text.delete(from, to - from);
    text.insert(from, insert, {});
  }
  const [present, wanted] = [marksOf(text.toDelta()), marksOf(runs)];
  if (isSame(present, wanted)) return;
  for (const { at, length } of present) text.format(at, length, { eol: null, bytes: null });
  for (const { at, length, attributes } of wanted) text.format(at, length, attributes);
}
