import {
  addChoice,
  deleteBranch,
  deleteChoice,
  deleteLine,
  deleteStatement,
  duplicateStatement,
  moveChoice,
  moveStatement,
  slotBefore,
  slotOneStep,
} from "../../../codegen/index.ts";
import { isStatement, slotBelow, takesLineBelow } from "./places.ts";
import { isTextRow, type Row } from "./rows.ts";
import type { ScreenplayModel } from "./screenplay-model.ts";

export const canMove = (row: Row): boolean => isStatement(row) || row.kind === "choice";

/** The nearest row above or below that can take the keyboard. */
export function neighbour(model: ScreenplayModel, { key }: Row, step: -1 | 1): Row | undefined {
  const { rows } = model;
  const at = rows.findIndex((row) => row.key === key);
  return step < 0
    ? rows.slice(0, Math.max(0, at)).findLast(({ kind }) => kind !== "heading")
    : rows.slice(at + 1).find(({ kind }) => kind !== "heading");
}

export function moveByStep(model: ScreenplayModel, seen: Row, step: -1 | 1): void {
  if (!canMove(seen)) return;
  model.dropBlank();
  model.caret = null;
  model.edit(seen, (draft, section, row) => {
    const slot = row.kind === "choice" ? undefined : slotOneStep(section, row.statement, step);
    if (row.kind === "choice") moveChoice(draft, section, row.statement, row.choice, step);
    else if (slot) moveStatement(draft, section, row.statement, slot);
  });
  model.focus(seen, null);
}

export type Side = "above" | "below";

/**
 * The side of a row that another can be dropped on, the wanted one if possible. A choice stays
 * within its menu.
 */
export function dropSide(moving: Row, target: Row, wanted: Side): Side | null {
  if (moving.kind === "choice")
    return target.kind === "choice" && target.statement === moving.statement && target !== moving
      ? wanted
      : null;
  const { lineStart, blockEnd } = moving.statement.span;
  const at = target.statement.span.lineStart;
  if (target.section === moving.section && at >= lineStart && at < blockEnd) return null;
  const allowed = { above: isStatement(target), below: takesLineBelow(target) };
  return allowed[wanted] ? wanted : allowed.below ? "below" : allowed.above ? "above" : null;
}

export function drop(model: ScreenplayModel, seen: Row, target: Row, side: Side): void {
  model.caret = null;
  model.edit(seen, (draft, section, row) => {
    if (row.kind === "choice" && target.kind === "choice") {
      const [from = 0, to = 0] = [row.choice, target.choice].map((choice) =>
        row.statement.choices.indexOf(choice),
      );
      moveChoice(
        draft,
        section,
        row.statement,
        row.choice,
        to - from + (side === "below" ? Number(to < from) : -Number(to > from)),
      );
    } else
      moveStatement(
        draft,
        section,
        row.statement,
        side === "above"
          ? slotBefore(target.section, target.statement)
          : slotBelow(draft, target.section, target),
      );
  });
  model.dropBlank();
  model.focus(model.row(seen.key) ?? model.added[0], null);
}

export const canDelete = (row: Row): boolean =>
  canMove(row) || /^(dialogue|branch|note)$/.test(row.kind);

export function deleteRow(model: ScreenplayModel, seen: Row): void {
  const above = neighbour(model, seen, -1);
  const done = model.edit(seen, (draft, section, row) => {
    if (row.kind === "dialogue") deleteLine(draft, section, row.statement, row.prose);
    else if (row.kind === "choice") deleteChoice(draft, section, row.statement, row.choice);
    else if (row.kind === "note") draft.replace(section, row.from, row.to, "");
    else if (row.kind === "branch" && row.statement.kind === "if" && !isStatement(row))
      deleteBranch(draft, section, row.statement, row.branch);
    else deleteStatement(draft, section, row.statement);
  });
  if (done) model.focus(model.row(above?.key ?? null) ?? model.rows.find(isTextRow));
}

export function duplicateRow(model: ScreenplayModel, seen: Row): void {
  if (
    model.edit(seen, (draft, section, { statement }) =>
      duplicateStatement(draft, section, statement),
    )
  )
    model.focus(model.added[0]);
}

export function startChoice(model: ScreenplayModel, seen: Row, value = ""): void {
  const done = model.edit(
    seen,
    (draft, section, { statement }) =>
      statement.kind === "menu" && addChoice(draft, section, statement, value),
  );
  if (done) model.focus(model.added.find(({ kind }) => kind === "choice"));
}
