import type { FlowGraph } from "../../graph-model/index.ts";
import type { Notice } from "../machine/events.ts";
import type { Interpreter } from "../machine/interpreter.ts";
import { Playthrough } from "../play/playthrough.ts";
import type { Start } from "../play/start.ts";
import type { Instruction } from "../program/compile.ts";
import type { Address } from "../program/program.ts";
import type { SourceLocation } from "../program/source-location.ts";
import type { Adviser, Plan } from "./advice.ts";
import { Distances } from "./distances.ts";
import { playItinerary, stepsIn } from "./follow.ts";
import type { Limit } from "./limits.ts";
import { type Needs, needsOf } from "./needs.ts";
import { playPlan } from "./plans.ts";
import { type Itinerary, itineraryOf, picksIn, type RoutePath } from "./route-path.ts";
import type { Segment } from "./runner.ts";
import { Search, type SearchOptions } from "./search.ts";

export interface RouteOptions
  extends Omit<Start, "at" | "state">,
    Pick<SearchOptions, "input" | "budget" | "given"> {
  readonly adviser?: Adviser;
}

export interface Route {
  /** `reached` was played, `impossible` is proved, and `unknown` has `limits`. */
  readonly verdict: "reached" | "impossible" | "unknown";
  /** The verdict as `play --json` names it. */
  readonly outcome: "found" | "none" | "budget";
  readonly limits: readonly Limit[];
  /** What to give `play --choices`. They are enough if `needs` is empty. */
  readonly choices: readonly number[];
  readonly needs: Needs;
  readonly itinerary: Itinerary | null;
  /**
   * Stopped just before the target: by the route, or else with the defaults and the nearest scene.
   */
  readonly playthrough: Playthrough;
  /** With no route: the first error that stopped a way, and a screen that could not be passed. */
  readonly obstacle?: Notice;
  readonly blockedAt?: SourceLocation;
}

type Finding = Playthrough | Pick<Route, "limits" | "obstacle" | "blockedAt">;
type Task<Result> = Generator<number, Result, boolean | undefined>;

class RouteFinder {
  private readonly start: Start;
  private readonly distances: Distances;

  constructor(
    private readonly interpreter: Interpreter,
    private readonly flow: FlowGraph,
    at: Address,
    private readonly goal: Instruction,
    private readonly options: RouteOptions,
  ) {
    const { seed, language, lasting } = options;
    this.start = { seed, language, at: "start", ...(lasting && { lasting }) };
    this.distances = new Distances(flow, at);
  }

  *find(target: SourceLocation): Task<Finding> {
    // Most stories need no more than the map.
    const direct = this.play([]);
    if (direct) return direct;
    const advice = this.options.adviser && (yield* this.options.adviser(target));
    if (advice?.isImpossible) return { limits: [] };
    for (const plan of this.options.given?.length ? [] : (advice?.plans ?? [])) {
      const planned = this.play(plan);
      if (planned) return planned;
      if (yield 0) return { limits: ["budget"] };
    }
    return yield* this.search();
  }

  private play(plan: Plan): Playthrough | null {
    const { interpreter, flow, start, distances, options } = this;
    const isGoal = (instruction: Instruction): boolean => instruction === this.goal;
    return playPlan(interpreter, flow, plan, { ...options, start, distances, isGoal });
  }

  private *search(): Task<Finding> {
    const { interpreter, flow, goal, start, distances } = this;
    const arrivals: RoutePath[] = [];
    const met: { obstacle?: Notice; blockedAt?: SourceLocation } = {};
    const after = ({ event, outcome }: Segment): void => {
      if (event?.event === "error") met.obstacle ??= event;
      if (outcome === "stuck" && event?.event === "screen")
        met.blockedAt ??= interpreter.spot ?? undefined;
    };
    const before = (instruction: Instruction, _at: Address, path: RoutePath): boolean =>
      instruction === goal && arrivals.push(path) > 0;
    const watcher = { before, after };
    const search = new Search(interpreter, flow, { ...this.options, start, distances, watcher });
    try {
      while (search.advance()) {
        if (arrivals[0]) search.playWithoutLuck(arrivals[0]);
        for (const path of arrivals.splice(0).reverse()) {
          const played = playItinerary(interpreter, flow, itineraryOf(path), goal);
          if (played.hasArrived) return played.playthrough;
          played.playthrough.close();
          // Only something that is not replayed, such as the clock, can make a route go astray.
          search.runner.limits.add("outside");
        }
        if (yield search.runner.segments) break;
      }
      return { limits: search.limits(), ...met };
    } finally {
      search.close();
    }
  }
}

/**
 * Searches for a way to a spot by playing. It yields the number of segments played, and gives up if
 * it is given true.
 */
export function* findRoute(
  interpreter: Interpreter,
  flow: FlowGraph,
  target: SourceLocation,
  options: RouteOptions,
): Task<Route> {
  const at = interpreter.program.atLocation(target);
  const goal = at?.code.instructions[at.index];
  const found: Finding =
    at && goal && interpreter.program.label("start")
      ? yield* new RouteFinder(interpreter, flow, at, goal, options).find(target)
      : { limits: [] };
  if (found instanceof Playthrough) {
    const itinerary = { start: found.start, steps: stepsIn(found.turns) };
    return {
      verdict: "reached",
      outcome: "found",
      limits: [],
      choices: picksIn(itinerary.steps),
      needs: needsOf(itinerary, options),
      itinerary,
      playthrough: found,
    };
  }
  const { seed, language, lasting } = options;
  const start = { seed, language, at: target, ...(lasting && { lasting }) };
  const playthrough = new Playthrough(interpreter, start, () => flow);
  playthrough.run({ stopsAt: () => true, answer: () => undefined });
  const isProved = found.limits.length === 0;
  return {
    ...found,
    verdict: isProved ? "impossible" : "unknown",
    outcome: isProved ? "none" : "budget",
    choices: [],
    needs: {},
    itinerary: null,
    playthrough,
  };
}
