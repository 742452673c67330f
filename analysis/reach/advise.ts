import type { Advice, Adviser } from "../../engine-runtime/index.ts";
import type { Node } from "./model/graph.ts";
import type { Edge } from "./model/steps.ts";
import { type Game, nodesAt, planOf, questionBudget, solverOf } from "./reasoner.ts";
import type { Budget, Reasoning } from "./solve/follow.ts";
import type { Solver } from "./solve/solver.ts";

export interface Judgement extends Advice {
  /** The edges on the way that no player can take, or without a proof, that choices alone cannot. */
  readonly closed: readonly Edge[];
  /** Those of the plan. */
  readonly edges: readonly Edge[];
  /** The plan passes a called screen, and takes it to go the player's way. */
  readonly passesScreens?: boolean;
}

const NO_ADVICE: Judgement = { isImpossible: false, plans: [], closed: [], edges: [] };

export function* judge(
  solver: Solver,
  targets: readonly Node[],
  budget: Budget,
): Reasoning<Judgement> {
  const plan = yield* solver.plan(targets, budget);
  const edges = plan.moves?.flatMap(({ node, edge }) => node.step.edges[edge] ?? []);
  const passesScreens = plan.moves?.some(({ node }) =>
    node.step.statements.some((one) => one.kind === "useScreen" && one.action === "call"),
  );
  if (plan.moves && edges)
    return { ...NO_ADVICE, plans: [planOf(plan.moves)], edges, passesScreens };
  const { names } = solver.variables("plan");
  const hint = plan.slots.map((slot) => names[slot] as string);
  const proof = yield* solver.prove(targets, budget, hint);
  if (proof.isExhausted) return { ...NO_ADVICE, isImpossible: true, closed: proof.closed };
  return { ...NO_ADVICE, closed: plan.closed };
}

/** Tells a search what can be known of a place without playing. */
export const adviserOf = (game: Game, budget: () => Budget = questionBudget): Adviser =>
  function* (target) {
    const solver = solverOf(game);
    const nodes = nodesAt(solver.model, target);
    return nodes ? yield* judge(solver, nodes, budget()) : NO_ADVICE;
  };
