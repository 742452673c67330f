import type { Plan, SourceLocation } from "../../engine-runtime/index.ts";
import { compareText, symbolsOf } from "../../graph-model/index.ts";
import { labelsIn } from "../../language/index.ts";
import { isLocalName } from "./python/formula.ts";
import { ANY, boundsOf, printValue, type Value } from "./python/values.ts";
import { type Game, nodesAt, planOf, questionBudget, solverOf, type Target } from "./reasoner.ts";
import { extremesAt } from "./solve/extremes.ts";
import type { Budget, Reasoning } from "./solve/follow.ts";
import { Approach } from "./solve/slice.ts";

/** What a variable may hold at a place. The truth lies within it. */
export interface Possible {
  readonly name: string;
  /** Such as `0 to 12`, `"ada" or None`, or `anything`. */
  readonly text: string;
  /** Python that the model does not follow may have set it. */
  readonly isUnknown: boolean;
  /** For a number. An end that is not known is infinite. */
  readonly range: { readonly min: number; readonly max: number } | null;
  /** Choices that should give the least and the most. Only play shows that they do. */
  readonly plans: readonly [least: Plan, most: Plan] | null;
}

const isWritersName = (name: string): boolean =>
  !isLocalName(name) && !/^(_|(gui|config|build|style)\.)/.test(name);

/** The variables that can change as the story plays. */
function storyVariables(game: Game): string[] {
  const { model } = solverOf(game);
  const names = new Set([...model.variables, ...symbolsOf(game.story).variables.keys()]);
  return [...names]
    .filter(
      (name) => isWritersName(name) && model.isWritten(name) && model.declared.isVariable(name),
    )
    .sort(compareText);
}

/** Empty where no player gets, and at a line where the story does nothing. */
export function* valuesAt(
  game: Game,
  target: Target,
  names: readonly string[] = storyVariables(game),
  budget: Budget = questionBudget(),
): Reasoning<Possible[]> {
  const solver = solverOf(game);
  const { model } = solver;
  const found = yield* extremesAt(solver, nodesAt(model, target) ?? [], names, budget);
  if ([...found.values()].some(({ value }) => value.length === 0)) return [];
  return [...found].map(([name, { value, ends }]): Possible => {
    const isUnknown = value.includes(ANY);
    const initial = model.declared.initial(name);
    const isNumber = !isUnknown || (!initial.includes(ANY) && boundsOf(initial) !== null);
    const [least, most] = ends ?? [];
    return {
      name,
      text: printValue(value),
      isUnknown,
      range: least && most && isNumber ? { min: least.value, max: most.value } : null,
      plans: least?.moves && most?.moves ? [planOf(least.moves), planOf(most.moves)] : null,
    };
  });
}

/** The numbers that conditions read on the way to a label, or inside it. */
export function numbersTestedFor(game: Game, label: SourceLocation): string[] {
  const solver = solverOf(game);
  const { model } = solver;
  const nodes = nodesAt(model, label) ?? [];
  const section = model.story.sections.get(label.section);
  const later = section ? labelsIn(section).filter(({ line }) => line > label.line) : [];
  const end = later.find(({ name }) => !name.includes("."))?.line ?? Infinity;
  const inside = model.steps
    .flatMap(({ edges }) => edges)
    .filter(({ gate }) => {
      const line = gate && gate.site.section === section ? gate.site.line : -1;
      return line >= label.line && line < end;
    });
  const before = new Approach(model.graph, nodes).nodes.flatMap(({ step }) => step.edges);
  const read = new Set([...before, ...inside].flatMap(({ guard }) => guard?.reads ?? []));
  const boxes = nodes.flatMap((node) => solver.bounds.at(node) ?? []);
  const isNumber = (value: Value): boolean => !value.includes(ANY) && boundsOf(value) !== null;
  return [...read]
    .filter((name) => isWritersName(name) && model.declared.isVariable(name))
    .filter(
      (name) =>
        isNumber(model.declared.initial(name)) ||
        boxes.some((box) => isNumber(solver.variables("proof").named(name, box))),
    )
    .sort(compareText);
}
