import { GitFork, ListTree, Plus, Repeat2, Tag } from "lucide-react";
import { type CSSProperties, createContext, useContext } from "react";
import {
  addBranch,
  build,
  setBranchCondition,
  setChoiceCondition,
} from "../../../codegen/index.ts";
import { type CharacterInfo, stringValue } from "../../../graph-model/index.ts";
import { cssColor, nameOf } from "../../characters/index.ts";
import { ErrorBoundary, keysText, lazy } from "../../ui/index.ts";
import { askCondition, describeCondition } from "../../variables/index.ts";
import { attempt, type Caret } from "../../workspace/index.ts";
import { startChoice } from "../model/arranging.ts";
import { isStatement } from "../model/places.ts";
import { isTextRow, type Row, type RowOf } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";
import { startPrompt } from "../model/typing.ts";
import { changeExpression, changeSpeaker } from "../pickers/story-pickers.tsx";
import { Chip } from "./chip.tsx";
import { CodeBlock } from "./code-block.tsx";
import { Direction } from "./direction.tsx";
import { ProseField } from "./prose-field.tsx";
import { SPEAKER_KEYS } from "./prose-keys.ts";

const ConflictRow = lazy(() => import("./conflict-row.tsx"));

export const CastContext = createContext<ReadonlyMap<string, CharacterInfo>>(new Map());

interface Props<Kind extends Row["kind"] = Row["kind"]> {
  model: ScreenplayModel;
  row: RowOf<Kind>;
  carets: readonly Caret[];
}

function Dialogue({ model, row, carets }: Props<"dialogue" | "blank">) {
  const { canEdit } = model.session;
  const who = row.kind === "blank" ? row.who : row.statement.who;
  const character = useContext(CastContext).get(who ?? "");
  const name = character
    ? nameOf(character)
    : who === null || who === "narrator"
      ? null
      : (stringValue(who) ?? who);
  const { attributes = [], temporaryAttributes = [] } = row.kind === "blank" ? {} : row.statement;
  const expression = [
    ...attributes,
    ...(temporaryAttributes.length > 0 ? ["@", ...temporaryAttributes] : []),
  ].join(" ");
  const tag = character?.imageTag;
  return (
    <>
      <button
        type="button"
        className="line-lead line-speaker"
        data-quiet={name === null}
        style={{ "--speaker": cssColor(character?.color) } as CSSProperties}
        tabIndex={-1}
        aria-label={`Speaker: ${name ?? "Narrator"}`}
        aria-disabled={!canEdit}
        title={
          canEdit
            ? `${name ?? "Narrator"}. Change the speaker (${keysText(SPEAKER_KEYS)})`
            : (name ?? undefined)
        }
        onClick={({ currentTarget }) =>
          canEdit && attempt(() => changeSpeaker(model, row, currentTarget))
        }
      >
        <span className="truncate">{name ?? "Narrator"}</span>
      </button>
      <div className="grow">
        {expression && row.kind === "dialogue" && (
          <Chip
            name="Expression"
            onClick={(anchor) => tag && changeExpression(model, row, anchor, tag)}
          >
            <i className="muted">({expression})</i>
          </Chip>
        )}
        <ProseField
          model={model}
          row={row}
          carets={carets}
          label={`Dialogue, ${row.kind === "blank" ? "new line, " : ""}${name ?? "narrator"}`}
          placeholder={
            canEdit
              ? row.kind === "blank" && !row.beside
                ? "Nothing yet. Write, or / to insert"
                : "Write, / to insert, @ for a speaker"
              : ""
          }
        />
      </div>
    </>
  );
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

function Choice({ model, row, carets }: Props<"choice">) {
  const { block, condition } = row.choice;
  return (
    <div className="line-choice grow" data-caption={block === null}>
      <ProseField
        model={model}
        row={row}
        carets={carets}
        label={block ? "Choice" : "Dialogue, the menu's question"}
        placeholder={block ? "What the player can choose" : "A question above the choices"}
      />
      {block && (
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
      )}
    </div>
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
        <Chip name="Condition" main onClick={edit}>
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

export function RowContent({
  model,
  row,
  carets,
}: {
  model: ScreenplayModel;
  row: Row;
  carets: readonly Caret[];
}) {
  if (row.kind === "dialogue" || row.kind === "blank")
    return <Dialogue model={model} row={row} carets={carets} />;
  if (row.kind === "choice") return <Choice model={model} row={row} carets={carets} />;
  if (row.kind === "branch") return <Branch model={model} row={row} carets={carets} />;
  if (row.kind === "menu")
    return <MenuHeader model={model} row={row as RowOf<"menu">} carets={carets} />;
  if (row.kind === "direction") return <Direction model={model} row={row} />;
  if (row.kind === "code" || row.kind === "note") return <CodeBlock model={model} row={row} />;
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
          data-main
          onClick={() => startChoice(model, row)}
        >
          <Plus aria-hidden />
          Add choice
        </button>
      </div>
    )
  );
}
