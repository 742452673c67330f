import "./rows/lines.css";
import "./rows/rows.css";
import { EditorView } from "@codemirror/view";
import {
  type KeyboardEvent,
  type MouseEvent,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { createPortal } from "react-dom";
import { matchesKeys } from "../ui/index.ts";
import {
  marksIn,
  openNode,
  useCaretLine,
  useLineExtensions,
  useTeammateCursors,
  useView,
} from "../workspace/index.ts";
import { isExit, opensBlock, takesLineBelow } from "./model/places.ts";
import { isObjectRow, isTextRow, type Row, rowAtLine } from "./model/rows.ts";
import type { ScreenplayModel } from "./model/screenplay-model.ts";
import { loadPickers } from "./pickers/load.ts";
import { useReadingView } from "./reading/reading-view.ts";
import { asideRows, type Shown } from "./reading/use-shown-sections.ts";
import { RowParts } from "./rows/row-parts.tsx";
import { controlsOf } from "./surface/keys.ts";
import type { ScreenplayEditor } from "./surface/screenplay-editor.ts";
import { caretOf, elementOf, pageOf } from "./surface/surface.ts";

/**
 * Clicking the space below the last line goes on writing, above the jump or ending that closes the
 * label.
 */
function writeAtEnd(model: ScreenplayModel): void {
  const last = model.rows.findLast(
    ({ depth, kind }) =>
      kind !== "note" && kind !== "conflict" && depth <= Number(kind === "menuEnd"),
  );
  if (!last) return;
  const blank = model.rows[model.rows.indexOf(last) - Number(isExit(last))];
  const isFork = (opensBlock(last) && last.statement.kind !== "label") || !takesLineBelow(last);
  if (blank?.kind === "blank") model.focus(blank);
  else model.startLine(last, isExit(last) ? "before" : isFork ? "after" : "below", null);
}

function rowAt({ model }: ScreenplayEditor, section: string, line: number): Row | undefined {
  const rows = model.page.rows.filter((row) => row.section.id === section);
  return rowAtLine(rows, line);
}

/** Shows the chosen sections, and keeps the caret and the open label in step. */
function useOpenLabel(editor: ScreenplayEditor, open: string, shown: Shown): void {
  const { model, view } = editor;
  const extent = useReadingView((reading) => reading.extent);
  const opened = useRef("");
  useLayoutEffect(() => {
    editor.isAside = asideRows(model, shown);
    const wasThere = caretOf(view)?.row.section.id === model.rowsIn(open)[0]?.section.id;
    model.show(shown.sections, extent !== "label");
    const section = model.rowsIn(open)[0]?.section;
    const rows = model.page.rows.filter((row) => row.section === section);
    const isOpened = opened.current !== `${extent} ${open}`;
    opened.current = `${extent} ${open}`;
    if ((isOpened && !wasThere) || !caretOf(view))
      editor.goTo(rows.find(isTextRow) ?? rows[0], rows[0]);
    editor.redraw();
  }, [editor, open, shown, extent]);
  useLayoutEffect(() => {
    editor.sync();
    const { head } = view.state.selection.main;
    if (head > 0 && extent !== "label")
      view.dispatch({ effects: EditorView.scrollIntoView(head, { y: "center" }) });
  }, [editor, extent]);
  useEffect(() => {
    if (extent === "label") return;
    return useCaretLine.subscribe((place) => {
      if (place && view.hasFocus && place.section !== useView.getState().openSection)
        queueMicrotask(() => openNode(caretOf(view)?.row.section.id ?? ""));
    });
  }, [view, extent]);
}

/** Scrolls to a line that is asked for, and along with the preview while the caret is elsewhere. */
function useScrolling(editor: ScreenplayEditor, { sections }: Shown): void {
  const { view } = editor;
  const focus = useView((state) => state.focus);
  useEffect(() => {
    const row = focus && rowAt(editor, focus.section, focus.sectionLine);
    if (!row) return;
    editor.goTo(row);
    const lit = { backgroundColor: "var(--accent-soft)" };
    const frame = requestAnimationFrame(() => elementOf(view, row)?.animate([lit, lit, {}], 1600));
    return () => cancelAnimationFrame(frame);
  }, [editor, focus]);
  const playing = useLineExtensions(({ marks }) =>
    sections.flatMap((id) => marksIn(marks, id)).find(({ tone }) => tone === "playing"),
  );
  useEffect(() => {
    const row = playing && !view.hasFocus && rowAt(editor, playing.section, playing.line);
    const position = row ? pageOf(view).positionOf(row.key, 0) : undefined;
    if (position !== undefined) view.dispatch({ effects: EditorView.scrollIntoView(position) });
  }, [editor, playing?.section, playing?.line]);
}

function lineAt({ model, view }: ScreenplayEditor, target: EventTarget): Row | undefined {
  const line = target instanceof Element ? target.closest<HTMLElement>("[data-row]") : null;
  return line && view.dom.contains(line) ? model.row(Number(line.dataset.row)) : undefined;
}

/** What the rows' controls do beyond their own clicks. */
export function controlHandlers(editor: ScreenplayEditor) {
  const { view } = editor;
  return {
    onFocus(): void {
      if (editor.model.session.canEdit) loadPickers().catch(() => {});
    },
    /** A pressed chip leaves the keyboard with the text, and the caret on its row. */
    onMouseDown(event: MouseEvent): void {
      const row = lineAt(editor, event.target);
      if (!row || !(event.target as Element).closest(".line-chip, .line-speaker")) return;
      event.preventDefault();
      if (caretOf(view)?.row.key === row.key) view.focus();
      else editor.model.focus(row);
    },
    /** Words keep the browser's own menu, which has its spelling suggestions. */
    onContextMenu(event: MouseEvent): void {
      const row = lineAt(editor, event.target);
      if (!row || !(isObjectRow(row) || (event.target as Element).closest(".line-lead"))) return;
      event.preventDefault();
      editor.openMenu(row);
    },
    onKeyDown(event: KeyboardEvent): void {
      const { target } = event;
      if (!(target instanceof HTMLButtonElement) || !lineAt(editor, target)) return;
      const is = (keys: string): boolean => matchesKeys(event, keys);
      const controls = controlsOf(target.closest("[data-row]"));
      const step = Number(is("Tab")) - Number(is("Shift+Tab"));
      const next = step ? controls[controls.indexOf(target) + step] : undefined;
      if (next) next.focus();
      else if (step < 0 || is("Escape") || is("ArrowUp") || is("ArrowDown")) view.focus();
      else return;
      event.preventDefault();
    },
  };
}

/** All that is drawn in the editor, and what keeps it in step with the rest of the page. */
export function Manuscript(props: { editor: ScreenplayEditor; open: string; shown: Shown }) {
  const { editor, open, shown } = props;
  const { model, view } = editor;
  useOpenLabel(editor, open, shown);
  useScrolling(editor, shown);
  const cursors = useTeammateCursors(model.session);
  useEffect(() => editor.showTeammates(cursors), [editor, cursors]);
  // React listens to every event at a portal's element, so that must not hold the text.
  const [foot] = useState(() => document.createElement("div"));
  useLayoutEffect(() => {
    foot.style.display = "contents";
    view.scrollDOM.append(foot);
    return () => foot.remove();
  }, [view, foot]);
  const end = (
    <button type="button" className="screenplay-end" onClick={() => writeAtEnd(model)}>
      <span>+ Add a line</span>
    </button>
  );
  return (
    <>
      <RowParts editor={editor} />
      {model.session.canEdit && createPortal(end, foot)}
    </>
  );
}
