import type { Advice, Adviser } from "../../engine-runtime/index.ts";
import type { Node } from "./model/graph.ts";
import type { Edge } from "./model/steps.ts";
import { type Game, nodesAt, planOf, questionBudget, solverOf } from "./reasoner.ts";
import type { Budget, Reasoning } from "./solve/follow.ts";
import type { Solver } from "./solve/solver.ts";

export interface Judgement extends Advice {
  /** The edges on the way that no player can take, or without a proof, that choices alone cannot. */
  readonly closed: readonly Edge[];
}

const NO_ADVICE: Judgement = { isImpossible: false, plans: [], closed: [] };

function* judge(solver: Solver, targets: readonly Node[], budget: Budget): Reasoning<Judgement> {
  const plan = yield* solver.plan(targets, budget);
  if (plan.moves) return { ...NO_ADVICE, plans: [planOf(plan.moves)] };
  const { names } = solver.variables("plan");
  const hint = plan.slots.map((slot) => names[slot] as string);
  const proof = yield* solver.prove(targets, budget, hint);
  if (proof.isExhausted) return { isImpossible: true, plans: [], closed: proof.closed };
  return { ...NO_ADVICE, closed: plan.closed };
}

/** Tells a search what can be known of a place without playing. */
export const adviserOf = (game: Game, budget: () => Budget = questionBudget): Adviser =>
  function* (target) {
    const solver = solverOf(game);
    const nodes = nodesAt(solver.model, target);
    return nodes ? yield* judge(solver, nodes, budget()) : NO_ADVICE;
  };
