import { diffArrays, diffWordsWithSpace } from "diff";

export interface Part {
  readonly text: string;
  readonly changed: boolean;
}

export type Row =
  | { readonly kind: "same" | "removed" | "added"; readonly parts: readonly Part[] }
  | { readonly kind: "skipped"; readonly count: number };

const CONTEXT = 2;
const MOST_EDITS = 2000;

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

/** Lines that were reworded one for one show which words changed. */
function replaced(removed: readonly string[], added: readonly string[]): Row[] {
  const words = removed.map((line, at) =>
    removed.length === added.length
      ? diffWordsWithSpace(line, added[at] ?? "", { maxEditLength: 200 })
      : undefined,
  );
  const side = (kind: "removed" | "added", lines: readonly string[]): Row[] =>
    lines.map((line, at) => {
      const own = words[at]?.filter((part) => part[kind] || !(part.added || part.removed));
      return own
        ? { kind, parts: own.map((part) => ({ text: part.value, changed: part[kind] })) }
        : whole(kind, line);
    });
  return [...side("removed", removed), ...side("added", added)];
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
