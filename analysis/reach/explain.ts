import type { Advice } from "../../engine-runtime/index.ts";
import { type Judgement, judge } from "./advise.ts";
import { type Line, lineOf } from "./lines.ts";
import type { Node } from "./model/graph.ts";
import type { Edge, Gate } from "./model/steps.ts";
import { type Game, nodesAt, questionBudget, solverOf, type Target } from "./reasoner.ts";
import { type Shortfall, shortfallsOf } from "./shortfalls.ts";
import { unavoidableGuards } from "./solve/dominators.ts";
import type { Budget, Reasoning } from "./solve/follow.ts";
import type { Solver } from "./solve/solver.ts";

/** A condition on the way to a place. */
export interface GateReport extends Line, Omit<Gate, "site"> {
  /** No player who comes to it gets past it. That is proved. */
  readonly isClosed: boolean;
  /** Such as "Needs `love >= 52`; `love` is at most 51." Code is between backticks. */
  readonly reason: string;
  readonly shortfalls: readonly Shortfall[];
}

export interface Explanation extends Advice, Pick<Judgement, "passesScreens"> {
  /** Those that stop every player, or if none does, those that every player must pass. */
  readonly gates: readonly GateReport[];
  /** What keeps anything from being proved of this story. */
  readonly hidden: { readonly reason: string; readonly line: Line | null } | null;
}

/** Past this many, a closed gate is named but not looked into. */
const MOST_EXPLAINED = 6;

function reasonOf(
  { condition, needs }: Gate,
  isClosed: boolean,
  why: readonly Shortfall[],
): string {
  if (!needs)
    return `Needs \`${condition}\` to be false${isClosed ? ", and it never is here" : ""}.`;
  if (why.length > 0) return why.map(({ needs, best }) => `Needs \`${needs}\`; ${best}.`).join(" ");
  return `Needs \`${condition}\`${isClosed ? ", which is never true here" : ""}.`;
}

/** Describes the edges that have a condition of the writer's. */
export function* gateReports(
  solver: Solver,
  edges: readonly Edge[],
  isClosed: boolean,
  budget: Budget,
): Reasoning<GateReport[]> {
  const { model } = solver;
  const reports: GateReport[] = [];
  for (const { gate, guard, to } of edges) {
    if (!gate || !guard) continue;
    const nodes = model.nodesOf(to).flatMap((node): Node[] => node.previous);
    const isExplained = isClosed && gate.needs && reports.length < MOST_EXPLAINED;
    const shortfalls = isExplained ? yield* shortfallsOf(solver, nodes, guard, budget) : [];
    const { site, ...rest } = gate;
    const reason = reasonOf(gate, isClosed, shortfalls);
    reports.push({ ...lineOf(model.story, site), ...rest, isClosed, reason, shortfalls });
  }
  return reports;
}

/** What can be said of the way to a place without playing. */
export function* explain(game: Game, target: Target): Reasoning<Explanation> {
  const solver = solverOf(game);
  const { model } = solver;
  const site = model.hidden?.site;
  const hidden = model.hidden && {
    reason: model.hidden.reason,
    line: site ? lineOf(model.story, site) : null,
  };
  const nodes = nodesAt(model, target);
  if (!nodes) return { isImpossible: false, plans: [], gates: [], hidden };
  const budget = questionBudget();
  const { isImpossible, plans, closed, passesScreens } = yield* judge(solver, nodes, budget);
  const edges = isImpossible
    ? closed
    : new Set([...unavoidableGuards(model.graph, nodes), ...closed]);
  const gates = yield* gateReports(solver, [...edges], isImpossible, budget);
  return { isImpossible, plans, gates, hidden, passesScreens };
}
