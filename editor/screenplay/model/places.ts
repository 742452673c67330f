import {
  type Draft,
  type Slot,
  slotAfter,
  slotBefore,
  slotInside,
} from "../../../codegen/index.ts";
import type { ParsedSection } from "../../../graph-model/index.ts";
import type { Row } from "./rows.ts";

/** Whether a row is a whole statement, and not part of one, as a choice or a branch is. */
export function isStatement(row: Row): boolean {
  if (row.kind === "dialogue") return row.menu === null;
  if (row.kind === "branch") return row.branch.span.start === row.statement.span.start;
  return row.kind === "heading"
    ? row.statement.kind !== "label"
    : /^(menu|direction|code)$/.test(row.kind);
}

/** A jump or a return, below which no line would play. */
export const isExit = ({ kind, statement }: Row): boolean =>
  kind === "direction" && (statement.kind === "jump" || statement.kind === "return");

/** Whether the line below a row is inside it. */
export const opensBlock = (row: Row): boolean =>
  row.kind === "branch" ||
  row.kind === "heading" ||
  (row.kind === "choice" && row.choice.block !== null);

/** Whether a statement can stand directly below a row. Between a menu and its choices none can. */
export function takesLineBelow(row: Row): boolean {
  if (row.kind === "dialogue") return row.menu === null && row.prose === row.statement.parts.at(-1);
  return row.kind === "choice" ? opensBlock(row) : !/^(menu|note|conflict)$/.test(row.kind);
}

/**
 * The place directly below a row: for one that opens a block, the start of that block. For a blank
 * row, its own.
 */
export function slotBelow(draft: Draft, section: ParsedSection, row: Row): Slot {
  if (row.kind === "blank" && row.beside) {
    if (row.place === "below") return slotBelow(draft, section, row.beside);
    return (row.place === "before" ? slotBefore : slotAfter)(section, row.beside.statement);
  }
  if (row.kind === "choice" && row.choice.block) return slotInside(draft, section, row.choice);
  if (row.kind === "note" && row.to <= row.statement.span.lineStart) {
    if (row.statement.kind === "label") return slotInside(draft, section, row.statement);
    return { ...slotBefore(section, row.statement), from: row.to, to: row.to };
  }
  if (row.kind === "branch") return slotInside(draft, section, row.branch);
  if (row.kind === "heading")
    return row.statement.kind === "label"
      ? slotInside(draft, section, row.statement)
      : slotBefore(section, row.block[0] ?? row.statement);
  return slotAfter(section, row.kind === "dialogue" ? (row.menu ?? row.statement) : row.statement);
}
