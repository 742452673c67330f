import * as Y from "yjs";
import {
  applyLineEdits,
  Draft,
  type LineEdit,
  sayOf,
  spokenAt,
  type Target,
  targetsOf,
} from "../../codegen/index.ts";
import type { Story } from "../../graph-model/index.ts";
import { holderOf } from "../definitions.ts";
import { idOf, type Key, NO_KEY, packKeys, unpackKeys } from "../edit-log/characters.ts";
import { EditLog, type NewStep, type StepOf } from "../edit-log/edit-log.ts";
import { mergeWords } from "../wording/merge-words.ts";
import type { Repair, RepairTarget } from "./repair.ts";
import { characterAt, positionOf } from "./stored-text.ts";

export interface AcceptedEdit extends LineEdit {
  /** The suggestion's. */
  readonly id: string;
}

/** A line is known by its opening quote, which outlasts rewording. A paragraph has none. */
const markOf = (line: Target): number =>
  sayOf(line)?.parts.length === 1 ? line.offset - 1 : line.offset;

/** `since` is this client's clock before the edits, and `story` is as they left it. */
function acceptSteps(
  editLog: EditLog,
  story: Story,
  edits: readonly AcceptedEdit[],
  since: number,
) {
  const { project } = editLog;
  const keyOf = (line: Target): Key =>
    characterAt(positionOf(project, line.section, markOf(line)))?.key ?? NO_KEY;
  const taken = new Set<Target>();
  const isNew = (line: Target): boolean => {
    const { client, clock } = idOf(keyOf(line));
    return client === project.doc.clientID && clock >= since && !taken.has(line);
  };
  const additions = edits.flatMap(({ id, target, change }) =>
    change.kind === "add" ? { id, target, lines: change.lines.map(({ text }) => text) } : [],
  );
  // Longest first, or a short one could be found inside another that has the same words.
  additions.sort((a, b) => b.lines.length - a.lines.length || a.target.offset - b.target.offset);
  return additions.flatMap(({ id, target, lines }): NewStep[] => {
    const section = story.sections.get(target.section.id);
    const all = section ? targetsOf(section) : [];
    const written = all
      .map((_, at) => all.slice(at, at + lines.length))
      .find((run) => lines.every((text, at) => run[at]?.prose?.value === text) && run.every(isNew));
    if (!section || !written) return [];
    for (const line of written) taken.add(line);
    // To accept it again, having seen that it was accepted, is meant.
    const seen = editLog.everywhere("accept").filter((step) => step.suggestion.startsWith(id));
    const suggestion = `${id} ${seen.length}`;
    const keys = packKeys(written.map(keyOf));
    return [{ kind: "accept", section: section.id, suggestion, keys, lines }];
  });
}

/** Makes the edits, and notes which lines each suggestion added. */
export function acceptEdits(draft: Draft, edits: readonly AcceptedEdit[]): void {
  let since = 0;
  draft.also(({ doc }) => {
    since = Y.getState(doc.store, doc.clientID);
  });
  applyLineEdits(draft, edits);
  const { story } = draft;
  draft.also((project) => {
    const editLog = EditLog.of(project);
    editLog.write(acceptSteps(editLog, story, edits, since));
  });
}

/** Those of the added lines that are still in the script. */
function linesOf({ live, editLog }: RepairTarget, step: StepOf<"accept">): Target[] {
  return unpackKeys(step.keys).flatMap((key) => {
    const [place] = editLog.follow(key, "copies");
    const section = place && holderOf(live.story, place.section);
    const piece = section?.pieces.find(({ id }) => id === place?.section);
    if (!place || !section || !piece) return [];
    return targetsOf(section).find((line) => markOf(line) === piece.start + place.index) ?? [];
  });
}

interface Doubled {
  readonly spare: readonly Target[];
  /** What brings the spare copy's edits into the one that stays. */
  readonly rewordings: readonly LineEdit[];
}

/** Null if both changed the same words, or if the copies no longer have the same lines. */
function carriedEdits(
  accepted: readonly string[],
  spare: readonly Target[],
  kept: readonly Target[],
): LineEdit[] | null {
  if (spare.length !== accepted.length || kept.length !== accepted.length) return null;
  const edits: LineEdit[] = [];
  for (const [at, target] of kept.entries()) {
    const was = spokenAt(target);
    const other = spokenAt(spare[at] as Target);
    const text = mergeWords(accepted[at] ?? "", was.text, other.text, true);
    if (text === null || other.who !== was.who) return null;
    if (text !== was.text)
      edits.push({ target, change: { kind: "reword", was, now: { ...was, text } } });
  }
  return edits;
}

/** Of two copies of some lines, one that nobody has edited since, or whose edits fit the other. */
function doubledIn(target: RepairTarget, steps: readonly StepOf<"accept">[]): Doubled | null {
  const copies = steps
    .toSorted((a, b) => b.by - a.by)
    .map((step) => ({ step, found: linesOf(target, step) }));
  const [first, second] = copies;
  if (!first?.found.length || !second?.found.length) return null;
  const untouched = copies.find(({ step, found }) =>
    step.lines.every((text, at) => found[at]?.prose?.value === text),
  );
  if (untouched) return { spare: untouched.found, rewordings: [] };
  const rewordings = carriedEdits(first.step.lines, first.found, second.found);
  return rewordings && { spare: first.found, rewordings };
}

function remove(draft: Draft, { spare, rewordings }: Doubled): void {
  const strikes: LineEdit[] = [];
  for (const line of spare) {
    const above = sayOf(line)?.parts[line.part - 1];
    // A paragraph was written with the gap above it. The gap below is somebody else's.
    if (above && line.prose) draft.replace(line.section, above.range.to, line.prose.range.to, "");
    else strikes.push({ target: line, change: { kind: "strike", was: spokenAt(line) } });
  }
  applyLineEdits(draft, [...rewordings, ...strikes]);
  draft.allowErrors();
  draft.commit(null);
}

/** Two editors each accepted the same added lines, without seeing that the other had. */
export const dropDoubledSuggestions: Repair = (target) => {
  const { live, editLog, section } = target;
  for (const step of editLog.steps(section, "accept")) {
    for (const other of editLog.everywhere("accept")) {
      const isRival = other.suggestion === step.suggestion && other.by !== step.by;
      const doubled = isRival && doubledIn(target, [step, other]);
      if (doubled) return () => remove(new Draft(live), doubled);
    }
  }
  return undefined;
};
