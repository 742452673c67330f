import { useVirtualizer, type Virtualizer } from "@tanstack/react-virtual";
import { ArrowDown, ArrowUp } from "lucide-react";
import { useRef } from "react";
import type { ChoiceColumn, ChoiceRow } from "../../../analysis/index.ts";
import { type CellEditing, columnId } from "./cell-editing.ts";
import { ChoiceCell } from "./choice-cell.tsx";

export interface Sorting {
  readonly column: ChoiceColumn;
  readonly isDescending: boolean;
}

interface ChoiceGridProps {
  rows: readonly ChoiceRow[];
  variables: readonly string[];
  sorting: Sorting | null;
  editing: CellEditing;
  onSort: (column: ChoiceColumn) => void;
  onOpen: (row: ChoiceRow, line: number) => void;
}

const ROW_HEIGHT = 30;
const WIDTHS = { choice: 300, condition: 170, variable: 112 };
const FIXED_WIDTH = WIDTHS.choice + WIDTHS.condition;
const TITLES = { choice: "Choice", condition: "Only if" };

/** The items in view, and the room that those before them would take. */
function inView(virtualizer: Virtualizer<HTMLDivElement, Element>, size: number) {
  const indexes = virtualizer.getVirtualItems().map(({ index }) => index);
  return { indexes, before: (indexes[0] ?? 0) * size };
}

function Heading({
  column,
  index,
  sorting,
  onSort,
}: Pick<ChoiceGridProps, "sorting" | "onSort"> & { column: ChoiceColumn; index: number }) {
  const title = column.kind === "variable" ? column.name : TITLES[column.kind];
  const own = sorting && columnId(sorting.column) === columnId(column) ? sorting : null;
  const Arrow = own?.isDescending ? ArrowDown : ArrowUp;
  return (
    <th
      scope="col"
      aria-colindex={index}
      aria-sort={own ? (own.isDescending ? "descending" : "ascending") : undefined}
      style={{ width: WIDTHS[column.kind] }}
    >
      <button
        type="button"
        className="row"
        title={`Sort by ${title}`}
        onClick={() => onSort(column)}
      >
        <span className="truncate">{title}</span>
        {own && <Arrow size={14} aria-hidden />}
      </button>
    </th>
  );
}

/** Only the rows and the variables that are in view are drawn. */
export function ChoiceGrid({ rows, variables, editing, onOpen, ...headings }: ChoiceGridProps) {
  const scroller = useRef<HTMLDivElement>(null);
  const getScrollElement = () => scroller.current;
  const down = inView(
    useVirtualizer({
      count: rows.length,
      getScrollElement,
      estimateSize: () => ROW_HEIGHT,
      overscan: 6,
    }),
    ROW_HEIGHT,
  );
  const across = inView(
    useVirtualizer({
      horizontal: true,
      count: variables.length,
      getScrollElement,
      estimateSize: () => WIDTHS.variable,
      paddingStart: FIXED_WIDTH,
      overscan: 2,
    }),
    WIDTHS.variable,
  );
  const shown = across.indexes.map((at) => ({
    column: { kind: "variable", name: variables[at] as string } as const,
    index: at + 3,
  }));
  const gap = across.before > 0 && <td aria-hidden style={{ width: across.before }} />;
  const drawRow = (at: number) => {
    const row = rows[at] as ChoiceRow;
    const drawCell = (column: ChoiceColumn, index: number) => (
      <td key={columnId(column)} aria-colindex={index}>
        <ChoiceCell cell={{ row, column }} editing={editing} onOpen={(line) => onOpen(row, line)} />
      </td>
    );
    return (
      <tr key={row.id} aria-rowindex={at + 2} style={{ height: ROW_HEIGHT }}>
        <th scope="row" aria-colindex={1}>
          <button
            type="button"
            className="row"
            title={`${row.text}\nOpen it in ${row.label || row.section.file}`}
            onClick={() => onOpen(row, row.choice.span.line)}
          >
            <span className="grow truncate">{row.text}</span>
            <span className="muted truncate choice-label">{row.label}</span>
          </button>
        </th>
        {drawCell({ kind: "condition" }, 2)}
        {gap}
        {shown.map(({ column, index }) => drawCell(column, index))}
      </tr>
    );
  };
  const width = FIXED_WIDTH + variables.length * WIDTHS.variable;
  return (
    <div
      ref={scroller}
      className="choice-grid"
      style={{ scrollPadding: `${ROW_HEIGHT}px 0 0 ${WIDTHS.choice}px` }}
    >
      <div style={{ width, height: (rows.length + 1) * ROW_HEIGHT }}>
        <table
          aria-label="Choices by variables"
          aria-rowcount={rows.length + 1}
          aria-colcount={variables.length + 2}
          style={{ width: FIXED_WIDTH + across.before + shown.length * WIDTHS.variable }}
        >
          <thead>
            <tr aria-rowindex={1} style={{ height: ROW_HEIGHT }}>
              <Heading column={{ kind: "choice" }} index={1} {...headings} />
              <Heading column={{ kind: "condition" }} index={2} {...headings} />
              {gap}
              {shown.map((one) => (
                <Heading key={one.column.name} {...one} {...headings} />
              ))}
            </tr>
          </thead>
          <tbody>
            {down.before > 0 && <tr style={{ height: down.before }} />}
            {down.indexes.map(drawRow)}
          </tbody>
        </table>
      </div>
    </div>
  );
}
