import { type Extension, findClusterBreak } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { matchesKeys } from "../../ui/index.ts";
import { attempt } from "../../workspace/index.ts";
import { canDelete, deleteRow, moveByStep, neighbour } from "../model/arranging.ts";
import { joinLines } from "../model/joining.ts";
import type { Point } from "../model/page.ts";
import { isCodeRow, isObjectRow, isTextRow, type Row } from "../model/rows.ts";
import { finishCode, removeEmpty, typeWords } from "../model/typing.ts";
import { changeExpression, changeSpeaker, insertAtRow } from "../pickers/load.ts";
import { followLink } from "../reading/follow-link.ts";
import { leaveWritingMode } from "../reading/writing-mode.ts";
import { KEYS, TAG_KEYS } from "../shortcuts.ts";
import { pressEnter } from "./enter.ts";
import { insertText, sideOfCaret } from "./input.ts";
import { formatSelection, startLineAt } from "./passage-edits.ts";
import { anchorOf, caretOf, elementOf, type Surface } from "./surface.ts";

/** Backspace at the start of a row, or Delete at its end. */
function eraseAtEdge({ model }: Surface, row: Row, step: -1 | 1, isHeld: boolean): void {
  const inLabel = (side: -1 | 1): Row | undefined => {
    const found = neighbour(model, row, side);
    return found?.section === row.section ? found : undefined;
  };
  const beside = inLabel(step);
  const caret = step < 0 ? Number.POSITIVE_INFINITY : 0;
  // A held key would otherwise run on through every line above.
  if (isObjectRow(row) || (isCodeRow(row) && row.text === "")) {
    if (!isHeld && canDelete(row)) deleteRow(model, row);
  } else if (isTextRow(row) && row.text === "") {
    const next = beside ?? inLabel(step < 0 ? 1 : -1);
    if (!isHeld && removeEmpty(model, row)) model.focus(next, beside ? caret : 0);
  } else if (beside?.kind === "blank") model.dropBlank();
  else if (beside?.kind === "direction") model.focus(beside);
  else if (step < 0) joinLines(model, beside, row);
  else joinLines(model, row, beside);
}

function erase(surface: Surface, { row, offset }: Point, event: KeyboardEvent): void {
  const { view } = surface;
  const isForward = event.key === "Delete";
  const { main } = view.state.selection;
  const start = main.head - offset;
  const edgeOf = (): number => {
    if (event.metaKey) return view.moveToLineBoundary(main, isForward).head;
    const find = event.ctrlKey || event.altKey ? wordEdge : letterEdge;
    return start + find(row.text, offset, isForward);
  };
  if (!main.empty) insertText(view, "", "delete");
  else if (isObjectRow(row) || offset === (isForward ? row.text.length : 0))
    eraseAtEdge(surface, row, isForward ? 1 : -1, event.repeat);
  else {
    const edge = edgeOf();
    const changes = { from: Math.min(edge, main.head), to: Math.max(edge, main.head) };
    view.dispatch({ changes, scrollIntoView: true, userEvent: "delete" });
  }
}

/** Backspace takes a vowel sign or an accent by itself, but an emoji whole. */
function letterEdge(text: string, offset: number, isForward: boolean): number {
  const whole = findClusterBreak(text, offset, isForward);
  const endsInMark = /(?!\p{Variation_Selector}|\u20e3)\p{M}$/u.test(text.slice(whole, offset));
  return !isForward && endsInMark ? findClusterBreak(text, offset, false, false) : whole;
}

/** The far end of the word beside an offset, past any spaces between. */
function wordEdge(text: string, offset: number, isForward: boolean): number {
  const words = [...new Intl.Segmenter(undefined, { granularity: "word" }).segment(text)].filter(
    ({ segment }) => segment.trim() !== "",
  );
  if (!isForward) return words.findLast(({ index }) => index < offset)?.index ?? 0;
  return (
    words.map(({ index, segment }) => index + segment.length).find((end) => end > offset) ??
    text.length
  );
}

