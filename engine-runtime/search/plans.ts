import type { FlowGraph } from "../../graph-model/index.ts";
import type { Answer, StoryEvent } from "../machine/events.ts";
import type { Interpreter } from "../machine/interpreter.ts";
import { Playthrough } from "../play/playthrough.ts";
import type { Start } from "../play/start.ts";
import type { Instruction } from "../program/compile.ts";
import type { Address } from "../program/program.ts";
import type { Plan } from "./advice.ts";
import type { Distances } from "./distances.ts";
import { follower } from "./follow.ts";
import { placeName } from "./moves.ts";
import type { Step } from "./route-path.ts";

/** A screen that only shows something, and has one way on, may come this often in a route. */
const MAX_CARDS = 1000;
/** One that comes back more often than this, with no menu between, is leading nowhere. */
const MAX_REPEATS = 10;

/**
 * Keeps to a plan. Where that says nothing, it takes the most promising choice that it has not
 * taken since the plan's last step, and gives up when there is none.
 */
export function planFollower(
  plan: Plan,
  distances: Distances,
  input: string,
): (event: StoryEvent, at: Address | null) => Answer | undefined {
  const taken = new Map<string, number[]>();
  let planned = 0;
  let cards = 0;
  let repeats = 0;
  let lastCard: string | null = null;
  return (event, at) => {
    if (event.event !== "menu" || !at) {
      const place = at && placeName(at);
      repeats = place === lastCard ? repeats + 1 : 0;
      lastCard = place;
      if (++cards > MAX_CARDS || repeats > MAX_REPEATS) return undefined;
      if (event.event === "input") return { text: input };
      if (event.event !== "screen") return null;
      if (event.buttons === 1 && event.hidden.length === 0) return { pick: 0 };
      return event.buttons === 0 && event.timers > 0 ? { timers: true } : undefined;
    }
    lastCard = null;
    const step = plan[planned];
    if (step && step.menu === at.code.instructions[at.index]?.statement) {
      const pick = event.indexes.indexOf(step.choice);
      planned++;
      taken.clear();
      return pick < 0 ? undefined : { pick };
    }
    const before = taken.get(placeName(at)) ?? [];
    const costs = event.indexes.map((choice) =>
      before.includes(choice) ? Infinity : (distances.ofMove(at, choice) ?? 0),
    );
    const pick = costs.indexOf(Math.min(...costs));
    taken.set(placeName(at), [...before, event.indexes[pick] ?? -1]);
    return costs[pick] === Infinity ? undefined : { pick };
  };
}

interface PlanOptions {
  readonly start: Start;
  readonly input: string;
  readonly distances: Distances;
  /** Steps to take before the plan's. */
  readonly given?: readonly Step[];
  isGoal(instruction: Instruction): boolean;
}

/** A playthrough that has stopped just before its goal, or null if the plan does not lead there. */
export function playPlan(
  interpreter: Interpreter,
  flow: FlowGraph,
  plan: Plan,
  { start, input, distances, given = [], isGoal }: PlanOptions,
): Playthrough | null {
  const playthrough = new Playthrough(interpreter, start, () => flow);
  const choose = planFollower(plan, distances, input);
  let current: Address | null = null;
  let hasArrived = false;
  const player = follower(interpreter, given, {
    answer: (event) => choose(event, current),
    stopsAt(instruction, at) {
      current = at;
      hasArrived = isGoal(instruction);
      return hasArrived;
    },
  });
  playthrough.run(player);
  if (!hasArrived) playthrough.close();
  return hasArrived ? playthrough : null;
}
