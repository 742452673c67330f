import type { Plan, SourceLocation } from "../../engine-runtime/index.ts";
import { memoized, type Story } from "../../graph-model/index.ts";
import type { Node } from "./model/graph.ts";
import { Model } from "./model/model.ts";
import type { Budget } from "./solve/follow.ts";
import { Solver } from "./solve/solver.ts";
import type { Move } from "./solve/state-sets.ts";

/** A story, with the paths of its other files, those inside archives too. */
export interface Game {
  readonly story: Story;
  readonly assets: readonly string[];
  /** An archive could not be read. */
  readonly hasHiddenScripts?: boolean;
}

/** A line. With `isTaken`, the inside of the branch or choice that the line opens. */
export interface Target extends SourceLocation {
  readonly isTaken?: boolean;
  /** The place is reached only by breaking the `always` comment that is on this line. */
  readonly breaksFact?: boolean;
}

/** Enough for a few seconds. */
export const questionBudget = (): Budget => ({ left: 150_000_000 });

const solvers = memoized((_: Story) => new Map<boolean, Solver>());

export function solverOf({ story, assets, hasHiddenScripts }: Game): Solver {
  const hasHiddenCode = hasHiddenScripts || assets.some((path) => /\.(pyc?|rpe|rpyc?)$/.test(path));
  const solver = solvers(story).get(hasHiddenCode) ?? new Solver(new Model(story, hasHiddenCode));
  solvers(story).set(hasHiddenCode, solver);
  return solver;
}

/** Null for a line at which the story does nothing, of which the model can say nothing. */
export function nodesAt(model: Model, target: Target): readonly Node[] | null {
  const { section, line, isTaken, breaksFact } = target;
  if (breaksFact) {
    const fact = model.facts.find(
      ({ directive: one }) => one.section.id === section && one.line === line,
    );
    return fact ? model.nodesOf(fact.broken) : null;
  }
  const parsed = model.story.sections.get(section);
  const steps = parsed ? model.linesOf(parsed).filter((one) => one.line === line) : [];
  const taken = isTaken ? steps.find((one) => one.taken)?.taken : undefined;
  return steps[0] ? model.nodesOf(taken ?? steps[0].step) : null;
}

export const planOf = (moves: readonly Move[]): Plan =>
  moves.flatMap(({ node: { step }, edge }) => {
    const choice = step.edges[edge]?.choice;
    return step.menu && choice !== undefined ? [{ menu: step.menu, choice }] : [];
  });
