import "./choice-table.css";
import { Download, Table } from "lucide-react";
import { type KeyboardEvent, useMemo, useState } from "react";
import {
  type ChoiceColumn,
  type ChoiceRow,
  changedVariables,
  choiceRows,
  choicesCsv,
  sortedChoices,
} from "../../../analysis/index.ts";
import { placeOf, type Story } from "../../../graph-model/index.ts";
import { useSession, useStory } from "../../session/index.ts";
import {
  Button,
  counted,
  Dialog,
  download,
  EmptyState,
  matchesKeys,
  Notice,
  showDialog,
  TextField,
} from "../../ui/index.ts";
import { reveal, UndoButtons } from "../../workspace/index.ts";
import { storyVariables } from "../story-variables.ts";
import { columnId, useCellEditing } from "./cell-editing.ts";
import { ChoiceGrid, type Sorting } from "./choice-grid.tsx";

/** Rows keep the places that sorting gave them, so that none moves away while it is edited. */
interface Order extends Sorting {
  readonly places: ReadonlyMap<string, number>;
}

/** A heading sorts one way, then the other, and then gives the script's order back. */
function nextOrder(old: Order | null, column: ChoiceColumn, rows: ChoiceRow[]): Order | null {
  const startsDescending = column.kind === "variable";
  const isAgain = old !== null && columnId(old.column) === columnId(column);
  if (isAgain && old.isDescending !== startsDescending) return null;
  const isDescending = isAgain !== startsDescending;
  const sorted = sortedChoices(rows, column, isDescending);
  return { column, isDescending, places: new Map(sorted.map(({ id }, at) => [id, at])) };
}

/** After those that choices change come the others that one could. */
function variablesOf(story: Story, rows: readonly ChoiceRow[]): string[] {
  const others = storyVariables(story).filter(
    ({ statement: { kind } }) => kind === "default" || kind === "pythonLine",
  );
  return [...changedVariables(rows), ...others.map(({ name }) => name)];
}

const has = (text: string, filter: string): boolean =>
  text.toLowerCase().includes(filter.trim().toLowerCase());

function ChoicesDialog({ close }: { close: () => void }) {
  const { project, undo, canEdit } = useSession();
  const story = useStory();
  const all = useMemo(() => choiceRows(story), [story]);
  const editing = useCellEditing(all);
  const [order, setOrder] = useState<Order | null>(null);
  const [rowFilter, setRowFilter] = useState("");
  const [variableFilter, setVariableFilter] = useState("");
  const [firstVariables] = useState(() => variablesOf(story, all));
  const variables = useMemo(
    () =>
      [...new Set([...firstVariables, ...variablesOf(story, all)])].filter((name) =>
        has(name, variableFilter),
      ),
    [firstVariables, story, all, variableFilter],
  );
  const rows = useMemo(() => {
    const place = ({ id }: ChoiceRow): number => order?.places.get(id) ?? all.length;
    return all
      .filter(({ text, label }) => has(`${text} ${label}`, rowFilter))
      .sort((a, b) => place(a) - place(b));
  }, [all, order, rowFilter]);
  const open = ({ section }: ChoiceRow, line: number): void => {
    close();
    reveal(placeOf(story, section, line));
  };
  const save = (): void =>
    download(
      `${project.name} choices.csv`,
      new Blob([choicesCsv(story, rows, variables)], { type: "text/csv" }),
    );
  const onKeyDown = (event: KeyboardEvent): void => {
    const isUndo = matchesKeys(event, "Mod+Z");
    const isRedo = matchesKeys(event, "Mod+Shift+Z") || matchesKeys(event, "Mod+Y");
    const isFilter = (event.target as Element).matches("[type=search]");
    if (editing.isTyping || isFilter || !(isUndo || isRedo)) return;
    event.preventDefault();
    if (isUndo) undo.undo();
    else undo.redo();
  };
  return (
    <Dialog
      title="Choices by variables"
      size="full"
      description="What each choice's own lines change. Type +1, -2 or = True in a cell, or empty it. A change in brackets is inside a condition or a block of Python."
      onClose={editing.isTyping ? editing.cancel : close}
    >
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it takes the keys of its controls. */}
      <div className="choice-table stack" onKeyDown={onKeyDown}>
        <div className="row">
          <TextField
            label="Filter choices"
            hideLabel
            type="search"
            placeholder="Filter choices…"
            value={rowFilter}
            onChange={setRowFilter}
          />
          <TextField
            label="Filter variables"
            hideLabel
            type="search"
            placeholder="Filter variables…"
            value={variableFilter}
            onChange={setVariableFilter}
          />
          <span className="muted grow" role="status">
            {counted(rows.length, "choice")}, {counted(variables.length, "variable")}
          </span>
          {canEdit && <UndoButtons />}
          <Button icon={Download} onClick={save}>
            Save as CSV
          </Button>
        </div>
        {all.length === 0 ? (
          <EmptyState icon={Table} title="No choices yet" />
        ) : (
          <ChoiceGrid
            rows={rows}
            variables={variables}
            sorting={order}
            editing={editing}
            onSort={(column) => setOrder(nextOrder(order, column, all))}
            onOpen={open}
          />
        )}
        {editing.fault && (
          <Notice tone="danger" role="alert">
            {editing.fault}
          </Notice>
        )}
      </div>
    </Dialog>
  );
}

export const showChoices = (): Promise<void> =>
  showDialog((close) => <ChoicesDialog close={() => close()} />);
