import { diffArrays, diffWordsWithSpace } from "diff";
import { similarity } from "../../graph-model/index.ts";

export interface Part {
  readonly text: string;
  readonly changed: boolean;
}

export type Row =
  | { readonly kind: "same" | "removed" | "added"; readonly parts: readonly Part[] }
  | { readonly kind: "skipped"; readonly count: number };

const CONTEXT = 2;
const MOST_EDITS = 2000;
const LOOK_AHEAD = 8;
const ALIKE = 0.6;

const linesOf = (text: string): string[] =>
  text.trim() === "" ? [] : text.replace(/^\n+|\n+$/g, "").split("\n");
const whole = (kind: "same" | "removed" | "added", text: string): Row => ({
  kind,
  parts: [{ text, changed: false }],
});

function unchanged(lines: readonly string[], isFirst: boolean, isLast: boolean): Row[] {
  const head = isFirst ? 0 : CONTEXT;
  const tail = isLast ? 0 : CONTEXT;
  const rows = lines.map((line) => whole("same", line));
  const count = rows.length - head - tail;
  return count > 1 ? rows.toSpliced(head, count, { kind: "skipped", count }) : rows;
}

/** For each removed line, the index of the added one that it became, or -1. */
function partnersOf(removed: readonly string[], added: readonly string[]): number[] {
  if (removed.length === added.length) return removed.map((_, at) => at);
  let next = 0;
  return removed.map((line) => {
    const ahead = added.slice(next, next + LOOK_AHEAD);
    const found = ahead.findIndex((other) => similarity(line.trim(), other.trim()) >= ALIKE);
    if (found < 0) return -1;
    next += found + 1;
    return next - 1;
  });
}

/** Lines that were reworded show which words changed. */
function replaced(removed: readonly string[], added: readonly string[]): Row[] {
  const rows = {
    removed: removed.map((line) => whole("removed", line)),
    added: added.map((line) => whole("added", line)),
  };
  for (const [from, to] of partnersOf(removed, added).entries()) {
    const words =
      to >= 0 && diffWordsWithSpace(removed[from] ?? "", added[to] ?? "", { maxEditLength: 200 });
    if (!words) continue;
    const side = (kind: "removed" | "added"): Row => ({
      kind,
      parts: words
        .filter((part) => part[kind] || !(part.added || part.removed))
        .map((part) => ({ text: part.value, changed: part[kind] })),
    });
    rows.removed[from] = side("removed");
    rows.added[to] = side("added");
  }
  return [...rows.removed, ...rows.added];
}

export function diffRows(before: string, after: string): Row[] {
  const old = linesOf(before);
  const now = linesOf(after);
  const parts = diffArrays(old, now, { maxEditLength: MOST_EDITS });
  if (!parts) return replaced(old, now);
  return parts.flatMap(({ value, added, removed }, at) => {
    if (removed) return replaced(value, parts[at + 1]?.added ? (parts[at + 1]?.value ?? []) : []);
    if (added) return parts[at - 1]?.removed ? [] : replaced([], value);
    return unchanged(value, at === 0, at === parts.length - 1);
  });
}
