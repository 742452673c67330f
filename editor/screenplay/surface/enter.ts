import { isExit, opensBlock } from "../model/places.ts";
import { isCodeRow, isTextRow, type Row, speakerOf } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";
import { breakLine, finishCode, removeEmpty } from "../model/typing.ts";
import { followLink } from "../reading/follow-link.ts";
import { replaceRange, startLineAt } from "./passage-edits.ts";
import { type Surface, selectionOf } from "./surface.ts";

/**
 * Goes on from the last line of a block: to the next choice or branch, or to a new line after the
 * whole. False if the row is in no block, or is not its last.
 */
function leaveBlock(model: ScreenplayModel, row: Row): boolean {
  const rows = model.rowsIn(row.section.id);
  const at = rows.findIndex(({ key }) => key === row.key);
  const next = rows.slice(at + 1).find((one) => one.depth < row.depth || !isExit(one));
  const head = rows.slice(0, at).findLast(({ depth }) => depth < row.depth);
  if (!head || (next && next.depth >= row.depth)) return false;
  if (isTextRow(row) && row.kind !== "choice") removeEmpty(model, row);
  if (next?.statement !== head.statement) model.startLine(head, "after", null);
  else if (next.kind === "branch") model.startLine(next, "below", null);
  else model.focus(next);
  return true;
}

function inEmptyLine(model: ScreenplayModel, row: Row): void {
  if (leaveBlock(model, row)) return;
  // A second Enter hands the line to the narrator.
  if (row.kind === "blank") model.startLine(row, row.place, null);
  else model.startLine(row, "below", speakerOf(row));
}

function inCode({ view, model }: Surface, row: Row, isAtEnd: boolean): void {
  const { from, to } = view.state.selection.main;
  const endsNote = row.kind === "note" && isAtEnd && row.text.endsWith("\n");
  if (!endsNote) {
    view.dispatch({
      changes: { from, to, insert: "\n" },
      selection: { anchor: from + 1 },
      scrollIntoView: true,
      userEvent: "input.break",
    });
    return;
  }
  finishCode(model);
  const next = model.rows[model.rows.findIndex(({ key }) => key === row.key) + 1];
  if (next?.kind === "blank") model.focus(next);
  else startLineAt(model, model.row(row.key) ?? row);
}

export function pressEnter(surface: Surface): void {
  const { view, model } = surface;
  const { from, to } = view.state.selection.main;
  if ((selectionOf(view)?.rows.length ?? 0) > 1) {
    if (!replaceRange(surface, { from, to }, "")) return;
    surface.sync();
  }
  const passage = selectionOf(view);
  if (!passage) return;
  const [row] = passage.rows;
  const next = model.rows[model.rows.findIndex(({ key }) => key === row.key) + 1];
  if (isCodeRow(row)) inCode(surface, row, passage.start === row.text.length);
  else if (row.kind === "blank" || (row.kind === "dialogue" && !row.menu && row.text === ""))
    inEmptyLine(model, row);
  else if (row.kind === "dialogue" && !row.menu)
    breakLine(model, row, row.text.slice(0, passage.start), row.text.slice(passage.end));
  else if (row.kind === "menu" || ("prose" in row && !opensBlock(row))) model.focus(next);
  else if (!isExit(row)) startLineAt(model, row);
  else if (!leaveBlock(model, row) && !followLink(model.session, row)) startLineAt(model, row);
}
