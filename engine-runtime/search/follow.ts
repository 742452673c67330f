import type { FlowGraph } from "../../graph-model/index.ts";
import { needsDecision } from "../machine/events.ts";
import type { Interpreter } from "../machine/interpreter.ts";
import { type AutoPlayer, lastingTurns, Playthrough, type Turn } from "../play/playthrough.ts";
import type { Instruction } from "../program/compile.ts";
import type { Itinerary, Step } from "./route-path.ts";

const MAX_TURNS = 500_000;

export function stepsIn(turns: readonly Turn[]): Step[] {
  return lastingTurns(turns).flatMap(({ event, spot, answer, isRouteStep }) => {
    if (answer === null && !isRouteStep) return [];
    const isPick = event.event === "menu" && answer && "pick" in answer;
    const text = isPick ? { text: event.choices[answer.pick] } : {};
    return [{ answer, event: event.event, spot, ...text }];
  });
}

/** When the steps have run out, `rest` plays on. Without it the story stops at the next choice. */
export function follower(
  interpreter: Interpreter,
  steps: readonly Step[],
  rest: Partial<AutoPlayer> = {},
): AutoPlayer {
  let used = 0;
  let turns = 0;
  return {
    stopsAt: (instruction, at) => used >= steps.length && !!rest.stopsAt?.(instruction, at),
    again: () => (steps[used]?.event === "end" ? steps[used++]?.answer : undefined),
    answer(event) {
      if (event.event === "error" || ++turns > MAX_TURNS) return undefined;
      if (!interpreter.isRouteStep) return null;
      const step = steps[used];
      if (step) return step.event === event.event ? steps[used++]?.answer : undefined;
      return rest.answer ? rest.answer(event) : needsDecision(event) ? undefined : null;
    },
  };
}

/** Plays a route as far as it goes, or once its steps are used, to just before `goal`. */
export function playItinerary(
  interpreter: Interpreter,
  flow: FlowGraph,
  { start, steps }: Itinerary,
  goal?: Instruction | "next",
): { playthrough: Playthrough; hasArrived: boolean } {
  const playthrough = new Playthrough(interpreter, start, () => flow);
  let hasArrived = false;
  const stopsAt = (instruction: Instruction): boolean => {
    hasArrived = goal === "next" || instruction === goal;
    return hasArrived;
  };
  playthrough.run(follower(interpreter, steps, { stopsAt }));
  return { playthrough, hasArrived };
}
