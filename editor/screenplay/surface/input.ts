import type { Extension, Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { ONLY_LINES, textRules, toEngineText } from "../../../codegen/index.ts";
import type { Splice } from "../../../importer/index.ts";
import { toast } from "../../ui/index.ts";
import { attempt, useScreenplayAdditions } from "../../workspace/index.ts";
import { startChoice } from "../model/arranging.ts";
import type { Page } from "../model/page.ts";
import { isCodeRow, isObjectRow, isTextRow, type Row } from "../model/rows.ts";
import { typeCode, typeWords, withChange } from "../model/typing.ts";
import { changeSpeaker, insertAtRow } from "../pickers/load.ts";
import { closeOffers, offerCues } from "./completion.ts";
import { pressEnter } from "./enter.ts";
import { replaceRange, startLineAt } from "./passage-edits.ts";
import { pasteText } from "./paste-text.ts";
import { applyCue, finishedCue, takesCue } from "./speaker-cues.ts";
import { anchorOf, caretOf, pageOf, type Surface, selectionOf } from "./surface.ts";

/** Lets a transaction through. The page is how the rows read once it is applied. */
type Accept = (typed: Page) => void;

/** All that a transaction replaces, as one change. */
function changeOf({ changes, newDoc, startState }: Transaction): Splice {
  let from = Infinity;
  let to = 0;
  changes.iterChangedRanges((start, end) => {
    from = Math.min(from, start);
    to = end;
  });
  return { from, to, insert: newDoc.sliceString(from, to + newDoc.length - startState.doc.length) };
}

export function insertText(view: EditorView, insert: string, userEvent = "input.type"): void {
  const { from, to } = view.state.selection.main;
  view.dispatch({
    changes: { from, to, insert },
    selection: { anchor: from + insert.length },
    scrollIntoView: true,
    userEvent,
  });
}

/** Where an insertion goes. With the caret before a line's words, they come after it. */
export function sideOfCaret(view: EditorView): "above" | "below" {
  const { row, offset } = caretOf(view) ?? {};
  const isAtStart =
    offset === 0 && row?.kind === "dialogue" && row.prose === row.statement.parts[0];
  return isAtStart && row.text !== "" ? "above" : "below";
}

/** "/" and "@" open a picker. Typed again there, they are meant as they are. */
function openPicker(surface: Surface, row: Row, key: string): void {
  const { view, model } = surface;
  const side = sideOfCaret(view);
  const anchor = anchorOf(view, row);
  attempt(async () => {
    const hasSpeaker = row.kind === "dialogue" || row.kind === "blank";
    const wasMeant = await (key === "@" && hasSpeaker
      ? changeSpeaker(model, row, anchor)
      : insertAtRow(model, row, anchor, side));
    if (!wasMeant) insertText(view, key, "input.literal");
  });
}

/** Typing on a row of controls starts a line there, or at the end of a menu a choice. */
function startWriting(surface: Surface, row: Row, text: string): void {
  const { view, model } = surface;
  if (row.kind === "menuEnd" && text !== "@")
    startChoice(model, row, toEngineText(text, textRules(model.session.live.story)));
  else if (startLineAt(model, row)) {
    surface.sync();
    if (text) insertText(view, text);
  }
}

const isKey = (transaction: Transaction): boolean =>
  transaction.isUserEvent("input.type") && !transaction.isUserEvent("input.type.compose");

function typeInRow(surface: Surface, row: Row, change: Splice, kind: Transaction, accept: Accept) {
  const { view, model, visit } = surface;
  const { insert } = change;
  const isAfterCue = visit?.skipsSpace;
  if (visit) visit.skipsSpace = false;
  if (visit && change.from === 0) visit.mayBeCue = kind.isUserEvent("input.type");
  if (isKey(kind) && isAfterCue && insert === " " && change.to === 0) return;
  // However long an input method takes over a word, undo takes it back whole.
  if (kind.isUserEvent("input.type.compose") && !kind.isUserEvent("input.type.compose.start"))
    model.session.undo.keepCapturing();
  const typed = pageOf(view).withText(row, withChange(row.text, change));
  if (isCodeRow(row) && useScreenplayAdditions.getState().standIn) return toast(ONLY_LINES);
  if (isCodeRow(row)) typeCode(model, row, change);
  else if (!isTextRow(row) || !typeWords(model, row, change, visit?.earlier ?? "")) return;
  if (visit && row.text === "" && row.kind === "blank") visit.isNew = true;
  accept(typed);
  if (!view.composing) readCue(surface, kind.isUserEvent("input.type") && /[:：] ?$/.test(insert));
}

function readCue(surface: Surface, hasColon: boolean): void {
  const { view, visit } = surface;
  const point = caretOf(view);
  const row = hasColon && point && takesCue(point.row) ? point.row : undefined;
  const cue = row && point && finishedCue(surface, row.text.slice(0, point.offset));
  if (!cue) offerCues(surface);
  else {
    closeOffers(view);
    if (applyCue(surface, row, cue.length, cue) && visit) visit.skipsSpace = true;
  }
}

/** Turns a change to the editor's text into a command. Only `accept` lets it show as it is. */
export function takeInput(surface: Surface, transaction: Transaction, accept: Accept): void {
  const { view, model } = surface;
  const { from, to, insert } = changeOf(transaction);
  const passage = pageOf(view).passage(from, to);
  if (!passage || !model.session.canEdit) return;
  const [row] = passage.rows;
  const isInRow = passage.rows.length === 1;
  const hasLines = insert.includes("\n") && !transaction.isUserEvent("input.break");
  const startsLine = passage.start === 0 && isTextRow(row) && row.kind !== "choice";
  if (startsLine && isKey(transaction) && /^[/@]$/.test(insert)) {
    // Like any other key, it takes the place of the selection.
    if (from < to) insertText(view, "", "delete");
    surface.sync();
    openPicker(surface, caretOf(view)?.row ?? row, insert);
  } else if (hasLines && !(isInRow && isCodeRow(row))) {
    if (insert.trim() === "") pressEnter(surface);
    else pasteText(surface, { from, to }, insert);
  } else if (isInRow && !isObjectRow(row))
    typeInRow(surface, row, { from: passage.start, to: passage.end, insert }, transaction, accept);
  else if (from < to) replaceRange(surface, { from, to }, insert);
  else if (insert === "/" && transaction.isUserEvent("input.type"))
    openPicker(surface, row, insert);
  else startWriting(surface, row, insert);
}

/** Takes over what the browser would do to the page, wherever that is more than typing in a line. */
export function browserInput(surface: Surface): Extension {
  const { session } = surface.model;
  const isPlainCaret = (view: EditorView): boolean =>
    view.state.selection.main.empty && !isObjectRow(caretOf(view)?.row as Row);
  return EditorView.domEventHandlers({
    beforeinput(event, view) {
      const { inputType, data, cancelable } = event;
      if (!cancelable || view.composing || !caretOf(view)) return false;
      if (inputType === "historyUndo") session.undo.undo();
      else if (inputType === "historyRedo") session.undo.redo();
      else if (inputType === "insertParagraph") pressEnter(surface);
      // From the page's text alone, "A" typed over "August" would look like a deletion of "ugust".
      else if (inputType === "insertText" && data && (!isPlainCaret(view) || data.includes("\n")))
        insertText(view, data);
      else return inputType.startsWith("format");
      return true;
    },
    // An input method needs one line of text to work in.
    compositionstart(_, view) {
      if ((selectionOf(view)?.rows.length ?? 0) > 1) insertText(view, "", "delete");
      surface.sync();
      const row = caretOf(view)?.row;
      if (row && isObjectRow(row)) startWriting(surface, row, "");
      surface.sync();
    },
    compositionend({ data }) {
      // The editor reads the last of the text after this event.
      const read = (): void => void (!surface.view.composing && readCue(surface, true));
      if (/[:：]$/.test(data)) setTimeout(read);
    },
  });
}
