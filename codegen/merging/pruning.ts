import { LineHistories } from "./line-histories.ts";
import type { Step, Trail } from "./trail.ts";

export const DAY_MS = 86_400_000;
/** How long someone can stay offline and still have their words carried along with moved lines. */
const KEPT_DAYS = 30;
export const KEPT_STEPS = 50_000;

/** Drops old steps, and anything in the trail that is no step. */
export function prune(trail: Trail, now: number): void {
  const all = trail.stored.toArray();
  const recent = new Set(all.slice(-KEPT_STEPS));
  const isFresh = (step: Step): boolean => recent.has(step) && now - step.time < KEPT_DAYS * DAY_MS;
  const kept = new Set<unknown>();
  for (const section of trail.sections) {
    // A cut would be misread without the steps that say what became of it, however old those are.
    const needed = ["unfinished", ...(trail.steps(section, "cut").some(isFresh) ? ["restore", "weighed"] : [])];
    for (const step of trail.allSteps(section)) if (isFresh(step) || needed.includes(step.kind)) kept.add(step);
  }
  trail.write(
    [],
    all.filter((value) => !kept.has(value)),
  );
  LineHistories.of(trail).reload();
}
