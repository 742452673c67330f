import { LineHistories } from "../wording/line-histories.ts";
import type { EditLog, Step } from "./edit-log.ts";

export const DAY_MS = 86_400_000;
/** How long someone can stay offline and still have their words carried along with moved lines. */
const KEPT_DAYS = 30;
export const KEPT_STEPS = 50_000;

/** Drops old steps, and anything in the edit log that is no step. */
export function prune(editLog: EditLog, now: number): void {
  const all = editLog.stored.toArray();
  const recent = new Set(all.slice(-KEPT_STEPS));
  const isFresh = (step: Step): boolean => recent.has(step) && now - step.time < KEPT_DAYS * DAY_MS;
  const kept = new Set<unknown>();
  for (const section of editLog.sections) {
    // A cut would be misread without the steps that say what became of it, however old those are.
    const needed = [
      "unfinished",
      ...(editLog.steps(section, "cut").some(isFresh) ? ["restore", "weighed"] : []),
    ];
    for (const step of editLog.allSteps(section))
      if (isFresh(step) || needed.includes(step.kind)) kept.add(step);
  }
  editLog.write(
    [],
    all.filter((value) => !kept.has(value)),
  );
  LineHistories.of(editLog).reload();
}
