import {
  ArrowDown,
  ArrowUp,
  Code,
  Copy,
  GitFork,
  type LucideIcon,
  Plus,
  Scissors,
  Slash,
  Smile,
  Trash2,
  UserRound,
} from "lucide-react";
import { splitLabel } from "../../../codegen/index.ts";
import { type ParsedSection, placeOf, symbolsOf } from "../../../graph-model/index.ts";
import type { MenuEntry } from "../../ui/index.ts";
import {
  attempt,
  type LinePlace,
  openNode,
  reveal,
  useLineExtensions,
  useScreenplayAdditions,
} from "../../workspace/index.ts";
import { canDelete, canMove, deleteRow, duplicateRow, moveByStep } from "../model/arranging.ts";
import { isStatement, takesLineBelow } from "../model/places.ts";
import { type Row, speakerOf } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";
import { changeExpression, changeSpeaker, insertAtRow } from "../pickers/load.ts";
import { KEYS } from "../shortcuts.ts";
import { editChoiceCondition, startBranch } from "./row-content.tsx";

/** What other features offer for a line. */
export function extensionEntries(section: ParsedSection, row: Row): MenuEntry[] {
  const { line, statement } = row;
  const { span } = row.kind === "branch" ? row.branch : statement;
  const { from, to } =
    "prose" in row
      ? row.prose.range
      : row.kind === "note"
        ? row
        : { from: span.start, to: span.end };
  const shown: LinePlace = { section, line, statement, from, to };
  const place = useScreenplayAdditions.getState().standIn?.placeInScript(shown) ?? shown;
  return useLineExtensions
    .getState()
    .actions.filter(({ available }) => available?.(place) ?? true)
    .map(({ label, icon, run }) => ({
      label,
      icon: icon as LucideIcon | undefined,
      run: () => attempt(() => run(place)),
    }));
}

function editEntries(model: ScreenplayModel, row: Row, anchor: () => Element): MenuEntry[] {
  // A picker opens once the menu has let go of the focus.
  const later = (action: () => unknown) => (): void => void setTimeout(() => attempt(action));
  const tag = symbolsOf(model.session.live.story).characters.get(speakerOf(row) ?? "")?.imageTag;
  const split = (): void => {
    const now = model.row(row.key);
    if (now) openNode(model.session.run((draft) => splitLabel(draft, now.section, now.statement)));
  };
  const fork = row.kind === "branch" && row.statement.kind === "if" ? row.statement : null;
  return [
    (row.kind === "dialogue" || row.kind === "blank") && {
      label: "Change the speaker…",
      icon: UserRound,
      keys: KEYS.speaker,
      run: later(() => changeSpeaker(model, row, anchor())),
    },
    row.kind === "dialogue" &&
      !!tag && {
        label: "Change the expression…",
        icon: Smile,
        keys: KEYS.expression,
        run: later(() => changeExpression(model, row, anchor())),
      },
    row.kind === "choice" &&
      !!row.choice.block && {
        label: "Offer it only if…",
        icon: GitFork,
        run: later(() => editChoiceCondition(model, row)),
      },
    fork && {
      label: "Add another condition…",
      icon: GitFork,
      run: later(() => startBranch(model, row, false)),
    },
    isStatement(row) && {
      label: "Add a line above",
      icon: Plus,
      run: later(() => model.startLine(row, "before", speakerOf(row))),
    },
    takesLineBelow(row) && {
      label: "Add a line below",
      icon: Plus,
      keys: KEYS.below,
      run: later(() => model.startLine(row, "below", speakerOf(row))),
    },
    fork && {
      label: "Add a line after the condition",
      icon: Plus,
      run: later(() => model.startLine(row, "after", null)),
    },
    takesLineBelow(row) && {
      label: "Insert below…",
      icon: Slash,
      keys: KEYS.insert,
      run: later(() => insertAtRow(model, row, anchor())),
    },
    "separator",
    canMove(row) && {
      label: "Move up",
      icon: ArrowUp,
      keys: "Alt+↑",
      run: later(() => moveByStep(model, row, -1)),
    },
    canMove(row) && {
      label: "Move down",
      icon: ArrowDown,
      keys: "Alt+↓",
      run: later(() => moveByStep(model, row, 1)),
    },
    isStatement(row) && {
      label: "Duplicate",
      icon: Copy,
      run: later(() => duplicateRow(model, row)),
    },
    isStatement(row) &&
      row.depth === 0 && { label: "Start a new label here", icon: Scissors, run: later(split) },
    canDelete(row) && {
      label: "Delete",
      icon: Trash2,
      danger: true,
      run: later(() => deleteRow(model, row)),
    },
  ];
}

export function rowMenu(model: ScreenplayModel, key: number, anchor: () => Element): MenuEntry[] {
  const row = model.row(key);
  if (!row) return [];
  const { section } = row;
  const { session } = model;
  return [
    ...(row.kind === "blank" ? [] : extensionEntries(section, row)),
    "separator",
    ...(session.canEdit ? editEntries(model, row, anchor) : []),
    "separator",
    {
      label: "Show in the script",
      icon: Code,
      run: () => reveal(placeOf(session.live.story, section, row.line), { tab: "script" }),
    },
  ];
}
