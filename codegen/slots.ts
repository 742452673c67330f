import {
  type Block,
  type Branch,
  type Choice,
  childBlocks,
  isDeclaration,
  needsNewline,
  type ParsedSection,
  type Port,
  type Span,
  type Statement,
  UserError,
} from "../graph-model/index.ts";
import type { Draft } from "./draft.ts";
import { printBlock } from "./text/print.ts";
import { indentOf } from "./text/style.ts";

/** Anything that stands on its own lines: a statement, a choice or a branch. */
export interface Lines {
  readonly span: Span;
}

/** A place between lines where statements can go. They replace the text from `from` to `to`. */
export interface Slot {
  readonly section: ParsedSection;
  readonly from: number;
  readonly to: number;
  readonly indent: string;
}

export interface Location {
  readonly block: Block;
  readonly index: number;
  readonly parent: Statement | null;
}

export function locate(
  block: Block,
  wanted: Statement,
  parent: Statement | null = null,
): Location | null {
  for (const [index, statement] of block.entries()) {
    if (statement === wanted) return { block, index, parent };
    if (
      statement.span.lineStart > wanted.span.lineStart ||
      statement.span.blockEnd < wanted.span.blockEnd
    )
      continue;
    for (const child of childBlocks(statement)) {
      const found = locate(child, wanted, statement);
      if (found) return found;
    }
  }
  return null;
}

/** Where the comments that stand directly above some lines, at their indentation, start. */
export function startWithComments(section: ParsedSection, { span }: Lines): number {
  const comment = `${indentOf(section, span)}#`;
  let start = span.lineStart;
  while (start > 0) {
    const above = start < 2 ? 0 : section.text.lastIndexOf("\n", start - 2) + 1;
    const line = section.text.slice(above, start);
    // A line of a long string can look like a comment, but its last one holds the closing quote.
    if (!line.startsWith(comment) || /("""|''')\s*$/.test(line) || line.split('"').length % 2 === 0)
      break;
    start = above;
  }
  return start;
}

function slotAt(section: ParsedSection, offset: number, beside: Lines): Slot {
  const indent = indentOf(section, beside.span);
  const isFiller =
    "kind" in beside &&
    beside.kind === "pass" &&
    section.text.slice(beside.span.end, beside.span.lineEnd).trim() === "";
  return isFiller ? slotOver(section, beside) : { section, from: offset, to: offset, indent };
}

export const slotBefore = (section: ParsedSection, lines: Lines): Slot =>
  slotAt(section, startWithComments(section, lines), lines);
export const slotAfter = (section: ParsedSection, lines: Lines): Slot =>
  slotAt(section, lines.span.blockEnd, lines);

export function slotOver(section: ParsedSection, { span }: Lines): Slot {
  return { section, from: span.lineStart, to: span.blockEnd, indent: indentOf(section, span) };
}

/**
 * Where a statement lands when it takes one step up (-1) or down (1). It steps into and out of
 * choices and branches.
 */
export function slotOneStep(
  section: ParsedSection,
  moving: Statement,
  step: -1 | 1,
): Slot | undefined {
  const places: (Slot | "here")[] = [];
  const read = (block: Block, isTop: boolean): void => {
    for (const [index, statement] of block.entries()) {
      const isNeighbour =
        !isTop ||
        (statement.kind !== "label" && isDeclaration(statement) === isDeclaration(moving));
      if (statement === moving) places.push("here");
      else {
        if (isNeighbour && block[index - 1] !== moving) places.push(slotBefore(section, statement));
        if (!isDeclaration(statement))
          for (const child of childBlocks(statement)) read(child, false);
        if (isNeighbour && index === block.length - 1) places.push(slotAfter(section, statement));
      }
    }
  };
  read(section.statements, true);
  const found = places[places.indexOf("here") + step];
  return found === "here" ? undefined : found;
}

/** The start of the block under a label, a choice or a branch. */
export function slotInside(
  draft: Draft,
  section: ParsedSection,
  owner: Choice | Branch | (Statement & { block: Block }),
): Slot {
  const [first] = owner.block ?? [];
  if (first) return slotBefore(section, first);
  const where = "kind" in owner ? locate(section.statements, owner) : null;
  const next = where?.block[where.index + 1];
  if (next && !isDeclaration(next) && next.kind !== "label") return slotBefore(section, next);
  const { lineEnd } = owner.span;
  return {
    section,
    from: lineEnd,
    to: lineEnd,
    indent: indentOf(section, owner.span) + draft.style(section.file).unit,
  };
}

/** After a port's last line, and before the jump or return that leaves it. */
export function slotAtEnd(draft: Draft, port: Port): Slot {
  const node = draft.flow.nodes.get(port.node);
  const last = port.lines.at(-1);
  if (node && port.exit) return slotBefore(node.section, port.exit);
  if (node && last) return slotAfter(node.section, last);
  if (node && port.clause) return slotInside(draft, node.section, port.clause);
  if (node?.statement?.kind === "label") return slotInside(draft, node.section, node.statement);
  throw new UserError("There is no place in the script for that here.");
}

/** Writes whole lines. A file that does not end in a newline stays so. */
export function writeLines(draft: Draft, { section, from, to }: Slot, text: string): void {
  if (to < section.text.length || !needsNewline(section.text))
    draft.replace(section, from, to, text);
  else if (from === to) draft.replace(section, from, to, text && `\n${text.slice(0, -1)}`);
  else if (from === 0 || (text === "" && section.text[from - 2] === "\n"))
    draft.replace(section, from, to, text.slice(0, -1));
  else draft.replace(section, from - 1, to, text && `\n${text.slice(0, -1)}`);
}

export function insertAt(draft: Draft, slot: Slot, statements: Block): void {
  writeLines(draft, slot, printBlock(statements, draft.style(slot.section.file), slot.indent));
}

/**
 * Gives a line new code and keeps its comment. The whole line is replaced, so that two people who
 * change it at once get two valid lines and never a blend of both.
 */
export function rewriteLine(draft: Draft, section: ParsedSection, span: Span, code: string): void {
  const { text } = section;
  if (code === text.slice(span.start, span.end)) return;
  const line = text.slice(span.lineStart, span.start) + code + text.slice(span.end, span.lineEnd);
  writeLines(
    draft,
    { section, from: span.lineStart, to: span.lineEnd, indent: "" },
    needsNewline(line) ? `${line}\n` : line,
  );
}

export function sourceOf(section: ParsedSection, from: number, to: number): string {
  const text = section.text.slice(from, to);
  return needsNewline(text) ? `${text}\n` : text;
}
