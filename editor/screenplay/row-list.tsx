import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import { useEffect, useLayoutEffect, useMemo, useRef, useSyncExternalStore } from "react";
import { groupBy } from "../../graph-model/index.ts";
import {
  caretsIn,
  marksIn,
  useLineExtensions,
  useTeammateCursors,
  useView,
  withSyntaxMarks,
} from "../workspace/index.ts";
import { opensBlock, takesLineBelow } from "./model/places.ts";
import { isTextRow, type Row } from "./model/rows.ts";
import type { FocusRequest, ScreenplayModel } from "./model/screenplay-model.ts";
import { speakerOf } from "./model/typing.ts";
import { RowView } from "./rows/row-view.tsx";

/**
 * Up to here every row is in the page, where the browser's own search and screen readers find it.
 */
const MOST_DRAWN = 100;
const NONE: readonly never[] = [];

const isWritten = (row: Row): boolean =>
  row.kind !== "menuEnd" && !(row.kind === "blank" && row.beside);
const rowAtLine = (rows: readonly Row[], line: number): Row | undefined =>
  rows.findLast((row) => isWritten(row) && row.line <= line) ?? rows[0];

function giveFocus(element: HTMLElement, { caret }: FocusRequest): void {
  const main =
    element.querySelector<HTMLElement>("[data-main]") ??
    element.querySelector<HTMLElement>(".line-chip") ??
    element;
  if (main instanceof HTMLTextAreaElement && caret !== null)
    main.setSelectionRange(Math.min(caret, main.value.length), Math.min(caret, main.value.length));
  main.focus({ preventScroll: true });
  element.scrollIntoView({ block: "nearest" });
}

/**
 * Focuses a nearby row after an undo or a teammate has deleted the focused one. Otherwise typing
 * would trigger the map's shortcuts.
 */
function regainFocus(model: ScreenplayModel, before: readonly Row[]): void {
  const at = before.findIndex(({ key }) => key === model.active);
  const lost = before[at];
  const moved = model.row(model.active);
  const keys = new Set(model.rows.map(({ key }) => key));
  const above = model.row(
    before.slice(0, Math.max(0, at)).findLast(({ key }) => keys.has(key))?.key ?? null,
  );
  if (moved) model.focus(moved, null);
  else if (lost?.kind === "dialogue" && above && takesLineBelow(above) && model.session.canEdit)
    model.startLine(above, "below", speakerOf(lost));
  else model.focus(above ?? model.rows.find(isTextRow));
}

/**
 * Clicking the space below the last line goes on writing, above the jump or ending that closes the
 * label.
 */
function writeAtEnd(model: ScreenplayModel): void {
  const last = model.rows.findLast(
    ({ depth, kind }) =>
      kind !== "note" && kind !== "conflict" && depth <= Number(kind === "menuEnd"),
  );
  if (!last || !model.session.canEdit) return;
  const closes = last.kind === "direction" && /^(jump|return)$/.test(last.statement.kind);
  const blank = model.rows[model.rows.indexOf(last) - Number(closes)];
  if (blank?.kind === "blank") model.focus(blank);
  else
    model.startLine(
      last,
      closes
        ? "before"
        : (opensBlock(last) && last.statement.kind !== "label") || !takesLineBelow(last)
          ? "after"
          : "below",
      null,
    );
}

