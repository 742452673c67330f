import {
  BookOpen,
  Code,
  CornerDownRight,
  Flag,
  GitFork,
  Image,
  ListTree,
  type LucideIcon,
  Music,
  Repeat2,
  Sparkles,
  StickyNote,
  Timer,
  UserRound,
  UserRoundX,
  Variable,
  Volume2,
} from "lucide-react";
import {
  build,
  type Draft,
  deleteLine,
  insertAt,
  insertCode,
  insertExit,
  type Slot,
  slotBefore,
  slotOver,
  withOwnTag,
} from "../../../codegen/index.ts";
import type { Statement, Story } from "../../../graph-model/index.ts";
import { askChange, askCondition } from "../../variables/index.ts";
import { isExit, slotBelow } from "../model/places.ts";
import { isTextRow, type Row, speakerOf } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";
import { pickAt } from "./picker.tsx";
import {
  type Asking,
  pickImage,
  pickSeconds,
  pickSound,
  pickTransition,
} from "./stage-pickers.tsx";
import { pickLabel } from "./story-pickers.tsx";

type Write = (draft: Draft, slot: Slot) => void;

interface Insertion {
  readonly label: string;
  readonly detail: string;
  readonly icon: LucideIcon;
  ask(asking: Asking<Write>): Promise<Write | undefined>;
}

/** Asks one question, and inserts the statement that its answer makes. */
function askThenInsert<Answer>(
  question: (asking: Asking<string>) => Promise<Answer | undefined>,
  make: (answer: Answer, story: Story) => Statement,
): Insertion["ask"] {
  return async (asking) => {
    const writeOf =
      (answer: Answer): Write =>
      (draft, slot) =>
        insertAt(draft, slot, [make(answer, draft.story)]);
    const answer = await question({
      ...asking,
      write: (draft, tried) => asking.write(draft, writeOf(tried as Answer)),
    });
    return answer === undefined ? undefined : writeOf(answer);
  };
}

const image = (kind: "scene" | "show" | "hide"): Insertion["ask"] =>
  askThenInsert(
    (asking) => pickImage(asking, kind),
    (name, story) => (kind === "hide" ? build.hide(name) : withOwnTag(story, build[kind](name))),
  );

const audio = (channel: string): Insertion["ask"] =>
  askThenInsert(
    (asking) => pickSound(asking, true),
    (file) => ({ ...build.stop(channel), ...(file ? { action: "play", file } : {}) }),
  );

const transfer =
  (kind: "jump" | "call"): Insertion["ask"] =>
  async (asking) => {
    const to = await pickLabel(asking, kind === "jump" ? "Go to which label" : "Call which label");
    if (!to) return undefined;
    return (draft, slot) => {
      if (kind === "jump") insertExit(draft, slot, build.jump(to.name));
      else insertAt(draft, slot, [build.call(to.name)]);
      to.ensure(draft, slot.section.id);
    };
  };

const atOnce =
  (write: Write): Insertion["ask"] =>
  async () =>
    write;
const blankChoice = build.choice("", [build.pass()]);

