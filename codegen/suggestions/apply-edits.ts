import { groupBy, type Spoken, type SuggestedChange, UserError } from "../../graph-model/index.ts";
import { build } from "../build.ts";
import { deleteLine, setSpeaker, splitLine } from "../commands/dialogue.ts";
import { setProse } from "../commands/statements.ts";
import type { Draft } from "../draft.ts";
import { insertAt, slotAfter, slotBefore, slotInside } from "../slots.ts";
import { sayOf, type Target, targetsOf } from "./targets.ts";

/** A suggested change at its place in a story. */
export interface LineEdit {
  readonly target: Target;
  readonly change: SuggestedChange;
}

/** A target as it is after the edits so far. */
type Finder = () => Target;

function reword(draft: Draft, find: Finder, { who, text }: Spoken): void {
  const { section, prose } = find();
  if (prose) setProse(draft, section, prose, text);
  draft.settle();
  const reworded = find();
  const say = sayOf(reworded);
  if (say) setSpeaker(draft, reworded.section, say, who);
}

function add(draft: Draft, find: Finder, { side, lines }: SuggestedChange & { kind: "add" }): void {
  const first = find();
  const { section, statement, prose } = first;
  const isInMonologue = side === "after" && prose !== null && prose !== sayOf(first)?.parts.at(-1);
  if (isInMonologue) {
    for (const { text } of lines.toReversed()) {
      const target = find();
      const say = sayOf(target);
      if (say && target.prose)
        splitLine(draft, target.section, say, target.prose, target.prose.value, text);
      draft.settle();
    }
    return;
  }
  const slot =
    side === "inside" && statement.kind === "label"
      ? slotInside(draft, section, statement)
      : (side === "before" ? slotBefore : slotAfter)(section, statement);
  insertAt(
    draft,
    slot,
    lines.map(({ who, text }) => build.say(who, text)),
  );
}

/** Of the edits to one line, those that leave it where it is come first. */
const rankOf = ({ change }: LineEdit): number =>
  change.kind === "add" ? (change.side === "before" ? 2 : 0) : change.kind === "reword" ? 1 : 3;

/** From the bottom up, so that no edit moves the lines of those still to come. */
const inOrder = (edits: readonly LineEdit[]): LineEdit[] =>
  edits
    .toReversed()
    .sort(
      (a, b) =>
        b.target.line - a.target.line || b.target.part - a.target.part || rankOf(a) - rankOf(b),
    );

function applyInSection(draft: Draft, id: string, edits: readonly LineEdit[]): void {
  const lineCount = (): number => draft.story.sections.get(id)?.lineCount ?? 0;
  /** How far lines that were added above a line have pushed it down. */
  const pushed = new Map<number, number>();
  for (const { target, change } of inOrder(edits)) {
    const line = target.line + (pushed.get(target.line) ?? 0);
    const find = (): Target => {
      const section = draft.story.sections.get(id);
      const found =
        section && targetsOf(section).find((one) => one.line === line && one.part === target.part);
      if (!found) throw new UserError("That part of the script has just changed. Try again.");
      return found;
    };
    const before = lineCount();
    const current = find();
    const say = sayOf(current);
    if (change.kind === "reword") reword(draft, find, change.now);
    else if (change.kind === "add") add(draft, find, change);
    else if (say && current.prose) deleteLine(draft, current.section, say, current.prose);
    draft.settle();
    if (change.kind === "add" && change.side === "before")
      pushed.set(target.line, line - target.line + lineCount() - before);
  }
}

/** Their targets must be in the draft's story, and at most one may reword or strike each. */
export function applyLineEdits(draft: Draft, edits: readonly LineEdit[]): void {
  for (const [id, own] of groupBy(edits, ({ target }) => target.section.id))
    applyInSection(draft, id, own);
}
