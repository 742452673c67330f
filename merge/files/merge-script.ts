import { diffArrays } from "diff";
import {
  cutRuns,
  needsNewline,
  plainText,
  type SavedText,
  type TextRun,
} from "../../graph-model/index.ts";
import { isSame, joinRuns } from "../../importer/index.ts";
import { mergeWords } from "../wording/merge-words.ts";

export const CONFLICT_MARK =
  "# Conflict: this changed on disk and in Forkline at once. Forkline had:";

/**
 * The comment's last line says which lines the disk has instead, so that either version can be
 * chosen.
 */
const diskNote = (count: number): string =>
  count === 1
    ? "# The disk has the line below instead."
    : `# The disk has the ${count} lines below instead.`;

export function readDiskNote(comment: string): number | null {
  const count = Number(/\d+/.exec(comment)?.[0] ?? 1);
  return comment === diskNote(count) ? count : null;
}

interface Line {
  readonly text: string;
  readonly runs: TextRun[];
}

/** Lines `from` to `to` of the base became `lines`. */
interface Hunk {
  readonly from: number;
  readonly to: number;
  readonly lines: readonly Line[];
  readonly side: "ours" | "theirs";
}

function linesOf({ runs }: SavedText): Line[] {
  const texts = plainText(runs).match(/[^\n]*\n|[^\n]+/g) ?? [];
  return cutRuns(
    joinRuns(runs),
    texts.map((text) => text.length),
  ).map((piece, index) => ({ text: texts[index] ?? "", runs: piece }));
}

const textOf = (lines: readonly Line[]): string => lines.map((line) => line.text).join("");
const lineOf = (text: string): Line => ({ text, runs: [{ insert: text }] });
const MOST_CHANGED_LINES = 5000;

interface Comparison {
  readonly hunks: Hunk[];
  /** This side's copy of each line of the base that it kept. It may end differently. */
  readonly kept: Map<number, Line | undefined>;
}

function compare(base: readonly Line[], changed: readonly Line[], side: Hunk["side"]): Comparison {
  const bare = (lines: readonly Line[]): string[] =>
    lines.map((line) => line.text.replace(/\n$/, ""));
  const parts = diffArrays(bare(base), bare(changed), { maxEditLength: MOST_CHANGED_LINES });
  const { hunks, kept }: Comparison = { hunks: [], kept: new Map() };
  if (!parts) return { hunks: [{ from: 0, to: base.length, lines: changed, side }], kept };
  let from = 0;
  let to = 0;
  let first = 0;
  let last = 0;
  for (const { added, removed, count } of [...parts, { added: false, removed: false, count: 0 }]) {
    if (added) last += count;
    else if (removed) to += count;
    else {
      const lines = changed.slice(first, last);
      // Rewordings of neighbouring lines are separate changes, so each merges by itself.
      if (lines.length !== to - from) hunks.push({ from, to, lines, side });
      else
        for (const [at, line] of lines.entries())
          hunks.push({ from: from + at, to: from + at + 1, lines: [line], side });
      for (let at = 0; at < count; at++) kept.set(to + at, changed[last + at]);
      from = to += count;
      first = last += count;
    }
  }
  return { hunks, kept };
}

/**
 * Two rewordings of one string merge when they change different words. Code that both changed may
 * not mean either's.
 */
