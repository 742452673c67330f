import { type ParsedSection, perFile, perSection, type Story } from "../../graph-model/index.ts";
import { CONFLICT_MARK } from "../../importer/index.ts";
import { isCode, type Line, linesOf } from "./lines.ts";

/** A conflict is a comment in the script, so it survives an export and can be settled in any editor. */
export const MARKS = {
  rival: "# Conflict: two people changed the line below at once. The other version was:",
  orphan: "# Conflict: one person deleted this while another wrote in it:",
  misfit: "# Conflict: edits that were made at once left no place for this:",
  revived: "# Conflict: one person deleted this label while another wrote in it, so it was kept.",
  doubled: "# Conflict: two people made a label of this name at once, so this one was renamed.",
  disk: CONFLICT_MARK,
} as const;

export type ConflictKind = keyof typeof MARKS;

export const KEPT_PREFIX = "#| ";
const KINDS = new Map<string, ConflictKind>(Object.entries(MARKS).map(([kind, mark]) => [mark, kind as ConflictKind]));

export interface Conflict {
  readonly kind: ConflictKind;
  readonly section: ParsedSection;
  /** From 0 within the section. */
  readonly line: number;
  /** The whole comment. */
  readonly from: number;
  readonly to: number;
  readonly indent: string;
  /** The script that the comment holds, if any. */
  readonly kept: string;
  /** The first line of code below it. */
  readonly standing: Line | undefined;
}

export const keptLines = (indent: string, script: string): string =>
  script
    .replace(/\n$/, "")
    .split("\n")
    .map((line) => `${indent}${KEPT_PREFIX}${line}\n`)
    .join("");

export const printConflict = (kind: ConflictKind, indent: string, script = ""): string =>
  `${indent}${MARKS[kind]}\n${script && keptLines(indent, script)}`;

const isKept = (line: Line | undefined): boolean => line?.code.startsWith(KEPT_PREFIX.trim()) ?? false;

export const conflictsIn = perSection((section): readonly Conflict[] => {
  const lines = section.text.includes("# Conflict: ") ? linesOf(section.text) : [];
  return lines.flatMap(({ code, from, to, indent }, at) => {
    const kind = KINDS.get(code);
    if (!kind) return [];
    let end = at + 1;
    while (isKept(lines[end])) end++;
    const kept = lines.slice(at + 1, end).map((line) => line.code.replace(/^#\| ?/, ""));
    const line = section.text.slice(0, from).split("\n").length - 1;
    const standing = lines.slice(end).find(isCode);
    return [{ kind, section, line, from, to: lines[end - 1]?.to ?? to, indent, kept: kept.join("\n"), standing }];
  });
});

const conflictsOfFile = perFile(({ sections }) => sections.flatMap(conflictsIn));

export const conflictsOf = (story: Story): Conflict[] => story.files.flatMap(conflictsOfFile);
