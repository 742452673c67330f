import type { Range } from "../source.ts";

/** One line of comment. Its range includes its indentation and its line end. */
export interface CommentLine extends Range {
  /** `field` is `# Title: …`. `other` is a rule, a to-do or one of Forkline's own comments. */
  readonly kind: "field" | "prose" | "other";
  /** A field's name, in lower case. */
  readonly field: string | null;
  readonly text: string;
}

/** The comments that say what a label, a chapter or a character is. */
export interface CommentBlock extends Range {
  readonly indent: string;
  readonly lines: readonly CommentLine[];
}

const FIELD = /^(title|chapter|status|portrait|about(?=:\s*$)):[ \t]*(.*)$/i;

/** What a comment starts with to be on the to-do list. */
export const TODO_MARK = "(?:TODO|FIXME)\\b:?";

const TO_DO = new RegExp(`^\\s*${TODO_MARK}`, "i");

const NOT_PROSE = /^(?:forkline:|Conflict: |Written by .*\.$|\||[-=#*~_ ]{3,}$|-\*-)/;

/** How one line of comment is read, given what follows its `#`. */
export function readComment(text: string): Omit<CommentLine, keyof Range> {
  const [, field, value = ""] = FIELD.exec(text) ?? [];
  if (field) return { kind: "field", field: field.toLowerCase(), text: value.trim() };
  const isOther = NOT_PROSE.test(text) || TO_DO.test(text);
  return { kind: isOther ? "other" : "prose", field: null, text };
}

function commentLine(source: string, from: number, to: number): CommentLine {
  const written = source.slice(from, to).trim();
  const text = /^#{3,}$/.test(written) ? written : written.replace(/^#+ ?/, "");
  return { from, to, ...readComment(text) };
}

/** The comments that stand directly above a line, at its indentation. */
export function commentsAbove(source: string, lineStart: number): CommentBlock {
  const indent = /^[ \t]*/.exec(source.slice(lineStart, lineStart + 200))?.[0] ?? "";
  const lines: CommentLine[] = [];
  let from = lineStart;
  while (from > 0) {
    const above = from < 2 ? 0 : source.lastIndexOf("\n", from - 2) + 1;
    // The last line of a long string can look like a comment.
    const endsString = /(?:"""|''')\s*$/.test(source.slice(Math.max(above, from - 40), from));
    if (!source.startsWith(`${indent}#`, above) || endsString) break;
    lines.push(commentLine(source, above, from));
    from = above;
  }
  return { from, to: lineStart, indent, lines: lines.reverse() };
}

/** The comments with which a text starts. */
export function commentsAtTop(source: string): CommentBlock {
  const lines: CommentLine[] = [];
  let to = 0;
  while (source[to] === "#") {
    const end = source.indexOf("\n", to) + 1 || source.length;
    lines.push(commentLine(source, to, end));
    to = end;
  }
  return { from: 0, to, indent: "", lines };
}

export const fieldOf = ({ lines }: CommentBlock, name: string): string | null =>
  lines.find(({ field }) => field === name)?.text || null;

export const proseOf = ({ lines }: CommentBlock): string =>
  lines
    .flatMap(({ kind, text }) => (kind === "prose" ? [text] : []))
    .join("\n")
    .trim();
