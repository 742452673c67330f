import { GitFork, ListTree, Plus, Repeat2, Tag } from "lucide-react";
import {
  addBranch,
  build,
  setBranchCondition,
  setChoiceCondition,
} from "../../../codegen/index.ts";
import { ErrorBoundary, lazy } from "../../ui/index.ts";
import { askCondition, describeCondition } from "../../variables/index.ts";
import { startChoice } from "../model/arranging.ts";
import { isStatement } from "../model/places.ts";
import { isTextRow, type Row, type RowOf } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";
import { startPrompt } from "../model/typing.ts";
import { Chip } from "./chip.tsx";
import { Direction } from "./direction.tsx";

const ConflictRow = lazy(() => import("./conflict-row.tsx"));

interface Props<Kind extends Row["kind"] = Row["kind"]> {
  model: ScreenplayModel;
  row: RowOf<Kind>;
}

function Condition({ source }: { source: string }) {
  return describeCondition(source) ?? <code>{source}</code>;
}

export async function editChoiceCondition(
  model: ScreenplayModel,
  seen: RowOf<"choice">,
): Promise<void> {
  const source = await askCondition({
    title: "Offer this choice only if",
    source: seen.choice.condition,
    optional: true,
  });
  if (source !== undefined)
    model.edit(seen, (draft, section, row) =>
      setChoiceCondition(draft, section, row.choice, source),
    );
}

export function ChoiceCondition({ model, row }: Props<"choice">) {
  const { block, condition } = row.choice;
  return (
    block && (
      <Chip
        name="Condition"
        quiet={condition === null}
        onClick={() => editChoiceCondition(model, row)}
      >
        {condition === null ? (
          "+ if"
        ) : (
          <span>
            if <Condition source={condition} />
          </span>
        )}
      </Chip>
    )
  );
}

export async function startBranch(
  model: ScreenplayModel,
  seen: Row,
  isOtherwise: boolean,
): Promise<void> {
  const source = isOtherwise
    ? null
    : await askCondition({ title: "Or else, play these lines if", source: null });
  if (source === undefined) return;
  const done = model.edit(
    seen,
    (draft, section, { statement }) =>
      statement.kind === "if" && addBranch(draft, section, statement, source, [build.pass()]),
  );
  if (done) model.focus(model.added.find(isTextRow));
}

function Branch({ model, row }: Props<"branch">) {
  const { statement, branch } = row;
  const { condition } = branch;
  const edit = async (): Promise<void> => {
    const source = await askCondition({ title: "Play these lines only if", source: condition });
    if (source)
      model.edit(row, (draft, section, now) =>
        setBranchCondition(draft, section, now.branch, source),
      );
  };
  const addOtherwise = (): unknown => startBranch(model, row, true);
  return (
    <div className="line-sentence line-fork">
      {statement.kind === "while" ? <Repeat2 aria-hidden /> : <GitFork aria-hidden />}
      <b>
        {statement.kind === "while"
          ? "While"
          : isStatement(row)
            ? "If"
            : condition === null
              ? "Otherwise"
              : "Or else if"}
      </b>
      {condition !== null && (
        <Chip name="Condition" onClick={edit}>
          <Condition source={condition} />
        </Chip>
      )}
      {statement.kind === "if" &&
        isStatement(row) &&
        statement.branches.at(-1)?.condition !== null && (
          <Chip name="Add lines for when it does not hold" quiet onClick={addOtherwise}>
            + otherwise
          </Chip>
        )}
    </div>
  );
}

function MenuHeader({ model, row }: Props<"menu">) {
  const { label, prompt, choices, set } = row.statement;
  return (
    <div className="line-sentence line-fork">
      <ListTree aria-hidden />
      <b>Menu</b>
      {label && <span>{label.written}</span>}
      {set && <span className="muted">each choice only once</span>}
      {!prompt && choices.every(({ block }) => block) && (
        <Chip name="Add a question above the choices" quiet onClick={() => startPrompt(model, row)}>
          + question
        </Chip>
      )}
    </div>
  );
}

/** A row that has controls in place of words. */
export function RowBody({ model, row }: Props) {
  if (row.kind === "branch") return <Branch model={model} row={row} />;
  if (row.kind === "menu") return <MenuHeader model={model} row={row as RowOf<"menu">} />;
  if (row.kind === "direction") return <Direction model={model} row={row} />;
  if (row.kind === "conflict")
    return (
      <ErrorBoundary>
        <ConflictRow model={model} row={row} />
      </ErrorBoundary>
    );
  if (row.kind === "heading")
    return (
      <div className="line-sentence line-fork">
        {row.statement.kind === "label" && <Tag aria-hidden />}
        <code>{row.signature.trim().replace(/^label\s+|:$/g, "")}</code>
      </div>
    );
  return (
    model.session.canEdit && (
      <div className="line-sentence">
        <button
          type="button"
          className="line-chip line-add"
          tabIndex={-1}
          onClick={() => startChoice(model, row)}
        >
          <Plus aria-hidden />
          Add choice
        </button>
        <span className="line-hint">Type another, or press Enter to go on</span>
      </div>
    )
  );
}