function mergeWithinLine(base: string, ours: string, theirs: string): string | null {
  const [was, mine, other] = [base, ours, theirs].map((line) =>
    /^([^"#\n]*")((?:\\.|[^"\\\n])*)(".*\n?)$/.exec(line),
  );
  if (!was || !mine || !other) return null;
  const code = (part: number): string | null | undefined =>
    was[part] === mine[part] || mine[part] === other[part]
      ? other[part]
      : was[part] === other[part]
        ? mine[part]
        : null;
  const parts = [code(1), mergeWords(was[2] ?? "", mine[2] ?? "", other[2] ?? "", false), code(3)];
  return parts.includes(null) ? null : parts.join("");
}

function contains(whole: readonly Line[], part: readonly Line[]): boolean {
  let found = 0;
  for (const { text } of whole) if (text.trimEnd() === part[found]?.text.trimEnd()) found++;
  return found === part.length;
}

const DEFINITION =
  /^\s*(?:(?:label|define|default|screen|transform)\s+[^\s(:=]+|translate\s+\w+\s+(?!strings\b)[\w.]+|old\s+".*")/;

/** The start of a line that defines something, up to its name. */
export const definedName = (line: string): string | undefined => DEFINITION.exec(line)?.[0].trim();

/** Both sides' additions at one place, unless they define the same thing. */
function joinAdditions(ours: readonly Line[], theirs: readonly Line[]): readonly Line[] | null {
  if (contains(ours, theirs)) return ours;
  if (contains(theirs, ours)) return theirs;
  const namesOf = (lines: readonly Line[]): string[] =>
    lines.flatMap(({ text }) => definedName(text) ?? []);
  const taken = new Set(namesOf(theirs));
  if (namesOf(ours).some((name) => taken.has(name))) return null;
  // Lines that continue the label above go before either side's new labels.
  const [mine, other] = [ours, theirs].map((lines) => {
    const top = lines.findIndex(({ text }) => /^\S/.test(text));
    return top < 0
      ? lines.length
      : lines.slice(0, top).findLastIndex(({ text }) => text.trim() !== "") + 1;
  });
  return [
    ...ours.slice(0, mine),
    ...theirs.slice(0, other),
    ...ours.slice(mine),
    ...theirs.slice(other),
  ];
}

function settle(
  base: readonly Line[],
  ours: readonly Line[],
  theirs: readonly Line[],
): readonly Line[] {
  if (textOf(ours).trimEnd() === textOf(theirs).trimEnd() || textOf(ours).trim() === "")
    return theirs;
  const joined = base.length === 0 ? joinAdditions(ours, theirs) : null;
  if (joined) return joined;
  const merged = mergeWithinLine(textOf(base), textOf(ours), textOf(theirs));
  if (merged !== null) return [lineOf(merged)];
  const indent = /^[ \t]*/.exec((theirs[0] ?? ours[0])?.text ?? "")?.[0] ?? "";
  const kept = ours.map(({ text }) =>
    lineOf(`${indent}#| ${text.startsWith(indent) ? text.slice(indent.length) : text}`),
  );
  const note = theirs.length > 0 ? [lineOf(`${indent}${diskNote(theirs.length)}\n`)] : [];
  return [lineOf(`${indent}${CONFLICT_MARK}\n`), ...kept, ...note, ...theirs];
}

function applied(base: readonly Line[], from: number, to: number, hunks: readonly Hunk[]): Line[] {
  let at = from;
  const lines = hunks.flatMap((hunk) => {
    const piece = [...base.slice(at, hunk.from), ...hunk.lines];
    at = hunk.to;
    return piece;
  });
  return [...lines, ...base.slice(at, to)];
}

/**
 * Merges the document's version of a file (`ours`) with the disk's, given the version that both
 * came from. Where both changed the same lines, the disk's stand and ours stay above them as
 * comments.
 */
export function mergeScript(base: SavedText, ours: SavedText, theirs: SavedText): SavedText {
  const format = isSame(theirs.format, base.format) ? ours.format : theirs.format;
  if (isSame(joinRuns(ours.runs), joinRuns(base.runs))) return { format, runs: theirs.runs };
  if (isSame(joinRuns(theirs.runs), joinRuns(base.runs))) return { format, runs: ours.runs };
  const lines = linesOf(base);
  const mine = compare(lines, linesOf(ours), "ours");
  const other = compare(lines, linesOf(theirs), "theirs");
  const original = lines.map(
    (line, at) =>
      [other.kept.get(at), mine.kept.get(at)].find((kept) => kept && !isSame(kept, line)) ?? line,
  );
  const hunks = [...mine.hunks, ...other.hunks];
  const groups: { from: number; to: number; hunks: Hunk[] }[] = [];
  for (const hunk of hunks.sort((a, b) => a.from - b.from || a.to - b.to)) {
    const group = groups.at(-1);
    if (group && (hunk.from < group.to || (hunk.to === group.to && hunk.from === group.from))) {
      group.hunks.push(hunk);
      group.to = Math.max(group.to, hunk.to);
    } else groups.push({ from: hunk.from, to: hunk.to, hunks: [hunk] });
  }
  const settled = groups.map(({ from, to, hunks }): Hunk => {
    const sideOf = (side: Hunk["side"]): Line[] =>
      applied(
        original,
        from,
        to,
        hunks.filter((hunk) => hunk.side === side),
      );
    const [only] = hunks.length === 1 ? hunks : [];
    return (
      only ?? {
        from,
        to,
        side: "ours",
        lines: settle(original.slice(from, to), sideOf("ours"), sideOf("theirs")),
      }
    );
  });
  const runs = applied(original, 0, original.length, settled).flatMap((line, index, all) =>
    index + 1 < all.length && needsNewline(line.text)
      ? [...line.runs, { insert: "\n" }]
      : line.runs,
  );
  return { format, runs };
}