/** The buttons of a row that Tab stops at, in the order that they are seen in. */
export const controlsOf = (line: Element | null): HTMLElement[] =>
  ["button:not(.line-grip, .line-speaker, .line-mark)", ".line-mark"].flatMap((selector) => [
    ...(line?.querySelectorAll<HTMLElement>(selector) ?? []),
  ]);

/** The keys that work for readers too. Says whether it took the key. */
function onReadingKey(surface: Surface, row: Row, is: (keys: string) => boolean): boolean {
  const { view, model } = surface;
  if (is(KEYS.menu)) surface.openMenu(row);
  else if (is("Escape") && !model.typedCode) return leaveWritingMode();
  else if (is(KEYS.follow)) return followLink(model.session, row);
  else if (is("Tab")) {
    const [first] = controlsOf(elementOf(view, row));
    first?.focus();
    return first !== undefined;
  } else return false;
  return true;
}

function askExpression(surface: Surface, seen: Row): void {
  const { view, model } = surface;
  // A blank line must be in the script to hold one. It goes again if it is left without words.
  if (seen.kind === "blank" && typeWords(model, seen, { from: 0, to: 0, insert: "" }, "")) {
    surface.sync();
    if (surface.visit) surface.visit.isNew = true;
  }
  const row = model.row(seen.key);
  if (row?.kind === "dialogue") attempt(() => changeExpression(model, row, anchorOf(view, row)));
}

function onWritingKey(surface: Surface, point: Point, event: KeyboardEvent): boolean {
  const { view, model } = surface;
  const { row } = point;
  const is = (keys: string): boolean => matchesKeys(event, keys);
  const tag = Object.entries(TAG_KEYS).find(([, keys]) => is(keys))?.[0];
  const anchor = (): Element => anchorOf(view, row);
  if (tag) formatSelection(surface, tag);
  // The page's own undo is the script's, and a stand-in has another.
  else if (is("Mod+Z")) model.session.undo.undo();
  else if (is("Mod+Shift+Z") || is("Mod+Y")) model.session.undo.redo();
  else if (is("Enter")) pressEnter(surface);
  else if (is("Shift+Enter")) {
    if (!isObjectRow(row)) insertText(view, "\n", "input.break");
  } else if (event.key === "Backspace" || (event.key === "Delete" && !event.shiftKey))
    erase(surface, point, event);
  else if (is(KEYS.speaker) && (row.kind === "dialogue" || row.kind === "blank"))
    attempt(() => changeSpeaker(model, row, anchor()));
  else if (is(KEYS.expression)) askExpression(surface, row);
  else if (is(KEYS.up) || is(KEYS.down)) moveByStep(model, row, is(KEYS.up) ? -1 : 1);
  else if (is(KEYS.below)) {
    finishCode(model);
    surface.sync();
    startLineAt(model, caretOf(view)?.row ?? row);
  } else if (is(KEYS.insert)) attempt(() => insertAtRow(model, row, anchor(), sideOfCaret(view)));
  else if (is("Escape") && model.typedCode) finishCode(model);
  else if (event.key === " " && isObjectRow(row) && view.state.selection.main.empty)
    controlsOf(elementOf(view, row)?.querySelector(".line-body") ?? null)[0]?.click();
  else return false;
  return true;
}

export function editingKeys(surface: Surface): Extension {
  return EditorView.domEventHandlers({
    keydown(event, view) {
      // Safari ends a composition before it sends the Enter that ended it, which then has this code.
      if (event.isComposing || event.keyCode === 229)
        return event.key === "Enter" && !event.isComposing;
      const point = caretOf(view);
      if (!point) return false;
      if (onReadingKey(surface, point.row, (keys) => matchesKeys(event, keys))) return true;
      return surface.model.session.canEdit && onWritingKey(surface, point, event);
    },
  });
}
