import { stringValue } from "../python/index.ts";
import type { ParsedSection } from "../story.ts";
import type { Effect, Passed } from "./effects.ts";
import type { Routine } from "./section-routines.ts";
import type { Site } from "./types.ts";

/** Where a routine leads, once its arguments are known. */
export interface Departure {
  readonly returns: boolean;
  /** Null when only running the game can tell. */
  readonly label: string | null;
  readonly expression: string;
  readonly site: Site;
  /** Where the name is written, which for a parameter is at the caller. */
  readonly namedAt: Site;
}

export interface Reach {
  readonly departures: Departure[];
  readonly entered: Set<Routine>;
  mayReturn: boolean;
}

type Bindings = ReadonlyMap<string, { value: string; site: Site }>;
const MOST_ENTRIES = 2000;
/** On an object of no known class, these are far more likely to be a list's or a dictionary's. */
const COMMON_METHOD = /^(add|append|clear|extend|get|insert|pop|remove|update)$/;

export class RoutineIndex {
  /** A screen can have several variants under one name. */
  private readonly byName = new Map<string, Routine[]>();

  constructor(readonly all: readonly Routine[]) {
    for (const routine of all) {
      const key = `${routine.kind} ${routine.name}`;
      this.byName.set(key, [...(this.byName.get(key) ?? []), routine]);
    }
  }

  named(kind: Routine["kind"], name: string): readonly Routine[] {
    return this.byName.get(`${kind} ${name}`) ?? [];
  }

  /** What a dotted name may call: a function, or else the methods of that name. */
  private callable(name: string): readonly Routine[] {
    const functions = this.named("function", name);
    const dot = name.lastIndexOf(".");
    if (functions.length > 0 || dot < 0) return functions;
    const owner = name.slice(0, dot);
    const method = name.slice(dot + 1);
    const classes = [owner, ...this.named("instance", owner).map(({ className }) => className)];
    const all = this.named("method", method);
    const own = all.filter(({ className }) => classes.includes(className));
    return own.length > 0 || COMMON_METHOD.test(method) ? own : all;
  }

  /**
   * Follows effects through the screens and functions that they use, carrying literal arguments
   * along.
   */
  follow(effects: readonly Effect[], section: ParsedSection): Reach {
    const reach: Reach = { departures: [], entered: new Set(), mayReturn: false };
    const seen = new Set<string>();
    const queue = effects.map((effect) => ({
      effect,
      section,
      bindings: new Map() as Bindings,
      isRun: false,
    }));
    for (const { effect, section, bindings, isRun } of queue) {
      if (effect.isStored && !isRun) continue;
      const site = { section, line: effect.line };
      const { value: expression, site: namedAt } = bindings.get(effect.target) ?? {
        value: effect.target,
        site,
      };
      const name = effect.kind === "function" ? effect.target : stringValue(expression);
      if (effect.kind === "jump" || effect.kind === "call") {
        reach.departures.push({
          returns: effect.kind === "call",
          label: name,
          expression,
          site,
          namedAt,
        });
        continue;
      }
      const routines =
        name === null
          ? []
          : effect.kind === "screen"
            ? this.named("screen", name)
            : this.callable(name);
      const runsResult = effect.kind === "function" && (isRun || effect.runsResult === true);
      if (effect.kind === "screen" && routines.length === 0) reach.mayReturn = true;
      for (const [variant, routine] of routines.entries()) {
        const inner = bind(routine, effect.arguments, site, bindings);
        const bound = [...inner].map(([key, { value, site }]) => [
          key,
          value,
          site.section.id,
          site.line,
        ]);
        const key = JSON.stringify([routine.kind, name, variant, bound, runsResult]);
        if (seen.has(key) || seen.size > MOST_ENTRIES) continue;
        seen.add(key);
        reach.entered.add(routine);
        reach.mayReturn ||= routine.mayReturn;
        for (const next of routine.effects)
          queue.push({
            effect: next,
            section: routine.section,
            bindings: inner,
            isRun: runsResult,
          });
      }
    }
    return reach;
  }
}

function bind(routine: Routine, passed: readonly Passed[], site: Site, outer: Bindings): Bindings {
  const positional = passed.filter((argument) => argument.keyword === null);
  const bindings = new Map<string, { value: string; site: Site }>();
  routine.parameters.forEach(({ name, fallback }, index) => {
    const given = (
      passed.find((argument) => argument.keyword === name) ?? positional[index]
    )?.value.trim();
    const own = { value: fallback ?? "", site: { section: routine.section, line: routine.line } };
    const bound = given === undefined ? own : (outer.get(given) ?? { value: given, site });
    if (bound.value === "None" || stringValue(bound.value) !== null) bindings.set(name, bound);
  });
  return bindings;
}