export function RowList({ model }: { model: ScreenplayModel }) {
  useSyncExternalStore(model.subscribe, model.snapshot);
  const { section, session } = model;
  // The pane's own header names the label.
  const title = model.rows.find(
    ({ kind, statement }) =>
      kind === "heading" && statement.kind === "label" && !statement.parameters,
  );
  const rows = model.rows.filter(
    (row) =>
      row !== title ||
      section?.statements.some((first) => first.kind === "menu" && first.span.line < row.line),
  );
  const scroller = useRef<HTMLDivElement>(null);
  const elementOf = (row: Row | undefined): HTMLElement | null | undefined =>
    scroller.current?.querySelector(`[data-row="${row?.key}"]`);

  const isLong = rows.length > MOST_DRAWN;
  const active = rows.findIndex(({ key }) => key === model.active);
  const window = useVirtualizer({
    enabled: isLong,
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey: (index) => rows[index]?.key ?? index,
    estimateSize: () => 44,
    overscan: 10,
    useFlushSync: false,
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), ...(active < 0 ? [] : [active])])].sort(
        (a, b) => a - b,
      ),
  });
  const items = window.getVirtualItems();

  const allMarks = useLineExtensions(({ marks }) => marks);
  const marks = useMemo(
    () => (section ? withSyntaxMarks(section, marksIn(allMarks, section.id)) : NONE),
    [allMarks, section],
  );
  const marksByRow = groupBy(marks, ({ line }) => rowAtLine(rows, line));
  const cursors = useTeammateCursors(session);
  const caretsByRow = groupBy(
    caretsIn(session.project, section?.pieces ?? [], cursors).flatMap((caret) => {
      const from = Math.min(caret.anchor, caret.head);
      const to = Math.max(caret.anchor, caret.head);
      const touched = rows.filter(
        (row) =>
          isWritten(row) &&
          row.from <= to &&
          (from < row.to ||
            (from === row.to && isTextRow(row) && section?.text[from - 1] !== "\n")),
      );
      return touched.map((row) => ({ row, caret }));
    }),
    ({ row }) => row,
  );

  const drawnBefore = useRef(rows);
  const hadFocus = scroller.current?.contains(document.activeElement);
  useLayoutEffect(() => {
    if (hadFocus && !model.request && document.activeElement === document.body)
      regainFocus(model, drawnBefore.current);
    drawnBefore.current = rows;
    const { request } = model;
    const element = request && elementOf(model.row(request.key));
    if (element || !model.row(request?.key ?? null)) model.request = null;
    if (element) giveFocus(element, request);
  });

  const focus = useView((view) => view.focus);
  const playing = marks.find(({ tone }) => tone === "playing")?.line;
  const scrollTo = (row: Row | undefined, align: "center" | "auto"): void => {
    if (isLong && row) window.scrollToIndex(rows.indexOf(row), { align });
    else elementOf(row)?.scrollIntoView({ block: align === "auto" ? "nearest" : align });
  };
  useEffect(() => {
    if (!focus || focus.section !== section?.id) return;
    const row = rowAtLine(rows, focus.sectionLine);
    scrollTo(row, "center");
    const flash = (): unknown =>
      elementOf(row)?.animate(
        [{ background: "var(--accent-soft)" }, { background: "var(--accent-soft)" }, {}],
        1600,
      );
    const frame = requestAnimationFrame(flash);
    return () => cancelAnimationFrame(frame);
  }, [focus]);
  // Scroll along with the preview, unless the caret is in the screenplay.
  useEffect(() => {
    if (playing !== undefined && !scroller.current?.contains(document.activeElement))
      scrollTo(rowAtLine(rows, playing), "auto");
  }, [playing]);

  const drawn = isLong
    ? items.map(({ index, start }, at) => ({ index, gap: start - (items[at - 1]?.end ?? 0) }))
    : rows.map((_, index) => ({ index, gap: 0 }));
  return (
    <div ref={scroller} className="screenplay-lines">
      <ol
        aria-label="Lines"
        style={{ paddingBottom: isLong ? window.getTotalSize() - (items.at(-1)?.end ?? 0) : 0 }}
      >
        {drawn.map(({ index, gap }) => {
          const row = rows[index];
          const carets = (row && caretsByRow.get(row)?.map(({ caret }) => caret)) ?? NONE;
          return (
            row && (
              <RowView
                key={row.key}
                model={model}
                row={row}
                index={index}
                gap={gap}
                measure={isLong ? window.measureElement : undefined}
                carets={carets}
                marks={marksByRow.get(row) ?? NONE}
              />
            )
          );
        })}
      </ol>
      {session.canEdit && (
        <button type="button" className="screenplay-end" onClick={() => writeAtEnd(model)}>
          <span>+ Add a line</span>
        </button>
      )}
    </div>
  );
}
