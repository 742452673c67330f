import {
  groupBy,
  type ParsedSection,
  perFile,
  perSection,
  type Story,
} from "../../graph-model/index.ts";
import { CONFLICT_MARK, readDiskNote } from "../files/merge-script.ts";
import { isCode, KEPT_PREFIX, type Line, linesOf } from "../lines.ts";
import { type GitConflict, gitConflictsIn } from "./git-conflicts.ts";

/**
 * A conflict is a comment in the script, so it survives an export and can be settled in any editor.
 */
export const MARKS = {
  rival: "# Conflict: two people changed the line below at once. The other version was:",
  orphan: "# Conflict: one person deleted this while another wrote in it:",
  misfit: "# Conflict: edits that were made at once left no place for this:",
  revived: "# Conflict: one person deleted this label while another wrote in it, so it was kept.",
  doubled: "# Conflict: two people made a label of this name at once, so this one was renamed.",
  disk: CONFLICT_MARK,
} as const;

type MarkedKind = keyof typeof MARKS;

const KINDS = new Map(
  Object.entries(MARKS).map(([kind, mark]) => [mark as string, kind as MarkedKind]),
);

/** Who wrote what a conflict is about, and whose edit met it. Either may be unknown. */
export interface People {
  readonly writer?: string | undefined;
  readonly other?: string | undefined;
}

/** What the other person did, as the comment's last line says it. */
const DEEDS: Partial<Record<MarkedKind, string>> = {
  rival: "The line below is by",
  orphan: "Deleted by",
  revived: "Deleted by",
  doubled: "The other label is by",
};
const NAME = '("(?:\\\\.|[^"\\\\])*"|someone)';
const CREDIT = new RegExp(
  `^# Written by ${NAME}\\.(?: (?:${Object.values(DEEDS).join("|")}) ${NAME}\\.)?$`,
);

function printCredit(kind: MarkedKind, indent: string, { writer, other }: People): string {
  const print = (name: string | undefined): string =>
    name ? JSON.stringify(name.toWellFormed()) : "someone";
  const deed = DEEDS[kind] ? ` ${DEEDS[kind]} ${print(other)}.` : "";
  return writer || (deed && other) ? `${indent}# Written by ${print(writer)}.${deed}\n` : "";
}

function readCredit(code: string): People | null {
  const [found, ...names] = CREDIT.exec(code) ?? [];
  try {
    const [writer, other] = names.map((name) =>
      name?.startsWith('"') ? String(JSON.parse(name)) : undefined,
    );
    return found ? { writer, other } : null;
  } catch {
    return null;
  }
}

/** A conflict's comment within some text. */
export interface ConflictComment {
  readonly kind: MarkedKind;
  /** The whole comment. */
  readonly from: number;
  readonly to: number;
  readonly indent: string;
  /** The script that the comment holds, if any. */
  readonly kept: string;
  /** The first line of code below it. */
  readonly standing: Line | undefined;
  /** The lines below it that stand in place of the kept ones, if it is known which those are. */
  readonly counterpart:
    | { readonly from: number; readonly to: number; readonly script: string }
    | undefined;
  readonly people: People;
}

export interface MarkedConflict extends ConflictComment {
  readonly section: ParsedSection;
  /** From 0 within the section. */
  readonly line: number;
}

export type Conflict = MarkedConflict | GitConflict;

export const keptLines = (indent: string, script: string): string =>
  script
    .replace(/\n$/, "")
    .split("\n")
    .map((line) => `${indent}${KEPT_PREFIX}${line}\n`)
    .join("");

export const printConflict = (
  kind: MarkedKind,
  indent: string,
  script = "",
  people: People = {},
): string =>
  `${indent}${MARKS[kind]}\n${script && keptLines(indent, script)}${printCredit(kind, indent, people)}`;

const isKept = (line: Line | undefined): boolean =>
  line?.code.startsWith(KEPT_PREFIX.trim()) ?? false;

function linesBelow(
  text: string,
  from: number,
  count: number,
  indent: string,
): ConflictComment["counterpart"] {
  const lines =
    text
      .slice(from)
      .match(/[^\n]*\n|[^\n]+/g)
      ?.slice(0, count) ?? [];
  const script = lines
    .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line))
    .join("");
  return lines.length === count
    ? { from, to: from + lines.join("").length, script: script.trimEnd() }
    : undefined;
}

export function conflictComments(text: string): ConflictComment[] {
  const lines = text.includes("# Conflict: ") ? linesOf(text) : [];
  return lines.flatMap(({ code, from, to: markEnd, indent }, at) => {
    const kind = KINDS.get(code);
    if (!kind) return [];
    let end = at + 1;
    while (isKept(lines[end])) end++;
    const kept = lines.slice(at + 1, end).map((line) => line.code.replace(/^#\| ?/, ""));
    const people = readCredit(lines[end]?.code ?? "");
    const count = kind === "disk" ? readDiskNote(lines[end]?.code ?? "") : null;
    if (people || count !== null) end++;
    const to = lines[end - 1]?.to ?? markEnd;
    const standing = lines.slice(end).find(isCode);
    const rival = kind === "rival" && standing ? { ...standing, script: standing.code } : undefined;
    const counterpart = count === null ? rival : linesBelow(text, to, count, indent);
    return [
      {
        kind,
        from,
        to,
        indent,
        kept: kept.join("\n"),
        standing,
        counterpart,
        people: people ?? {},
      },
    ];
  });
}

/** The conflicts that are comments in a section. */
export const conflictsIn = perSection((section): readonly MarkedConflict[] =>
  conflictComments(section.text).map((comment) => ({
    ...comment,
    section,
    line: section.text.slice(0, comment.from).split("\n").length - 1,
  })),
);

const conflictsOfFile = perFile((file): Conflict[] => {
  const fromGit = groupBy(gitConflictsIn(file), ({ section }) => section);
  // This runs at each key, for every section of the file.
  const marked = file.sections.filter((one) => conflictsIn(one).length > 0 || fromGit.has(one));
  return marked.flatMap((section) =>
    [...conflictsIn(section), ...(fromGit.get(section) ?? [])].sort((a, b) => a.from - b.from),
  );
});

export const conflictsOf = (story: Story): Conflict[] => story.files.flatMap(conflictsOfFile);

/** The conflicts of either sort that start in a section. */
export function conflictsAt(story: Story, section: ParsedSection): Conflict[] {
  const file = story.files.find(({ path }) => path === section.file);
  return file ? conflictsOfFile(file).filter((conflict) => conflict.section.id === section.id) : [];
}
