// How two contents of one script relate. Bytes are compared as they are, so any encoding will do.

import { groupBy } from "../../graph-model/index.ts";

const bufferOf = (data: Uint8Array): Buffer =>
  Buffer.from(data.buffer, data.byteOffset, data.length);

/** Without blank lines, indentation and line ends, which editors change freely. */
export function linesIn(data: Uint8Array | null | undefined): string[] {
  const text = data ? bufferOf(data).toString("latin1") : "";
  return text
    .replace(/^\xef\xbb\xbf|\0/g, "")
    .split("\n")
    .flatMap((line) => line.trim() || []);
}

const endsLine = (data: Uint8Array): boolean => data.at(-1) === 0x0a;

/** What follows `start` in `data`, or null if `data` starts otherwise. */
export function restAfter(start: Uint8Array, data: Uint8Array): Uint8Array | null {
  return bufferOf(data).subarray(0, start.length).equals(start)
    ? data.subarray(start.length)
    : null;
}

/** How many lines one has that the other lacks. */
export function distance(left: readonly string[], right: readonly string[]): number {
  const surplus = new Map<string, number>();
  for (const line of left) surplus.set(line, (surplus.get(line) ?? 0) + 1);
  for (const line of right) surplus.set(line, (surplus.get(line) ?? 0) - 1);
  return [...surplus.values()].reduce((sum, count) => sum + Math.abs(count), 0);
}

/** Whether every byte of `before` is still in `after`, in order. */
export function isOnlyAddedTo(before: Uint8Array, after: Uint8Array): boolean {
  let found = 0;
  for (const byte of after) if (byte === before[found]) found++;
  return found === before.length;
}

/**
 * - `same`: it ends as it did, so whoever wrote it got to the end.
 * - `other`: its end is new, and more may follow.
 * - `short`: it stops early, as a file does that is half-written, or whose end someone has deleted.
 * - `broken`: it is empty, or stops inside a line that it used to have.
 */
export type FileEnding = "same" | "other" | "short" | "broken";

export function endingOf(before: Uint8Array | undefined, after: Uint8Array): FileEnding {
  const was = linesIn(before);
  const is = linesIn(after);
  const last = is.at(-1);
  if (!before || was.length === 0) return "other";
  // Some programs set a file's length first, and fill it afterwards.
  if (last === undefined || after.at(-1) === 0) return "broken";
  // Every label may end in `return`, so the comparison starts at a line that occurs once.
  const copies = groupBy(was, (line) => line);
  const landmark = was.findLastIndex((line) => copies.get(line)?.length === 1);
  const end = was.slice(Math.max(landmark, 0));
  if (end.every((line, index) => line === is[is.length - end.length + index])) return "same";
  if (is.length >= was.length && (endsLine(after) || !endsLine(before))) return "other";
  if (endsLine(after) || was.includes(last)) return "short";
  const isInString = is.length < was.length && last.split('"').length % 2 === 0;
  return isInString || was.some((line) => line.startsWith(last)) ? "broken" : "short";
}