const INSERTIONS: readonly Insertion[] = [
  { label: "Background", detail: "Start a new scene", icon: Image, ask: image("scene") },
  { label: "Sprite", detail: "Show someone or something", icon: UserRound, ask: image("show") },
  {
    label: "Menu",
    detail: "Give the player choices",
    icon: ListTree,
    ask: atOnce((draft, slot) => insertAt(draft, slot, [build.menu([blankChoice, blankChoice])])),
  },
  { label: "Jump", detail: "Go to another label", icon: CornerDownRight, ask: transfer("jump") },
  {
    label: "Variable change",
    detail: "Set or count",
    icon: Variable,
    ask: askThenInsert(() => askChange(null), build.python),
  },
  {
    label: "Condition",
    detail: "Lines that play only if…",
    icon: GitFork,
    ask: askThenInsert(
      () => askCondition({ title: "Play these lines only if", source: null }),
      (source) => build.if([build.branch(source, [build.pass()])]),
    ),
  },
  { label: "Music", detail: "Play or stop it", icon: Music, ask: audio("music") },
  { label: "Sound", detail: "An effect, played once", icon: Volume2, ask: audio("sound") },
  {
    label: "Transition",
    detail: "Dissolve, fade, shake",
    icon: Sparkles,
    ask: askThenInsert(
      (asking) => pickTransition(asking, false),
      (name) => build.with(name ?? "None"),
    ),
  },
  { label: "Hide", detail: "Take a sprite away", icon: UserRoundX, ask: image("hide") },
  {
    label: "Pause",
    detail: "Wait a moment",
    icon: Timer,
    ask: askThenInsert(
      (asking) => pickSeconds(asking, "How many seconds", "Until a click"),
      build.pause,
    ),
  },
  { label: "Call", detail: "Play a label, then come back", icon: Repeat2, ask: transfer("call") },
  {
    label: "Ending",
    detail: "End here, or return from a call",
    icon: Flag,
    ask: atOnce((draft, slot) => insertExit(draft, slot, build.return())),
  },
  {
    label: "New page",
    detail: "Clear the lines of NVL characters",
    icon: BookOpen,
    ask: atOnce((draft, slot) => insertAt(draft, slot, [build.nvlClear()])),
  },
  {
    label: "Note",
    detail: "A comment that players never see",
    icon: StickyNote,
    ask: atOnce((draft, slot) => insertCode(draft, { ...slot, to: slot.from }, "#")),
  },
  {
    label: "Code",
    detail: "Any Ren'Py",
    icon: Code,
    ask: atOnce((draft, slot) => insertAt(draft, slot, [build.python("pass")])),
  },
];

/** Puts the caret on the line after a stage direction, or inside a new menu or condition. */
function focusAfterInsert(model: ScreenplayModel, seen: Row, isAbove: boolean): void {
  const rows = model.rowsIn(seen.section.id);
  // A new label that the line leads to has new rows too.
  const first = model.added.find((row) => rows.includes(row));
  // A jump may have taken the place of another, and then no row is new.
  const rewritten = rows.find(
    ({ kind, line }) => kind === "direction" && line >= seen.line + Number(seen.kind !== "blank"),
  );
  if (isAbove && first?.kind === "direction") model.focus(seen, 0);
  else if (first?.kind === "direction" && !isExit(first))
    model.startLine(first, "below", speakerOf(seen));
  else if (first?.kind === "branch" || first?.kind === "menu")
    model.focus(rows.slice(rows.indexOf(first)).find(isTextRow));
  else model.focus(first ?? rewritten);
}

/**
 * Asks what to insert at a row, which it replaces if that is an empty line. False means a plain "/"
 * was meant.
 */
export async function insertAtRow(
  model: ScreenplayModel,
  seen: Row,
  anchor: Element,
  side: "above" | "below" = "below",
): Promise<boolean> {
  const chosen = await pickAt<Insertion | "literal">(anchor, {
    title: "Insert",
    offers: INSERTIONS.map((value) => ({
      label: value.label,
      detail: value.detail,
      leading: <value.icon aria-hidden />,
      value,
    })),
    escapeHatch: { key: "/", value: "literal" },
  });
  if (chosen === "literal") return false;
  const writeAt = (draft: Draft, row: Row, write: Write): void => {
    const { section } = row;
    if (side === "above" && row.kind === "dialogue") {
      write(draft, slotBefore(section, row.menu ?? row.statement));
      return;
    }
    // Below a jump or an ending it would never play.
    if (isExit(row)) {
      write(draft, slotBefore(section, row.statement));
      return;
    }
    const isEmpty = row.kind === "dialogue" && !row.menu && row.text === "";
    const isWhole = isEmpty && row.statement.parts.length === 1;
    if (isEmpty && !isWhole) deleteLine(draft, section, row.statement, row.prose);
    write(draft, isWhole ? slotOver(section, row.statement) : slotBelow(draft, section, row));
  };
  const write = await chosen?.ask({
    session: model.session,
    anchor,
    write: (draft, tried) => writeAt(draft, model.row(seen.key) ?? seen, tried),
  });
  const done = write && model.edit(seen, (draft, _, row) => writeAt(draft, row, write));
  if (done) focusAfterInsert(model, seen, side === "above");
  else model.focus(seen, null);
  return true;
}
