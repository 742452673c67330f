import {
  type EmbeddedPython,
  parsePython,
  pythonLines,
  sourceOf,
  stringValue,
} from "../python/index.ts";
import type { StatementOf } from "../statements.ts";
import { type ParsedSection, perSection } from "../story.ts";
import { walk } from "../walk.ts";
import { type Effect, effectsOfPython, effectsOfScreen, type Passed } from "./effects.ts";
import { screenMayReturn } from "./screen-returns.ts";
import type { Site } from "./types.ts";

/** A screen or a Python function: code that the script can run, and that may move the story. */
export interface Routine {
  readonly kind: "screen" | "function";
  readonly name: string;
  readonly section: ParsedSection;
  readonly statement: StatementOf<"screen"> | StatementOf<"python">;
  readonly line: number;
  readonly parameters: readonly { name: string; fallback: string | null }[];
  readonly effects: readonly Effect[];
  readonly mayReturn: boolean;
}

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

function functionsIn(
  lines: readonly EmbeddedPython[],
  section: ParsedSection,
  statement: StatementOf<"python">,
): Routine[] {
  return lines.flatMap(({ code, line, block = [] }): Routine[] => {
    const [header] = code.endsWith(":") ? parsePython(code).statements : [];
    const [target] = header?.targets ?? [];
    if (header?.keyword === "class") return [];
    if (header?.keyword !== "def" || !target) return functionsIn(block, section, statement);
    const name = sourceOf(code, target);
    const parameters = header.parameters.map(({ target, fallback }) => ({
      name: sourceOf(code, target),
      fallback: fallback && sourceOf(code, fallback),
    }));
    const effects = effectsOfPython(block);
    return [
      { kind: "function", name, section, statement, line, parameters, effects, mayReturn: false },
    ];
  });
}

export const routinesOf = perSection((section) => {
  const routines: Routine[] = [];
  walk(section.statements, (statement) => {
    if (statement.kind === "python" && !statement.store) {
      for (const routine of functionsIn(pythonLines(statement.body), section, statement))
        routines.push(routine);
    } else if (statement.kind === "screen") {
      const { name, parsed } = statement;
      const parameters = statement.parameters ?? [];
      const mayReturn = screenMayReturn(parsed);
      routines.push({
        kind: "screen",
        name,
        section,
        statement,
        line: statement.span.line,
        parameters,
        effects: effectsOfScreen(parsed),
        mayReturn,
      });
    }
  });
  return routines;
});

type Bindings = ReadonlyMap<string, { value: string; site: Site }>;
const MOST_ENTRIES = 2000;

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

  /**
   * Follows effects through the screens and functions that they use, carrying literal arguments
   * along.
   */
  follow(effects: readonly Effect[], section: ParsedSection): Reach {
    const reach: Reach = { departures: [], entered: new Set(), mayReturn: false };
    const seen = new Set<string>();
    const queue = effects.map((effect) => ({ effect, section, bindings: new Map() as Bindings }));
    for (const { effect, section, bindings } of queue) {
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
      const routines = name === null ? [] : this.named(effect.kind, name);
      if (effect.kind === "screen" && routines.length === 0) reach.mayReturn = true;
      for (const [variant, routine] of routines.entries()) {
        const inner = bind(routine, effect.arguments, site, bindings);
        const bound = [...inner].map(([key, { value, site }]) => [
          key,
          value,
          site.section.id,
          site.line,
        ]);
        const key = JSON.stringify([routine.kind, name, variant, bound]);
        if (seen.has(key) || seen.size > MOST_ENTRIES) continue;
        seen.add(key);
        reach.entered.add(routine);
        reach.mayReturn ||= routine.mayReturn;
        for (const next of routine.effects)
          queue.push({ effect: next, section: routine.section, bindings: inner });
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
