import type { FlowGraph } from "../../graph-model/index.ts";
import type { Answer, Notice, StoryEvent } from "../machine/events.ts";
import type { Interpreter } from "../machine/interpreter.ts";
import { type Decision, playToBookmark } from "../play/bookmarks.ts";
import { Playthrough } from "../play/playthrough.ts";
import { newGame, type Start } from "../play/start.ts";
import type { Instruction } from "../program/compile.ts";
import type { Address } from "../program/program.ts";
import type { SourceLocation } from "../program/source-location.ts";
import type { Adviser, Plan } from "./advice.ts";
import { Distances } from "./distances.ts";
import type { Limit } from "./limits.ts";
import { answerFrom, decisionsOf, StateSearch } from "./state-search.ts";

export interface RouteOptions extends Omit<Start, "at"> {
  readonly input: string;
  readonly timers?: boolean;
  readonly adviser?: Adviser;
  /** The most segments, from one decision to the next, that the search may play. */
  readonly budget: number;
  /** Decisions that the route must start with. */
  readonly given?: readonly Decision[];
}

export interface Route {
  /** `reached` was played, `impossible` is proved, and `unknown` has `limits`. */
  readonly verdict: "reached" | "impossible" | "unknown";
  readonly limits: readonly Limit[];
  /** What to give `play --choices`. */
  readonly choices: readonly number[];
  /** `none` means that every route was played. `budget` means that the search gave up. */
  readonly outcome: "found" | "none" | "budget";
  /**
   * Stopped just before the target: by the route, or else with the defaults and the nearest scene.
   */
  readonly playthrough: Playthrough;
  /** With no route: the first error that stopped a way, and whether another seed might find one. */
  readonly obstacle?: Notice;
  readonly usedRandom?: boolean;
}

export const ROUTE_BUDGET = 3000;
const MAX_GREEDY_TURNS = 100_000;

/**
 * Takes the most promising choice each time, with no checkpoints. Most stories need no more than
 * that.
 */
function playGreedily(
  playthrough: Playthrough,
  goal: Address,
  distances: Distances,
  input: string,
  plan: Plan,
): boolean {
  const left = [...plan];
  const target = goal.code.instructions[goal.index];
  const tries = new Map<Instruction, number[]>();
  let current: Instruction | undefined;
  const choose = (event: StoryEvent): Answer | undefined => {
    if (event.event === "input") return { text: input };
    if (event.event !== "menu" || !current)
      return event.event === "screen" || event.event === "error" ? undefined : null;
    const menu = current;
    if (left[0]?.menu === menu.statement) {
      const planned = event.indexes.indexOf(left.shift()?.choice ?? -1);
      return planned < 0 ? undefined : { pick: planned };
    }
    const taken = tries.get(menu) ?? [];
    tries.set(menu, taken);
    const costs = event.indexes.map((index) =>
      taken.includes(index) ? Infinity : (distances.of(menu, index) ?? 0),
    );
    const pick = costs.indexOf(Math.min(...costs));
    taken.push(event.indexes[pick] ?? -1);
    return costs[pick] === Infinity ? undefined : { pick };
  };
  playthrough.run({
    stopsAt(instruction) {
      current = instruction;
      return current === target;
    },
    answer: (event) => (playthrough.turns.length > MAX_GREEDY_TURNS ? undefined : choose(event)),
  });
  return current === target;
}

/** Plays decisions that are known to lead to a goal, and stops just before it. */
function playDecisions(
  playthrough: Playthrough,
  decisions: readonly Decision[],
  goal: Address,
): void {
  const left: Answer[] = decisions.map(({ answer }) => answer);
  playthrough.run({
    stopsAt: (instruction) =>
      left.length === 0 && instruction === goal.code.instructions[goal.index],
    answer: (event) => answerFrom(left, event),
  });
}

function reached(playthrough: Playthrough): Route {
  const choices = playthrough.turns.flatMap(({ answer }) =>
    answer && "pick" in answer ? [answer.pick] : [],
  );
  return { verdict: "reached", limits: [], choices, outcome: "found", playthrough };
}

/**
 * Searches for a way from `start` to a spot by playing. It yields the number of segments played, so
 * that it can be stopped.
 */
export function* findRoute(
  interpreter: Interpreter,
  flow: FlowGraph,
  target: SourceLocation,
  { seed, language, input, timers = false, budget, given = [], adviser }: RouteOptions,
): Generator<number, Route, boolean | undefined> {
  const start: Start = { seed, language, at: "start" };
  const begin = (): Playthrough => {
    const playthrough = new Playthrough(interpreter, start, () => flow);
    if (given.length > 0)
      playToBookmark(playthrough, { decisions: given, spot: null, passed: 0, afterLast: true });
    return playthrough;
  };
  const goal = interpreter.program.atLocation(target);
  let outcome: Route["outcome"] = "none";
  let obstacle: Notice | undefined;
  let usedRandom = false;
  let limits: Limit[] = [];
  const advice = adviser && (yield* adviser(target));
  if (
    goal?.code.instructions[goal.index] &&
    interpreter.program.label("start") &&
    !advice?.isImpossible
  ) {
    const distances = new Distances(flow, goal);
    for (const plan of [...(advice?.plans ?? []), []]) {
      const greedy = begin();
      if (playGreedily(greedy, goal, distances, input, plan)) return reached(greedy);
      greedy.close();
    }
    const search = new StateSearch(
      interpreter,
      newGame(interpreter, () => flow, start),
      {
        input,
        timers,
        given: given.map(({ answer }) => answer),
        stopsAt: (instruction) => instruction === goal.code.instructions[goal.index],
        distances,
      },
    );
    const most = distances.leadsFromStart ? budget : Math.ceil(budget / 10);
    try {
      let segments = 0;
      for (let segment = search.next(); segment; segment = search.next()) {
        segments++;
        if (segment.outcome === "stopped") {
          const playthrough = new Playthrough(interpreter, start, () => flow);
          playDecisions(playthrough, [...given, ...decisionsOf(segment.path)], goal);
          return reached(playthrough);
        }
        if (segment.event?.event === "error") obstacle ??= segment.event;
        if (segments >= most || (yield segments)) break;
      }
      if (search.waiting > 0) outcome = "budget";
      limits = [...(search.waiting > 0 ? (["budget"] as const) : []), ...search.gaps];
      usedRandom = search.gaps.has("chance");
    } finally {
      search.close();
    }
  }
  const playthrough = new Playthrough(interpreter, { ...start, at: target }, () => flow);
  playthrough.run({ stopsAt: () => true, answer: () => undefined });
  const verdict = limits.length > 0 ? "unknown" : "impossible";
  return { verdict, limits, choices: [], outcome, playthrough, obstacle, usedRandom };
}

const MORE_SEEDS = 8;

/**
 * Where every route of one seed misses the target and chance had a part in that, other seeds are
 * tried.
 */
export const findRouteWithOtherSeeds: typeof findRoute = function* (
  interpreter,
  flow,
  target,
  options,
) {
  const first = yield* findRoute(interpreter, flow, target, options);
  const budget = Math.ceil(options.budget / MORE_SEEDS);
  for (
    let more = 1;
    first.outcome === "none" && first.usedRandom && more <= MORE_SEEDS && !(yield more);
    more++
  ) {
    const other = yield* findRoute(interpreter, flow, target, {
      ...options,
      budget,
      seed: options.seed + more,
    });
    (other.outcome === "found" ? first : other).playthrough.close();
    if (other.outcome === "found") return other;
  }
  return first;
};
