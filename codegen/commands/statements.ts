import {
  type ParsedSection,
  type Prose,
  proseValue,
  type Statement,
  type StatementOf,
  UserError,
  walk,
} from "../../graph-model/index.ts";
import { lex, type Splice } from "../../importer/index.ts";
import { build } from "../build.ts";
import type { Draft } from "../draft.ts";
import {
  insertAt,
  locate,
  rewriteLine,
  type Slot,
  slotOver,
  sourceOf,
  startWithComments,
  writeLines,
} from "../slots.ts";
import { printHeader } from "../text/print.ts";
import { escapeProse, quoteProse, rewordSource, sourceOffsets } from "../text/quote.ts";
import { spliced } from "../text/spliced.ts";
import { indentOf, reindent } from "../text/style.ts";

/** An empty paragraph would drop out of its monologue, so it holds one space until it has words. */
export const storedValue = ({ quote }: Prose, value: string): string =>
  quote.length === 3 ? value || " " : value;

/**
 * Changes a line of dialogue or a choice, character by character, so that two people can type in
 * it. `untouched` is how many characters of the value follow the caret, and `start` is where a
 * selection that was typed over began.
 */
export function setProse(
  draft: Draft,
  section: ParsedSection,
  prose: Prose,
  wanted: string,
  untouched = 0,
  start?: number,
): void {
  const { range, quote, raw } = prose;
  const value = storedValue(prose, wanted);
  if (value === prose.value) return;
  if (raw) {
    draft.replace(
      section,
      range.from - quote.length - 1,
      range.to + quote.length,
      quoteProse(value, quote.charAt(0)),
    );
    return;
  }
  const { from, to, insert } = rewordSource(
    section.text.slice(range.from, range.to),
    value,
    quote,
    untouched,
    start,
  );
  draft.replace(section, range.from + from, range.from + to, insert);
}

/** Gives a line a value by some changes to its present one, and leaves the words between alone. */
export function spliceProse(
  draft: Draft,
  section: ParsedSection,
  prose: Prose,
  wanted: string,
  splices: readonly Splice[],
): void {
  const { range, quote, raw } = prose;
  const source = section.text.slice(range.from, range.to);
  const offsets = sourceOffsets(source);
  const changes = splices.map(({ from, to, insert }) => ({
    from: offsets[from] ?? 0,
    to: offsets[to] ?? 0,
    insert: escapeProse(insert, quote),
  }));
  const result = spliced(source, changes);
  // Spaces that come to stand together have to be escaped anew.
  if (raw || wanted === "" || proseValue(quote.length === 3 ? result.trim() : result) !== wanted)
    setProse(draft, section, prose, wanted);
  else
    for (const { from, to, insert } of changes)
      draft.replace(section, range.from + from, range.from + to, insert);
}

/** Gives a statement the first line of another, and keeps its block. */
export function replaceHeader(
  draft: Draft,
  section: ParsedSection,
  old: Statement,
  next: Statement,
): void {
  rewriteLine(
    draft,
    section,
    old.span,
    printHeader(next, draft.style(section.file), indentOf(section, old.span)),
  );
}

export function deleteStatement(draft: Draft, section: ParsedSection, statement: Statement): void {
  const where = locate(section.statements, statement);
  const needsFiller =
    where?.block.length === 1 && where.parent !== null && where.parent.kind !== "label";
  insertAt(draft, slotOver(section, statement), needsFiller ? [build.pass()] : []);
}

/**
 * Writes a jump or a return. It takes the place of one that comes next, which could never be
 * reached after it.
 */
export function insertExit(
  draft: Draft,
  slot: Slot,
  exit: StatementOf<"jump"> | StatementOf<"return">,
): void {
  const { section } = slot;
  let next: Statement | undefined;
  walk(section.statements, (statement) => {
    if (!next && statement.span.lineStart >= slot.to) next = statement;
  });
  const isExit = next?.kind === "jump" || (next?.kind === "return" && next.value === null);
  if (
    next &&
    isExit &&
    indentOf(section, next.span) === slot.indent &&
    section.text.slice(slot.to, next.span.start).trim() === ""
  ) {
    draft.replace(section, slot.from, slot.to, "");
    replaceHeader(draft, section, next, exit);
  } else insertAt(draft, slot, [exit]);
}

/** Moves a statement, with its block and the comments above it. */
export function moveStatement(
  draft: Draft,
  section: ParsedSection,
  statement: Statement,
  slot: Slot,
): void {
  const from = startWithComments(section, statement);
  const { blockEnd } = statement.span;
  if (slot.section === section && slot.to >= from && slot.from <= blockEnd) {
    const isDeeper = slot.indent.length > indentOf(section, statement.span).length;
    if (slot.from > from && slot.to <= blockEnd && isDeeper)
      throw new UserError("A line cannot move into itself.");
    if (slot.indent === indentOf(section, statement.span)) return;
  }
  const text = reindent(
    sourceOf(section, from, blockEnd),
    indentOf(section, statement.span),
    slot.indent,
  );
  draft.replace(section, from, statement.span.lineStart, "");
  deleteStatement(draft, section, statement);
  writeLines(draft, slot, text);
}

/** A statement as it is written, without its indentation. */
export function codeOf(section: ParsedSection, { span }: Statement): string {
  return reindent(
    sourceOf(section, span.lineStart, span.blockEnd),
    indentOf(section, span),
    "",
  ).trimEnd();
}

export function insertCode(draft: Draft, slot: Slot, code: string): void {
  const text = `${code.replace(/\r\n?/g, "\n").trimEnd().toWellFormed()}\n`;
  writeLines(draft, slot, reindent(text, lex(text).lines[0]?.indent ?? "", slot.indent));
}
