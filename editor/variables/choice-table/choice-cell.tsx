import type { KeyboardEvent } from "react";
import { cellText } from "../../../analysis/index.ts";
import { amountAdded, isPlainChange } from "../../../language/index.ts";
import { useSession } from "../../session/index.ts";
import { type Cell, type CellEditing, columnId } from "./cell-editing.ts";

const ROWS_MOVED: Readonly<Record<string, number>> = { Enter: 1, ArrowDown: 1, ArrowUp: -1 };

interface ChoiceCellProps {
  cell: Cell;
  editing: CellEditing;
  onOpen: (line: number) => void;
}

/** A field, or for a change that takes more than one plain line, a button that opens it. */
export function ChoiceCell({ cell, editing, onOpen }: ChoiceCellProps) {
  const { canEdit } = useSession();
  const { row, column } = cell;
  const effects = (column.kind === "variable" && row.cells.get(column.name)) || [];
  const [first] = effects;
  const text = cellText(row, column);
  const typed = editing.typedIn(cell);
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const by = ROWS_MOVED[event.key];
    const isPress = event.key === "Enter" && event.currentTarget.matches("button");
    if (!by || isPress || event.nativeEvent.isComposing) return;
    event.preventDefault();
    const own = event.currentTarget.closest("tr");
    const next = (by > 0 ? own?.nextElementSibling : own?.previousElementSibling)?.querySelector(
      `[data-column="${CSS.escape(columnId(column))}"]`,
    );
    if (editing.save() && next instanceof HTMLElement) next.focus();
  };
  const shared = { "data-column": columnId(column), onKeyDown };
  if (first && !isPlainChange(effects))
    return (
      <button
        {...shared}
        type="button"
        className="truncate"
        title={`${effects.map(({ code }) => code).join("\n")}\nClick to edit it in the story.`}
        onClick={() => onOpen(first.line)}
      >
        {text}
      </button>
    );
  return (
    <input
      {...shared}
      aria-label={`${column.kind === "variable" ? column.name : "Condition"} for ${row.text}`}
      aria-invalid={typed !== null && editing.fault !== null}
      data-sign={Math.sign((first && amountAdded(first)) ?? 0)}
      title={text}
      autoComplete="off"
      spellCheck={false}
      readOnly={!canEdit}
      value={typed ?? text}
      onFocus={({ target }) => target.select()}
      onChange={({ target }) => editing.type(cell, target.value)}
      onBlur={() => typed !== null && editing.save()}
    />
  );
}
