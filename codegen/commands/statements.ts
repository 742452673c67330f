import { type Of, type ParsedSection, type Prose, Refusal, type Statement } from "../../graph-model/index.ts";
import { lex, spliceBetween } from "../../importer/index.ts";
import { build } from "../build.ts";
import type { Draft } from "../draft.ts";
import {
  insertAt,
  locate,
  rewriteLine,
  type Slot,
  slotAfter,
  slotOver,
  sourceOf,
  startWithComments,
  writeLines,
} from "../slots.ts";
import { printHeader, sayPrefix } from "../text/print.ts";
import { escapeProse, quoteProse, rewordSource } from "../text/quote.ts";
import { indentOf, reindent } from "../text/style.ts";

/** Changes a line of dialogue or a choice, character by character, so that two people can type in it. */
export function setProse(draft: Draft, section: ParsedSection, { range, quote, raw }: Prose, value: string): void {
  if (raw) {
    draft.replace(section, range.from - quote.length - 1, range.to + quote.length, quoteProse(value, quote.charAt(0)));
    return;
  }
  const source = section.text.slice(range.from, range.to);
  const { from, to, insert } = spliceBetween(source, rewordSource(source, value, quote));
  draft.replace(section, range.from + from, range.from + to, insert);
}

/** Gives a statement the first line of another, and keeps its block. */
export function replaceHeader(draft: Draft, section: ParsedSection, old: Statement, next: Statement): void {
  rewriteLine(draft, section, old.span, printHeader(next, draft.style(section.file), indentOf(section, old.span)));
}

export function setSpeaker(draft: Draft, section: ParsedSection, say: Of<"say">, who: string | null): void {
  const [first] = say.parts;
  if (!first || who === say.who) return;
  const opening = section.text.lastIndexOf(first.quote, first.range.from - first.quote.length) - Number(first.raw);
  const prefix = sayPrefix(build.say(who, ""));
  rewriteLine(draft, section, say.span, (prefix && `${prefix} `) + section.text.slice(opening, say.span.end));
}

/** Ends a line of dialogue with `head`, and starts the next, by the same speaker, with `tail`. */
export function splitLine(
  draft: Draft,
  section: ParsedSection,
  say: Of<"say">,
  part: Prose,
  head: string,
  tail: string,
): void {
  setProse(draft, section, part, head);
  if (part === say.parts.at(-1)) {
    insertAt(draft, slotAfter(section, say), [build.say(say.who === "extend" ? null : say.who, tail)]);
    return;
  }
  const paragraph = escapeProse(tail || "…", part.quote);
  draft.replace(section, part.range.to, part.range.to, `\n\n${indentOf(section, say.span)}${paragraph}`);
}

export function deleteStatement(draft: Draft, section: ParsedSection, statement: Statement): void {
  const where = locate(section.statements, statement);
  const needsFiller = where?.block.length === 1 && where.parent !== null && where.parent.kind !== "label";
  insertAt(draft, slotOver(section, statement), needsFiller ? [build.pass()] : []);
}

/** Moves a statement, with its block and the comments above it. */
export function moveStatement(draft: Draft, section: ParsedSection, statement: Statement, slot: Slot): void {
  const from = startWithComments(section, statement);
  const { blockEnd } = statement.span;
  if (slot.section === section && slot.to >= from && slot.from <= blockEnd) {
    if (slot.from > from && slot.to < blockEnd) throw new Refusal("A line cannot move into itself.");
    if (slot.indent === indentOf(section, statement.span)) return;
  }
  const text = reindent(sourceOf(section, from, blockEnd), indentOf(section, statement.span), slot.indent);
  draft.replace(section, from, statement.span.lineStart, "");
  deleteStatement(draft, section, statement);
  writeLines(draft, slot, text);
}

/** A statement as it is written, without its indentation. */
export function codeOf(section: ParsedSection, { span }: Statement): string {
  return reindent(sourceOf(section, span.lineStart, span.blockEnd), indentOf(section, span), "").trimEnd();
}

export function insertCode(draft: Draft, slot: Slot, code: string): void {
  const text = `${code.replace(/\r\n?/g, "\n").trimEnd().toWellFormed()}\n`;
  writeLines(draft, slot, reindent(text, lex(text).lines[0]?.indent ?? "", slot.indent));
}

export function replaceCode(draft: Draft, section: ParsedSection, statement: Statement, code: string): void {
  if (code.trim() === "") deleteStatement(draft, section, statement);
  else if (code !== codeOf(section, statement)) insertCode(draft, slotOver(section, statement), code);
}
