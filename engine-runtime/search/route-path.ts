import type { Answer } from "../machine/events.ts";
import type { Decision } from "../play/bookmarks.ts";
import type { Start } from "../play/start.ts";

/** What a route does at one event. Null lets a line or a pause go by, with buttons on offer. */
export interface Step extends Omit<Decision, "answer"> {
  readonly answer: Answer;
}

/** All that it takes to play a route again. */
export interface Itinerary {
  readonly start: Start;
  readonly steps: readonly Step[];
}

/** The steps that lead to a state, as a linked list, so that branches share their start. */
export interface RoutePath {
  readonly start: Start;
  readonly parent: RoutePath | null;
  readonly step: Step | null;
  readonly length: number;
  /** How much it needs that `play --choices` cannot give. */
  readonly extras: number;
  readonly playthroughs: number;
  readonly isAssumed: boolean;
}

export const pathFrom = (start: Start, extras = 0): RoutePath => ({
  start,
  parent: null,
  step: null,
  length: 0,
  extras,
  playthroughs: 1,
  isAssumed: false,
});

export function extended(parent: RoutePath, step: Step, isExtra: boolean): RoutePath {
  const { answer } = step;
  return {
    start: parent.start,
    parent,
    step,
    length: parent.length + 1,
    extras: parent.extras + Number(isExtra),
    playthroughs: parent.playthroughs + Number(answer !== null && "again" in answer),
    isAssumed: parent.isAssumed || (answer !== null && "assume" in answer),
  };
}

export function stepsOf(path: RoutePath, since: RoutePath | null = null): Step[] {
  const steps: Step[] = [];
  for (let at: RoutePath | null = path; at?.step && at !== since; at = at.parent)
    steps.push(at.step);
  return steps.reverse();
}

export const itineraryOf = (path: RoutePath): Itinerary => ({
  start: path.start,
  steps: stepsOf(path),
});

/** Whether a writer would rather be shown one path than another to the same place. */
export const isSimpler = (one: RoutePath, other: RoutePath): boolean =>
  (Number(one.isAssumed) - Number(other.isAssumed) ||
    one.extras - other.extras ||
    one.length - other.length) < 0;

export const picksIn = (steps: readonly Pick<Step, "answer">[]): number[] =>
  steps.flatMap(({ answer }) => (answer && "pick" in answer ? [answer.pick] : []));
