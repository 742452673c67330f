import { useRef, useState } from "react";
import { type ChoiceColumn, type ChoiceRow, cellText } from "../../../analysis/index.ts";
import { type Draft, setChoiceCondition, setChoiceEffect } from "../../../codegen/index.ts";
import { messageOf, RiskyEdit } from "../../../graph-model/index.ts";
import { useSession } from "../../session/index.ts";
import { toastError } from "../../ui/index.ts";

export interface Cell {
  readonly row: ChoiceRow;
  readonly column: ChoiceColumn;
}

export interface CellEditing {
  /** Why what was typed is not in the script. */
  readonly fault: string | null;
  readonly isTyping: boolean;
  /** Null for a cell that shows what the script has. */
  typedIn(cell: Cell): string | null;
  type(cell: Cell, text: string): void;
  /** False if what was typed is refused. */
  save(): boolean;
  cancel(): void;
}

export const columnId = (column: ChoiceColumn): string =>
  column.kind === "variable" ? `$${column.name}` : column.kind;

function setCell(draft: Draft, { row, column }: Cell, text: string): void {
  if (column.kind === "variable") setChoiceEffect(draft, row, column.name, text);
  else setChoiceCondition(draft, row.section, row.choice, text.trim() || null);
}

/** What is being typed is kept here, since its cell is removed when it scrolls out of view. */
export function useCellEditing(rows: readonly ChoiceRow[]): CellEditing {
  const session = useSession();
  const [typing, setTyping] = useState<(Cell & { text: string; fault?: string }) | null>(null);
  // Enter saves and then leaves the field, which asks to save again before the next render.
  const saved = useRef<unknown>(null);
  const save = (): boolean => {
    if (!typing || saved.current === typing) return true;
    const { column, text } = typing;
    const row = rows.find(({ id }) => id === typing.row.id) ?? typing.row;
    try {
      if (text.trim() !== cellText(row, column))
        session.run((draft) => setCell(draft, { row, column }, text));
    } catch (error) {
      if (!(error instanceof RiskyEdit)) {
        setTyping({ ...typing, fault: `“${row.text}” was not changed. ${messageOf(error)}` });
        return false;
      }
      toastError(error);
    }
    saved.current = typing;
    setTyping(null);
    return true;
  };
  return {
    fault: typing?.fault ?? null,
    isTyping: typing !== null,
    typedIn: ({ row, column }) =>
      typing?.row.id === row.id && columnId(typing.column) === columnId(column)
        ? typing.text
        : null,
    type: (cell, text) => setTyping({ ...cell, text }),
    save,
    cancel: () => setTyping(null),
  };
}
