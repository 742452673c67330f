import { GripVertical } from "lucide-react";
import { type CSSProperties, type KeyboardEvent, memo, useRef, useState } from "react";
import { Menu, matchesKeys } from "../../ui/index.ts";
import {
  attempt,
  type Caret,
  cursorAt,
  isTyping,
  type LineMark,
  shareCursor,
  useLineExtensions,
} from "../../workspace/index.ts";
import { canDelete, canMove, deleteRow, moveByStep, neighbour } from "../model/arranging.ts";
import { takesLineBelow } from "../model/places.ts";
import { isTextRow, type Row } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";
import { speakerOf } from "../model/typing.ts";
import { insertAtRow } from "../pickers/insertions.tsx";
import { dragRow } from "./drag.ts";
import { Marks } from "./marks.tsx";
import { teammateStyle } from "./prose-field.tsx";
import { RowContent } from "./row-content.tsx";
import { ROW_KEYS, rowMenu } from "./row-menu.ts";

/** The keys that work on any row, and on rows without a text field those that move between rows. */
function onRowKey(model: ScreenplayModel, row: Row, event: KeyboardEvent<HTMLElement>): boolean {
  const is = (keys: string): boolean => matchesKeys(event, keys);
  const isPlain = !isTyping(event.target);
  if (isPlain && (is("ArrowUp") || is("ArrowDown")))
    model.focus(neighbour(model, row, is("ArrowUp") ? -1 : 1));
  else if (!model.session.canEdit) return false;
  else if (is(ROW_KEYS.up) || is(ROW_KEYS.down)) moveByStep(model, row, is(ROW_KEYS.up) ? -1 : 1);
  else if (is(ROW_KEYS.below) && takesLineBelow(row)) model.startLine(row, "below", speakerOf(row));
  else if (is(ROW_KEYS.insert) || (isPlain && is("/")))
    attempt(() => insertAtRow(model, row, event.currentTarget));
  else if (isPlain && is("Delete") && canDelete(row) && !event.repeat) deleteRow(model, row);
  else return false;
  return true;
}

export interface RowViewProps {
  model: ScreenplayModel;
  row: Row;
  index: number;
  carets: readonly Caret[];
  marks: readonly LineMark[];
  /** The height of the rows above it that are not drawn. */
  gap: number;
  measure: ((element: Element | null) => void) | undefined;
}

function RowFrame({ model, row, index, carets, marks, gap, measure }: RowViewProps) {
  const [menuOpen, setMenuOpen] = useState(false);
  // Features add their actions as they load, which may be while the menu is open.
  useLineExtensions(({ actions }) => menuOpen && actions);
  const body = useRef<HTMLDivElement>(null);
  const now = (): Row => model.row(row.key) ?? row;
  const shown = marks.filter(({ tone }) => tone !== "playing");
  const grip = (
    <button
      type="button"
      className="line-grip"
      tabIndex={-1}
      aria-label="Line actions"
      aria-haspopup="menu"
      title={canMove(row) && model.session.canEdit ? "Drag to move, click for more" : "More"}
      onPointerDown={(event) => {
        // The menu opens on release instead, unless this becomes a drag.
        event.preventDefault();
        dragRow(model, now(), event, () => setMenuOpen(!menuOpen));
      }}
      // A screen reader's click has no press before it.
      onClick={({ detail }) => detail === 0 && setMenuOpen(true)}
    >
      <GripVertical aria-hidden />
    </button>
  );
  return (
    <li
      ref={measure}
      className="line"
      tabIndex={-1}
      data-row={row.key}
      data-index={index}
      data-kind={row.kind}
      data-playing={shown.length < marks.length || undefined}
      style={{ "--depth": row.depth, marginTop: gap || undefined } as CSSProperties}
      onFocus={() => {
        const { section, session } = model;
        model.active = row.key;
        if (isTextRow(row) || !section) return;
        const { from } = now();
        model.field = null;
        shareCursor(
          session,
          cursorAt(session.project, section.pieces, { anchor: from + 1, head: from + 1 }),
        );
      }}
      onContextMenu={(event) => {
        if (
          row.kind === "menuEnd" ||
          isTyping(event.target) ||
          !event.currentTarget.contains(event.target as Node)
        )
          return;
        event.preventDefault();
        setMenuOpen(true);
      }}
      onKeyDown={(event) => {
        if (
          event.defaultPrevented ||
          event.nativeEvent.isComposing ||
          !event.currentTarget.contains(event.target as Node)
        )
          return;
        if (matchesKeys(event, ROW_KEYS.menu)) setMenuOpen(row.kind !== "menuEnd");
        else if (!onRowKey(model, now(), event)) return;
        event.preventDefault();
      }}
    >
      {/* A closed menu still listens to every key, so only the open one exists. */}
      {row.kind !== "menuEnd" && !menuOpen && grip}
      {menuOpen && (
        <Menu
          trigger={grip}
          items={() => rowMenu(model, row.key, body.current)}
          open
          onOpenChange={(open) => {
            setMenuOpen(open);
            if (!open && document.activeElement?.closest("[role=menu]")) model.focus(row, null);
          }}
        />
      )}
      <div ref={body} className="line-body">
        {!isTextRow(row) &&
          carets.map((caret) => (
            <span
              key={caret.client}
              className="teammate-caret"
              data-name={caret.name}
              style={teammateStyle(caret)}
            />
          ))}
        <RowContent model={model} row={row} carets={carets} />
      </div>
      {shown.length > 0 && <Marks marks={shown} />}
    </li>
  );
}

/** What a row's look takes from outside its own text. */
function contextOf(row: Row): unknown {
  if (row.kind === "blank") return row.who;
  if (row.kind === "menu")
    return row.statement.prompt !== null || row.statement.choices.some(({ block }) => !block);
  return (
    row.kind === "branch" &&
    row.statement.kind === "if" &&
    row.statement.branches.at(-1)?.condition === null
  );
}

const sameItems = <Item,>(left: readonly Item[], right: readonly Item[]): boolean =>
  left.length === right.length && left.every((item, at) => item === right[at]);

/**
 * A keystroke gives every row new offsets. Only a row whose look changed is drawn again, and
 * handlers look theirs up.
 */
export const RowView = memo(
  RowFrame,
  (old, next) =>
    old.row.signature === next.row.signature &&
    old.row.kind === next.row.kind &&
    old.row.depth === next.row.depth &&
    contextOf(old.row) === contextOf(next.row) &&
    (next.measure === undefined || old.index === next.index) &&
    old.gap === next.gap &&
    old.measure === next.measure &&
    sameItems(old.carets, next.carets) &&
    sameItems(old.marks, next.marks),
);
