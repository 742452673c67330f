import { ChangeSet } from "@codemirror/state";
import type { Draft } from "../../../codegen/index.ts";
import type { Range } from "../../../graph-model/index.ts";
import { toast } from "../../ui/index.ts";
import type { Passage } from "../model/page.ts";
import { isExit, isStatement, takesLineBelow } from "../model/places.ts";
import { isObjectRow, type Row, speakerOf } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";
import { finishCode } from "../model/typing.ts";
import { applyFormat, formatChanges } from "../passages/format.ts";
import { lastRow } from "../passages/pieces.ts";
import { type NewLines, replacePassage } from "../passages/replace.ts";
import { caretOf, pageOf, type Surface } from "./surface.ts";

/** Runs a command on the rows as they are. It is asked about, like any other, if it is risky. */
export function editRows(
  model: ScreenplayModel,
  { rows: [first] }: Passage,
  command: (draft: Draft) => void,
): boolean {
  model.caret = null;
  return model.edit(first, command);
}

export function focusAt(model: ScreenplayModel, position: number): void {
  const { page } = model;
  const point = page.pointAt(Math.max(0, Math.min(position, page.length)));
  if (point) model.focus(point.row, point.offset);
}

/** Starts a line as near as may be below a row. Below a jump it would never play, so it goes above. */
export function startLineAt(model: ScreenplayModel, row: Row): Row | undefined {
  const { rows } = model;
  const at = rows.findIndex(({ key }) => key === row.key);
  const above = rows[at - 1];
  if (isExit(row) && above?.kind === "blank" && above.depth === row.depth)
    return model.startLine(above, "below", above.who);
  if (isExit(row) || row.kind === "menu") return model.startLine(row, "before", null);
  if (takesLineBelow(row) || row.kind === "note")
    return model.startLine(row, "below", speakerOf(row));
  const host = rows.slice(0, at).findLast(takesLineBelow);
  return host && model.startLine(host, "below", null);
}

/** After whole lines have gone, the caret is in a blank one where they were. */
function startLineInGap(model: ScreenplayModel, { rows: [first] }: Passage, index: number): void {
  const { rows } = model.page;
  const next = rows[index];
  const above =
    rows[index - 1] ?? model.rowsIn(first.section.id).find(({ kind }) => kind === "heading");
  const isBeside = next?.section.id === first.section.id && next.depth === first.depth;
  const who = speakerOf(first);
  if (next?.kind === "blank") model.startLine(next, "below", who);
  else if (isBeside && isStatement(next)) model.startLine(next, "before", who);
  else if (above && takesLineBelow(above)) model.startLine(above, "below", who);
}

/** Replaces a range of the page with words or lines, and puts the caret after them. */
export function replaceRange(
  { view, model }: Surface,
  { from, to }: Range,
  content: string | ((passage: Passage) => NewLines),
): boolean {
  const page = pageOf(view);
  const passage = page.passage(from, to);
  if (!passage) return false;
  const [first] = passage.rows;
  const last = lastRow(passage);
  const lines = typeof content === "string" ? content : content(passage);
  if (!editRows(model, passage, (draft) => replacePassage(draft, passage, lines))) return false;
  const { added } = model;
  model.dropBlank();
  if (typeof lines !== "string") {
    const isBelowRow = isObjectRow(last) && from === to;
    const edge = isExit(last) ? to - passage.end - 1 : to - passage.end + last.text.length;
    const isInChoice = last.kind === "choice" && !lines.areChoices;
    const newest = added.findLast(({ kind }) => kind !== "heading" && kind !== "menuEnd");
    if (newest && (isInChoice || lines.areChoices)) model.focus(newest);
    else focusAt(model, model.page.length - (page.length - (isBelowRow ? edge : to)));
  } else if (lines !== "" && isObjectRow(first))
    model.focus(model.page.rows.slice(page.indexAt(from)).find(({ text }) => text === lines));
  else {
    focusAt(model, from + lines.length);
    const isCleared = lines === "" && passage.start === 0 && passage.end === last.text.length;
    if (isCleared && passage.rows.length > 1 && last.text !== "" && first.kind !== "choice")
      startLineInGap(model, passage, page.indexAt(from));
  }
  return true;
}

/** Puts the selected words in a tag, such as `b` or `size=+8`, or takes them out of it. */
export function formatSelection(surface: Surface, tag: string): void {
  const { view, model } = surface;
  finishCode(model);
  surface.sync();
  const page = pageOf(view);
  const { from, to, anchor, empty } = view.state.selection.main;
  const passage = page.passage(from, to);
  const point = caretOf(view);
  if (!passage || !point) return;
  const name = tag.replace(/=.*/s, "");
  const closer = `{/${name}}`;
  view.focus();
  if (empty && point.row.kind === "blank") {
    const insert = `{${tag}}${closer}`;
    view.dispatch({ changes: { from, insert }, selection: { anchor: from + tag.length + 2 } });
    return;
  }
  // The same key that began some bold words ends them.
  const isAtCloser = point.row.text.startsWith(closer, point.offset);
  if (empty && isAtCloser && !point.row.text.endsWith(`{${tag}}`, point.offset) && tag === name) {
    view.dispatch({ selection: { anchor: from + closer.length } });
    return;
  }
  const changes = formatChanges(passage, tag);
  if (changes.length === 0) toast("Click in a line first, or select some of its words.");
  if (changes.length === 0 || !model.edit(point.row, (draft) => applyFormat(draft, changes)))
    return;
  const moved = ChangeSet.of(
    changes.flatMap(({ row, splices }) => {
      const start = page.positionOf(row.key, 0) ?? 0;
      return splices.map((one) => ({ ...one, from: start + one.from, to: start + one.to }));
    }),
    page.length,
    "\n",
  );
  surface.sync();
  const within = (position: number): number => Math.min(position, view.state.doc.length);
  // At a caret, two tags have gone in, and it stands between them.
  const between = moved.mapPos(from, -1) + (changes[0]?.splices[0]?.insert.length ?? 0);
  const start = within(empty ? between : moved.mapPos(from, 1));
  const end = within(empty ? between : moved.mapPos(to, -1));
  view.dispatch({
    selection: anchor === from ? { anchor: start, head: end } : { anchor: end, head: start },
  });
}
