import {
  engineOffsets,
  reindent,
  sourceOffsets,
  storedValue,
  type TextRules,
  toWriterText,
} from "../../../codegen/index.ts";
import { lex } from "../../../importer/index.ts";
import { type CodeRow, isCodeRow, type Row } from "./rows.ts";

/** Stands in the surface's text for a row that is drawn with controls. */
export const OBJECT = "\ufffc";

export const indentIn = (source: string): string => /^[ \t]*/.exec(source)?.[0] ?? "";

/** Some lines of script as a code block or a note shows them. */
export function shownCode(kind: CodeRow["kind"], source: string): string {
  return (
    kind === "note" ? source.replace(/^[ \t]*# ?/gm, "") : reindent(source, indentIn(source), "")
  ).trimEnd();
}

/**
 * The lines of script for what is typed in a code block or a note, without the last line end. An
 * empty one still holds its place.
 */
export function scriptFor(kind: CodeRow["kind"], typed: string, indent: string): string {
  const text = typed
    .toWellFormed()
    .trimEnd()
    .replace(/^\s*\n/, "");
  if (kind === "code") return reindent(text || "pass", lex(text).lines[0]?.indent ?? "", indent);
  const lines = text.split("\n").map((line) => (/^(#|$)/.test(line) ? `#${line}` : `# ${line}`));
  return lines.map((line) => indent + line).join("\n");
}

/** What the surface holds for a row. */
export function textOf(row: Row, rules: TextRules): string {
  if ("prose" in row) {
    const { prose } = row;
    return prose.value === storedValue(prose, "") ? "" : toWriterText(prose.value, rules);
  }
  if (isCodeRow(row)) return shownCode(row.kind, row.section.text.slice(row.from, row.to));
  return row.kind === "blank" ? "" : OBJECT;
}

/** For each offset in a row's text, its end included, the offset in its section. */
export function sectionOffsets(row: Row): number[] {
  const { section, text } = row;
  if ("prose" in row) {
    const { range, value, raw } = row.prose;
    const inSource = raw ? null : sourceOffsets(section.text.slice(range.from, range.to));
    return engineOffsets(text, value).map((offset) => range.from + (inSource?.[offset] ?? offset));
  }
  if (!isCodeRow(row)) return Array(text.length + 1).fill(row.from + 1);
  // Each shown line is the end of a stored one.
  const stored = section.text.slice(row.from, row.to).split("\n");
  let lineStart = row.from;
  return text.split("\n").flatMap((line, at) => {
    const { length } = stored[at] ?? "";
    const start = lineStart + Math.max(0, length - line.length);
    lineStart += length + 1;
    return Array.from({ length: line.length + 1 }, (_, column) => Math.min(start + column, row.to));
  });
}

/** The offset in a row's text that is nearest to one in its section. */
export function offsetInRow(row: Row, inSection: number): number {
  const found = sectionOffsets(row).findIndex((offset) => offset >= inSection);
  return found < 0 ? row.text.length : found;
}
