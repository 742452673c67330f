import { EditorSelection, type SelectionRange } from "@codemirror/state";
import { Direction, EditorView } from "@codemirror/view";
import { IS_APPLE, matchesKeys } from "../../ui/index.ts";
import { isObjectRow } from "../model/rows.ts";
import { pageOf } from "./surface.ts";

// CodeMirror's own commands for these would bring its language packages into the first load.

type Move = (view: EditorView, range: SelectionRange, isExtending: boolean) => SelectionRange;

const goesForward = (view: EditorView, { head }: SelectionRange, isRight: boolean): boolean =>
  isRight === (view.textDirectionAt(head) === Direction.LTR);

/** A row of controls is one stop for the caret. Gives the stop beside it, if the caret is on one. */
function pastObject(view: EditorView, head: number, isForward: boolean): SelectionRange | null {
  const page = pageOf(view);
  const index = page.indexAt(head);
  const row = page.rows[index];
  if (!row || !isObjectRow(row)) return null;
  const next = isForward ? page.startOf(index + 1) : page.startOf(index) - 1;
  return EditorSelection.cursor(Math.max(0, next));
}

const sideways =
  (isRight: boolean, byWord: boolean): Move =>
  (view, range, isExtending) => {
    const isForward = goesForward(view, range, isRight);
    if (!range.empty && !isExtending)
      return EditorSelection.cursor(isForward ? range.to : range.from);
    const past = isExtending ? null : pastObject(view, range.head, isForward);
    return (
      past ?? (byWord ? view.moveByGroup(range, isForward) : view.moveByChar(range, isForward))
    );
  };

const vertically =
  (isForward: boolean, byPage: boolean): Move =>
  (view, range) => {
    const page = pageOf(view);
    const distance = byPage ? view.scrollDOM.clientHeight * 0.9 : undefined;
    const moved = view.moveVertically(range, isForward, distance);
    const isInRow = page.indexAt(moved.head) === page.indexAt(range.head);
    return (isInRow && pastObject(view, range.head, isForward)) || moved;
  };

const toLineEdge =
  (isForward: boolean): Move =>
  (view, range) => {
    const moved = view.moveToLineBoundary(range, isForward);
    return moved.head === range.head ? view.moveToLineBoundary(range, isForward, false) : moved;
  };

const toPageEdge =
  (isForward: boolean): Move =>
  ({ state }) =>
    EditorSelection.cursor(isForward ? state.doc.length : 0);

function moveFor(event: KeyboardEvent): Move | undefined {
  const { key, altKey, ctrlKey, metaKey } = event;
  const isForward = /Right|Down|End/.test(key);
  const byWord = IS_APPLE ? altKey : ctrlKey;
  const isFar = IS_APPLE && metaKey;
  const isPlain = !altKey && !ctrlKey && !metaKey;
  if (/^Arrow(Left|Right)$/.test(key)) {
    if (isPlain || byWord) return sideways(isForward, byWord);
    const toEdge: Move = (view, range, isExtending) =>
      toLineEdge(goesForward(view, range, isForward))(view, range, isExtending);
    return isFar ? toEdge : undefined;
  }
  if (/^(Arrow|Page)(Up|Down)$/.test(key) && isPlain)
    return vertically(isForward, key.startsWith("Page"));
  if (/^Arrow(Up|Down)$/.test(key) && isFar) return toPageEdge(isForward);
  if (/^(Home|End)$/.test(key) && !altKey) return (isPlain ? toLineEdge : toPageEdge)(isForward);
  return undefined;
}

/** The keys that move the caret, and with Shift select. */
export const motionKeys = EditorView.domEventHandlers({
  keydown(event, view) {
    const { main } = view.state.selection;
    // On a Mac, Ctrl+A goes to the start of the line.
    const isAll = matchesKeys(event, "Mod+A") && event.metaKey === IS_APPLE;
    const moved = event.isComposing ? undefined : moveFor(event)?.(view, main, event.shiftKey);
    const range = isAll
      ? EditorSelection.range(0, view.state.doc.length)
      : moved && event.shiftKey
        ? EditorSelection.range(main.anchor, moved.head, moved.goalColumn, undefined, moved.assoc)
        : moved;
    if (!range) return false;
    const selection = EditorSelection.create([range]);
    view.dispatch({ selection, scrollIntoView: !isAll, userEvent: "select" });
    return true;
  },
});
