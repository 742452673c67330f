import type { StatementOf } from "../../../graph-model/index.ts";

const UNREAD = /^[ \t]*(?!(?:set|with)\b)[^\s#]/m;

/**
 * Whether a choice or a branch is missing from its statement for an error. It then has no row to be
 * mended in.
 */
export function hasUnreadLines(
  text: string,
  statement: StatementOf<"menu"> | StatementOf<"if">,
): boolean {
  const { span } = statement;
  const parts =
    statement.kind === "if"
      ? statement.branches
      : [...statement.choices, ...(statement.prompt ? [statement.prompt] : [])];
  let read = span.lineEnd;
  for (const part of parts.toSorted((a, b) => a.span.start - b.span.start)) {
    if (UNREAD.test(text.slice(read, part.span.lineStart))) return true;
    read = part.span.blockEnd;
  }
  return UNREAD.test(text.slice(read, span.blockEnd));
}
