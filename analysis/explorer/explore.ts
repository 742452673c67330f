import {
  type Adviser,
  type CancellableTask,
  describeLimits,
  type Interpreter,
  type Itinerary,
  itineraryOf,
  type Limit,
  type Needs,
  needsOf,
  picksIn,
  Search,
  type SourceLocation,
} from "../../engine-runtime/index.ts";
import { type FlowGraph, type Place, placeOf } from "../../graph-model/index.ts";
import { AdvisedRoutes, sparingAdviser } from "./advised-routes.ts";
import { type Part, partsOf } from "./coverage.ts";
import { Findings, type Found } from "./findings.ts";
import { withNames } from "./places.ts";

export interface Reached extends Place {
  readonly spot: SourceLocation;
  /** What to give `play --choices`. They are enough if `needs` is empty. */
  readonly choices: readonly number[];
  readonly needs: Needs;
  readonly itinerary: Itinerary;
}

export interface Unreached extends Part {
  readonly verdict: "impossible" | "unknown";
}

export interface Exploration {
  /** True only when every state was tried. */
  readonly complete: boolean;
  /** Why it is not complete. */
  readonly limits: readonly Limit[];
  /** `name` is the label, with the line if the label has several endings. */
  readonly endings: readonly (Reached & { readonly label: string; readonly name: string })[];
  readonly errors: readonly (Reached & { readonly message: string })[];
  /** The `always` comments that some route breaks. */
  readonly brokenFacts: readonly (Reached & {
    readonly condition: string;
    readonly message: string;
  })[];
  /** Places where the story can go neither on nor to an end. */
  readonly deadEnds: readonly Reached[];
  /** Screens that only a person can get past, and that have no `assume` comment. */
  readonly blocked: readonly (Reached & { readonly screen: string })[];
  readonly unreached: readonly Unreached[];
  /** What was only reached by way of an `assume` comment. */
  readonly assumed: readonly Part[];
  readonly covered: {
    /** The segments that were played. */
    readonly legs: number;
    readonly states: number;
    readonly labels: number;
    readonly ofLabels: number;
  };
}

export interface ExploreOptions {
  readonly seed: number;
  readonly input: string;
  /**
   * The most segments, from one step to the next, to play. Without it, the search goes on for as
   * long as it finds new things.
   */
  readonly budget?: number;
}

/** Plays the story's routes. It yields its progress, and stops early if it is given true. */
export function* explore(
  interpreter: Interpreter,
  flow: FlowGraph,
  options: ExploreOptions,
  adviser: Adviser | null = sparingAdviser(interpreter),
): CancellableTask<Exploration> {
  const { seed, input, budget } = options;
  const findings = new Findings(interpreter);
  const start = { seed, language: null, at: "start" } as const;
  const search = new Search(interpreter, flow, { start, input, budget, watcher: findings });
  const { runner } = search;
  const advised = adviser && new AdvisedRoutes(search, flow, adviser, input);
  try {
    let isStopped = false;
    let isAdvised = false;
    while (!isStopped && search.advance()) {
      isStopped = (yield runner.segments) === true;
      const isDue = search.isSlowing || runner.segments > runner.maxSegments / 2;
      if (isStopped || isAdvised || !advised || !isDue) continue;
      isAdvised = true;
      isStopped = yield* advised.playAll();
    }
    if (advised && !isStopped && search.limits().length > 0) yield* advised.playAll();
    const routes = [findings.endings, findings.errors, findings.brokenFacts];
    for (const { path } of isStopped ? [] : routes.flatMap((found) => [...found.values()]))
      search.playWithoutLuck(path);
  } finally {
    search.close();
  }
  return report(search, findings, options, advised);
}

function report(
  search: Search,
  findings: Findings,
  options: ExploreOptions,
  advised: AdvisedRoutes | null,
): Exploration {
  const { ran, segments, interpreter } = search.runner;
  const { program } = interpreter;
  const routes = <Details>(found: ReadonlyMap<string, Found<Details>>): (Reached & Details)[] =>
    [...found.values()].map(({ path, spot, details }) => {
      const section = program.story.sections.get(spot.section);
      const place = section ? placeOf(program.story, section, spot.line) : { file: "", line: 0 };
      const itinerary = itineraryOf(path);
      const needs = needsOf(itinerary, options);
      return { ...details, ...place, spot, choices: picksIn(itinerary.steps), needs, itinerary };
    });
  const hasAssumption = ({ spot }: Reached): boolean => {
    const at = program.atLocation(spot);
    return !!at?.code.instructions[at.index]?.comments?.assume.length;
  };
  const limits = search.limits();
  const complete = limits.length === 0;
  const parts = partsOf(program, ran);
  const labels = parts.filter(({ part }) => part.kind === "label");
  return {
    complete,
    limits,
    endings: withNames(routes(findings.endings)),
    errors: routes(findings.errors),
    brokenFacts: routes(findings.brokenFacts),
    deadEnds: routes(findings.deadEnds).filter((stuck) => !hasAssumption(stuck)),
    blocked: routes(findings.blocked).filter((stuck) => !hasAssumption(stuck)),
    unreached: parts
      .filter(({ first }) => !ran.has(first))
      .map(({ part, first }) => ({
        ...part,
        verdict: complete || advised?.impossible.has(first) ? "impossible" : "unknown",
      })),
    assumed: parts
      .filter(({ first }) => ran.has(first) && !findings.certain.has(first))
      .map(({ part }) => part),
    covered: {
      legs: segments,
      states: search.states,
      labels: labels.filter(({ first }) => ran.has(first)).length,
      ofLabels: labels.length,
    },
  };
}

export function describeCompleteness(found: Exploration, withLimits = true): string {
  const { complete, limits, covered, assumed, unreached } = found;
  const missed = unreached.filter(({ kind }) => kind === "label");
  const isProved = missed.length > 0 && missed.every(({ verdict }) => verdict === "impossible");
  const proof = isProved && !complete ? " It is proved that no player reaches any other." : "";
  const resting = assumed.filter(({ kind }) => kind === "label").length;
  const extent = `${covered.labels} of ${covered.ofLabels} labels were reached, over ${covered.states} distinct state${covered.states === 1 ? "" : "s"}.`;
  const caveat = resting > 0 ? ` Reaching ${resting} of them rests on an assumption.` : "";
  const verdict = complete
    ? "Every route was played."
    : `The search is partial${withLimits ? `: ${describeLimits(limits)}` : ""}.`;
  return `${verdict} ${extent}${caveat}${proof}`;
}
