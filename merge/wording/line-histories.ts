import * as Y from "yjs";
import { memoized } from "../../graph-model/index.ts";
import { type Key, unpackKeys } from "../edit-log/characters.ts";
import { type EditLog, keysOf, type Step, type StepOf } from "../edit-log/edit-log.ts";
import { Origins } from "../edit-log/origins.ts";
import { anchorsOf } from "./line-anchors.ts";
import { Rewording } from "./rewording.ts";

const RECENT_MERGES = 50;
const RECENT_STEPS = 200;

export type LineStep = StepOf<"reword" | "merge">;

const anchorsFound = (step: LineStep): Key[] =>
  anchorsOf(keysOf(step), step.text, unpackKeys(step.edges));

/** What a step sent to the next line does not lead to the line that the step is about. */
export function stepAnchors(step: LineStep): Key[] {
  const shifted = step.kind === "reword" ? unpackKeys(step.shifted) : [];
  return anchorsFound(step).filter((key) => !shifted.includes(key));
}

/**
 * The rewordings and merges in an edit log by their line, and which of them are still to be looked
 * at.
 */
export class LineHistories {
  static readonly of = memoized((editLog: EditLog) => new LineHistories(editLog));

  private readonly byAnchor = new Map<Key, LineStep[]>();
  private merges: StepOf<"merge">[] = [];
  private readonly order = new Map<LineStep, number>();
  private readonly known = new WeakMap<LineStep, { rewording: Rewording; hasEnded: boolean }>();
  /** For each step, the rewording as it was when its line was last found to be right. */
  private readonly checked = new WeakMap<LineStep, Rewording>();

  private constructor(private readonly editLog: EditLog) {
    this.reload();
    editLog.onStep((step) => {
      this.add(step);
      if (step.kind === "merge") this.doubt([...keysOf(step), ...unpackKeys(step.anchors)]);
      // A new or a deleted newline changes the lines around it, without touching their anchors.
      if (step.kind === "cut" || (step.kind === "reword" && !step.isOpen)) this.doubtRecent();
      if (!("copies" in step)) return;
      this.doubt(unpackKeys(step.copies[0]));
      // A merged line can be all new characters, and so be moved without any of its anchors.
      for (const merge of this.merges.slice(-RECENT_MERGES)) this.doubt(unpackKeys(merge.anchors));
    });
  }

  /** Lets go of the steps that have been dropped. */
  reload(): void {
    this.byAnchor.clear();
    this.order.clear();
    this.merges = [];
    for (const step of this.editLog.inOrder()) this.add(step);
  }

  /** The same object for as long as its author does no more. */
  read(step: StepOf<"reword">): Rewording {
    const { editLog } = this;
    const known = this.known.get(step);
    if (known?.hasEnded) return known.rewording;
    const pause = editLog
      .steps(step.section, "pause")
      .find(({ by, until }) => by === step.by && until > step.clock);
    const now = Y.getState(editLog.project.doc.store, step.by);
    const end = step.isOpen ? Math.min(pause?.until ?? now, now) : step.clock;
    const rewording =
      known?.rewording.end === end ? known.rewording : new Rewording(editLog, step, end);
    this.known.set(step, { rewording, hasEnded: !step.isOpen || pause !== undefined });
    return rewording;
  }

  /**
   * The steps about the same line as one, or about a line with any of some characters, wherever it
   * was then. Each comes after those that its author had seen.
   */
  sameLine(step: LineStep, characters: readonly Key[] = []): LineStep[] {
    return this.holding([...this.originalAnchors(step), ...characters]);
  }

  /** The steps about a line with any of some characters, in the same order. */
  holding(characters: readonly Key[]): LineStep[] {
    const anchors = characters.map((key) => Origins.of(this.editLog).original(key));
    const steps = new Set(anchors.flatMap((anchor) => this.byAnchor.get(anchor) ?? []));
    return [...steps]
      .filter((one) => this.editLog.has(one))
      .sort((a, b) => (this.order.get(a) ?? 0) - (this.order.get(b) ?? 0));
  }

  isChecked(step: StepOf<"reword">): boolean {
    return this.checked.get(step) === this.read(step);
  }

  /** The steps that are anchored alike lead to the same places, so they have been checked too. */
  markChecked(step: StepOf<"reword">): void {
    const anchors = String(stepAnchors(step));
    for (const other of this.sameLine(step))
      if (other.kind === "reword" && String(stepAnchors(other)) === anchors)
        this.checked.set(other, this.read(other));
    this.checked.set(step, this.read(step));
  }

  private originalAnchors(step: LineStep): Key[] {
    const later = step.kind === "merge" ? unpackKeys(step.anchors) : [];
    return [...anchorsFound(step), ...later].map((key) => Origins.of(this.editLog).original(key));
  }

  private add(step: Step): void {
    if ((step.kind !== "reword" && step.kind !== "merge") || this.order.has(step)) return;
    this.order.set(step, this.order.size);
    if (step.kind === "merge") this.merges.push(step);
    for (const anchor of this.originalAnchors(step))
      if (!this.byAnchor.get(anchor)?.push(step)) this.byAnchor.set(anchor, [step]);
  }

  /** Has the latest lines checked again. A repair can reach one without touching its anchors. */
  doubtRecent(): void {
    for (const step of [...this.order.keys()].slice(-RECENT_STEPS)) this.checked.delete(step);
  }

  /** Has the lines that hold some characters checked again, since they were copied or repaired. */
  doubt(keys: readonly Key[]): void {
    const origins = Origins.of(this.editLog);
    for (const key of this.byAnchor.size > 0 ? keys : [])
      for (const step of this.byAnchor.get(origins.original(key)) ?? []) this.checked.delete(step);
  }
}
