import type { Extension } from "@codemirror/state";
import { EditorView, ViewPlugin } from "@codemirror/view";
import type { Range } from "../../../graph-model/index.ts";
import { addDrafts, areDrafts } from "../../drafts/index.ts";
import { filesOfInput } from "../../session/index.ts";
import { attempt } from "../../workspace/index.ts";
import type { Passage } from "../model/page.ts";
import { isCodeRow, isObjectRow } from "../model/rows.ts";
import { clipOf, linesOfClip, readableText, readClip } from "../passages/clip.ts";
import { movePassage } from "../passages/move.ts";
import { editRows, focusAt, replaceRange } from "./passage-edits.ts";
import { loadDraftReader, pasteText } from "./paste-text.ts";
import { caretOf, pageOf, type Surface, shownName } from "./surface.ts";

const CLIP_TYPE = "application/x-forkline-lines";

/** The selection, or with none the direction that the caret is on. */
function rangeToCopy(view: EditorView): Range | null {
  const { from, to, empty } = view.state.selection.main;
  if (!empty) return { from, to };
  const point = caretOf(view);
  const start = from - (point?.offset ?? 0);
  return point?.row.kind === "direction" ? { from: start, to: start + 1 } : null;
}

function write({ model, cast }: Surface, data: DataTransfer, passage: Passage): void {
  const clip = clipOf(model.session.live.story, passage);
  data.clearData();
  data.setData(
    "text/plain",
    readableText(passage, (who) => shownName(cast, who)),
  );
  if (clip) data.setData(CLIP_TYPE, JSON.stringify(clip));
}

function read(surface: Surface, data: DataTransfer, range: Range): void {
  const clip = readClip(data.getData(CLIP_TYPE));
  const rows = pageOf(surface.view).passage(range.from, range.to)?.rows ?? [];
  const isInCode = rows.length === 1 && rows.every(isCodeRow);
  if (clip && !isInCode) replaceRange(surface, range, (passage) => linesOfClip(clip, passage));
  else if (clip && rows[0]?.kind === "code")
    pasteText(surface, range, (clip.head?.script ?? "") + clip.script + (clip.tail?.script ?? ""));
  else pasteText(surface, range, data.getData("text/plain"));
}

function move(surface: Surface, dragged: Range, position: number): void {
  const { view, model } = surface;
  const page = pageOf(view);
  const passage = page.passage(dragged.from, dragged.to);
  const target = page.passage(position, position);
  if (!passage || !target || (dragged.from <= position && position <= dragged.to)) return;
  if (!editRows(model, target, (draft) => movePassage(draft, passage, target))) return;
  model.dropBlank();
  const isBelow = position > dragged.to;
  const edge = position + Number(isObjectRow(target.rows[0]) && target.start === 0);
  focusAt(model, isBelow ? model.page.length - (page.length - edge) : position);
}

/**
 * Leaves a press within the selection to the browser, which makes it a drag or a click. The editor
 * would start a new selection if the pointer's first move is a long one.
 */
const pressInSelection = ViewPlugin.define((view) => {
  const onPress = (event: MouseEvent): void => {
    const { from, to } = view.state.selection.main;
    const isPlain = event.detail === 1 && !event.shiftKey && view.hasFocus && from < to;
    const isOnWords = event.target instanceof Element && event.target.closest(".line-words");
    const at = isPlain && isOnWords ? view.posAtCoords(event, false) : from;
    if (from < at && at < to) event.stopPropagation();
  };
  view.scrollDOM.addEventListener("mousedown", onPress, true);
  return {};
});

/** Cut, copy, paste, and dragging the selection. */
export function clipboard(surface: Surface): Extension {
  const { session } = surface.model;
  let isDragging = false;
  const copy = (data: DataTransfer | null, view: EditorView): Range | null => {
    const range = rangeToCopy(view);
    const passage = range && pageOf(view).passage(range.from, range.to);
    if (data && passage) write(surface, data, passage);
    return data && range;
  };
  const handlers = EditorView.domEventHandlers({
    copy(event, view) {
      copy(event.clipboardData, view);
      return true;
    },
    cut(event, view) {
      const range = copy(event.clipboardData, view);
      if (!range || !session.canEdit) return true;
      session.undo.stopCapturing();
      view.dispatch({ changes: range, scrollIntoView: true, userEvent: "delete.cut" });
      return true;
    },
    paste({ clipboardData }, view) {
      const { from, to } = view.state.selection.main;
      if (clipboardData && session.canEdit) read(surface, clipboardData, { from, to });
      return true;
    },
    focus() {
      // If a paste had to wait for it, the next keys would come first. A paste reports a failure.
      loadDraftReader().catch(() => {});
    },
    dragend() {
      isDragging = false;
    },
    drop({ dataTransfer, clientX, clientY, ctrlKey, altKey }, view) {
      const { from, to } = view.state.selection.main;
      const position = view.posAtCoords({ x: clientX, y: clientY }, false);
      const isMove = isDragging && !ctrlKey && !altKey;
      isDragging = false;
      const files = filesOfInput(dataTransfer?.files ?? []);
      if (areDrafts(files)) attempt(() => addDrafts(session, files));
      // No file is text for the caret.
      if (!dataTransfer || dataTransfer.files.length > 0 || !session.canEdit) return true;
      if (isMove) move(surface, { from, to }, position);
      else read(surface, dataTransfer, { from: position, to: position });
      view.focus();
      return true;
    },
  });
  // This runs after the editor's own handler, which fills the drag with the page's bare text.
  const onDragStart = EditorView.domEventObservers({
    dragstart(event, view) {
      const fill = (): void => {
        isDragging = copy(event.dataTransfer, view) !== null;
      };
      view.dom.addEventListener("dragstart", fill, { once: true });
    },
  });
  return [handlers, onDragStart, pressInSelection];
}
