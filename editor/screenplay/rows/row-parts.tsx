import { GripVertical } from "lucide-react";
import {
  type CSSProperties,
  createContext,
  memo,
  useContext,
  useLayoutEffect,
  useSyncExternalStore,
} from "react";
import { createPortal } from "react-dom";
import { cssColor } from "../../characters/index.ts";
import { keysText, Menu } from "../../ui/index.ts";
import { attempt, useLineExtensions } from "../../workspace/index.ts";
import { canMove } from "../model/arranging.ts";
import type { Row, RowOf } from "../model/rows.ts";
import { changeExpression, changeSpeaker } from "../pickers/load.ts";
import { KEYS } from "../shortcuts.ts";
import { errorIn } from "../surface/decorations.ts";
import type { DrawnRow, RowPart, RowWidgets } from "../surface/row-widgets.ts";
import { anchorOf, type Cast, type Surface, shownName } from "../surface/surface.ts";
import { Chip } from "./chip.tsx";
import { dragRow } from "./drag.ts";
import { Marks } from "./marks.tsx";
import { ChoiceCondition, RowBody } from "./row-content.tsx";
import { rowMenu } from "./row-menu.ts";

export const CastContext = createContext<Cast>(new Map());

type Editor = Surface & { readonly widgets: RowWidgets };

function Speaker({ editor, row }: { editor: Editor; row: RowOf<"dialogue" | "blank"> }) {
  const { model } = editor;
  const { canEdit } = model.session;
  const cast = useContext(CastContext);
  const who = row.kind === "blank" ? row.who : row.statement.who;
  const character = cast.get(who ?? "");
  const name = shownName(cast, who);
  const { attributes = [], temporaryAttributes = [] } = row.kind === "blank" ? {} : row.statement;
  const expression = [
    ...attributes,
    ...(temporaryAttributes.length > 0 ? ["@", ...temporaryAttributes] : []),
  ].join(" ");
  return (
    <>
      <button
        type="button"
        className="line-margin line-speaker"
        data-quiet={name === null}
        style={{ "--speaker": cssColor(character?.color) } as CSSProperties}
        tabIndex={-1}
        aria-label={`Speaker: ${name ?? "Narrator"}`}
        aria-disabled={!canEdit}
        title={
          canEdit
            ? `${name ?? "Narrator"}. Change the speaker (${keysText(KEYS.speaker)})`
            : (name ?? undefined)
        }
        onClick={({ currentTarget }) =>
          canEdit && attempt(() => changeSpeaker(model, row, currentTarget))
        }
      >
        <span className="truncate">{name ?? "Narrator"}</span>
      </button>
      {expression && row.kind === "dialogue" && (
        <Chip name="Expression" onClick={(anchor) => changeExpression(model, row, anchor)}>
          <i className="muted">({expression})</i>
        </Chip>
      )}
    </>
  );
}

function Grip({ editor, row, isOpen }: { editor: Editor; row: Row; isOpen: boolean }) {
  const { model, view, widgets } = editor;
  // Features add their actions as they load, which may be while the menu is open.
  useLineExtensions(({ actions }) => isOpen && actions);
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
        const now = model.row(row.key) ?? row;
        dragRow(model, now, event, () => widgets.setMenu(isOpen ? null : row.key));
      }}
      // A screen reader's click has no press before it.
      onClick={({ detail }) => detail === 0 && widgets.setMenu(row.key)}
    >
      <GripVertical aria-hidden />
    </button>
  );
  // A closed menu still listens to every key, so only the open one exists.
  if (!isOpen) return grip;
  return (
    <Menu
      trigger={grip}
      items={() => rowMenu(model, row.key, () => anchorOf(view, row))}
      open
      onOpenChange={(open) => {
        widgets.setMenu(open ? row.key : null);
        if (!open && document.activeElement?.closest("[role=menu]")) view.focus();
      }}
    />
  );
}

interface PartProps {
  editor: Editor;
  drawn: DrawnRow;
  part: RowPart;
  hasMenu: boolean;
}

const Part = memo(({ editor, drawn: { row, marks }, part, hasMenu }: PartProps) => {
  const { model } = editor;
  if (part === "body") return <RowBody model={model} row={row} />;
  if (part === "trail" && row.kind === "choice") return <ChoiceCondition model={model} row={row} />;
  if (part === "trail") {
    // The message waits until the caret leaves, so that the lines below do not jump.
    const isTypedIn = model.typedCode?.row.key === row.key;
    return !isTypedIn && <span className="line-error">{errorIn(row)}</span>;
  }
  const shown = marks.filter(({ tone }) => tone !== "playing");
  return (
    <>
      {row.kind !== "menuEnd" && <Grip editor={editor} row={row} isOpen={hasMenu} />}
      {(row.kind === "dialogue" || row.kind === "blank") && <Speaker editor={editor} row={row} />}
      {shown.length > 0 && <Marks marks={shown} />}
    </>
  );
});

/** Draws rows' controls in the places that the editor has made for them. */
export function RowParts({ editor }: { editor: Editor }) {
  const { widgets, view } = editor;
  useSyncExternalStore(widgets.subscribe, widgets.snapshot);
  // Controls can make a line taller than the editor last found it.
  useLayoutEffect(() => view.requestMeasure());
  return [...widgets.holders.values()].map(({ id, element, key, part }) => {
    const drawn = widgets.rows.get(key);
    const hasMenu = part === "lead" && widgets.menu === key;
    const content = drawn && <Part editor={editor} drawn={drawn} part={part} hasMenu={hasMenu} />;
    return createPortal(content, element, id);
  });
}
