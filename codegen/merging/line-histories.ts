import * as Y from "yjs";
import { memoized } from "../../graph-model/index.ts";
import { type Key, unpackKeys } from "./characters.ts";
import { anchorsOf } from "./line-anchors.ts";
import { Origins } from "./origins.ts";
import { Rewording } from "./rewording.ts";
import { keysOf, type Step, type StepOf, type Trail } from "./trail.ts";

export type LineStep = StepOf<"reword" | "merge">;

export const stepAnchors = (step: LineStep): Key[] => anchorsOf(keysOf(step), step.text, step.newline);

/** The rewordings and merges in a trail by their line, and which of them are still to be looked at. */
export class LineHistories {
  static readonly of = memoized((trail: Trail) => new LineHistories(trail));

  private readonly byAnchor = new Map<Key, LineStep[]>();
  private readonly order = new Map<LineStep, number>();
  private readonly known = new WeakMap<LineStep, { rewording: Rewording; hasEnded: boolean }>();
  /** For each step, the rewording as it was when its line was last found to be right. */
  private readonly checked = new WeakMap<LineStep, Rewording>();

  private constructor(private readonly trail: Trail) {
    this.reload();
    trail.onStep((step) => {
      this.add(step);
      if ("copies" in step) this.doubt(unpackKeys(step.copies[0]));
    });
  }

  /** Call it when steps have been dropped. */
  reload(): void {
    this.byAnchor.clear();
    this.order.clear();
    for (const step of this.trail.inOrder()) this.add(step);
  }

  /** The same object for as long as its author does no more. */
  read(step: StepOf<"reword">): Rewording {
    const { trail } = this;
    const known = this.known.get(step);
    if (known?.hasEnded) return known.rewording;
    const pause = trail.steps(step.section, "pause").find(({ by, until }) => by === step.by && until > step.clock);
    const now = Y.getState(trail.project.doc.store, step.by);
    const end = step.isOpen ? Math.min(pause?.until ?? now, now) : step.clock;
    const rewording = known?.rewording.end === end ? known.rewording : new Rewording(trail, step, end);
    this.known.set(step, { rewording, hasEnded: !step.isOpen || pause !== undefined });
    return rewording;
  }

  /** The steps about the same line as one, wherever it was then, each after those that its author had seen. */
  sameLine(step: LineStep): LineStep[] {
    const steps = new Set(this.originalAnchors(step).flatMap((anchor) => this.byAnchor.get(anchor) ?? []));
    return [...steps].sort((a, b) => (this.order.get(a) ?? 0) - (this.order.get(b) ?? 0));
  }

  isChecked(step: StepOf<"reword">): boolean {
    return this.checked.get(step) === this.read(step);
  }

  markChecked(step: StepOf<"reword">): void {
    this.checked.set(step, this.read(step));
  }

  private originalAnchors(step: LineStep): Key[] {
    return stepAnchors(step).map((key) => Origins.of(this.trail).original(key));
  }

  private add(step: Step): void {
    if ((step.kind !== "reword" && step.kind !== "merge") || this.order.has(step)) return;
    this.order.set(step, this.order.size);
    for (const anchor of this.originalAnchors(step))
      if (!this.byAnchor.get(anchor)?.push(step)) this.byAnchor.set(anchor, [step]);
  }

  /** A line may have been copied as somebody saw it, which is not as it was checked. */
  private doubt(copied: readonly Key[]): void {
    const origins = Origins.of(this.trail);
    for (const key of this.byAnchor.size > 0 ? copied : [])
      for (const step of this.byAnchor.get(origins.original(key)) ?? []) this.checked.delete(step);
  }
}
