// What can be proved wrong with a whole story without playing it, within a fixed amount of work.
import type { Plan } from "../../engine-runtime/index.ts";
import {
  definedLabel,
  loadedFiles,
  type ParsedSection,
  type Site,
} from "../../graph-model/index.ts";
import type { Directive } from "../../language/index.ts";
import { judge } from "./advise.ts";
import { type GateReport, gateReports } from "./explain.ts";
import type { Node } from "./model/graph.ts";
import type { Hidden } from "./model/outside-code.ts";
import type { LineStep } from "./model/script-steps.ts";
import type { Edge, Step } from "./model/steps.ts";
import { type Game, planOf, solverOf } from "./reasoner.ts";
import { unavoidableGuards } from "./solve/dominators.ts";
import type { Budget, Reasoning } from "./solve/follow.ts";
import { stepsOfSomeWalks } from "./solve/sample.ts";
import type { Solver } from "./solve/solver.ts";
import { isCertain } from "./solve/walk.ts";

export interface ImpossiblePart {
  readonly kind: "branch" | "choice" | "else" | "ending";
  readonly site: Site;
  /** For an ending, its label. */
  readonly label?: string;
  readonly gates: readonly GateReport[];
}

export interface BrokenFact {
  readonly directive: Directive;
  readonly plan: Plan;
}

const WHOLE_STORY = 24_000_000;
const ONE_QUESTION = 3_000_000;

class Prover {
  readonly parts: ImpossiblePart[] = [];
  private readonly budget: Budget = { left: WHOLE_STORY };
  /** Steps that the model allows, of which nothing is left to prove. */
  private readonly possible: Set<Step>;
  private readonly closed = new Map<Edge, readonly GateReport[]>();

  constructor(private readonly solver: Solver) {
    this.possible = stepsOfSomeWalks(solver.variables("proof"));
  }

  /** Runs a question on its share of the work. */
  *ask<Result>(question: (budget: Budget) => Reasoning<Result>): Reasoning<Result> {
    const share = Math.min(ONE_QUESTION, this.budget.left);
    const own = { left: share };
    const result = yield* question(own);
    this.budget.left -= share - own.left;
    return result;
  }

  *branch(site: Site, { taken, opening }: LineStep): Reasoning<void> {
    if (!taken || this.possible.has(taken)) return;
    const { solver } = this;
    const { model, bounds } = solver;
    const nodes = model.nodesOf(taken);
    const [first] = nodes;
    const edge = first?.previous[0]?.step.edges.find(({ to }) => to === taken);
    if (!edge?.gate) return;
    const openings = model.nodesOf(opening).filter((node) => bounds.at(node));
    const isRuledOut = nodes.every((node) => !bounds.at(node));
    if (openings.length === 0 || (!isRuledOut && this.budget.left <= 0)) return;
    if (unavoidableGuards(model.graph, openings).some((one) => this.closed.has(one))) return;
    const judged = yield* this.ask((budget) => judge(solver, nodes, budget));
    for (const { to } of judged.edges) this.possible.add(to);
    // What an earlier gate or a constant such as `DEBUG` shuts off is not this branch's fault.
    const own = judged.closed.filter(
      (one) => this.isAmong(one, opening) && this.readsVariable(one),
    );
    if (!judged.isImpossible || own.length === 0) return;
    const gates = yield* this.ask((budget) => gateReports(solver, own, true, budget));
    for (const one of [edge, ...own]) this.closed.set(one, gates);
    const kind = edge.gate.kind === "choice" ? "choice" : edge.gate.needs ? "branch" : "else";
    this.parts.push({ kind, site, gates });
  }

  /** The labels in which the story ends, and to which every way is through a closed gate. */
  endings(): void {
    if (this.closed.size === 0) return;
    const { graph, story } = this.solver.model;
    const open = new Set([graph.nodes[0] as Node, graph.interruption]);
    const behind = new Map<Node, readonly GateReport[]>();
    for (const { step, next } of open)
      for (const [at, to] of next.entries()) {
        const gates = this.closed.get(step.edges[at] as Edge);
        if (gates) behind.set(to, gates);
        else open.add(to);
      }
    const endings = new Map<Site["section"], readonly GateReport[]>();
    for (const [node, gates] of behind) {
      if (open.has(node)) continue;
      if (node.next.length === 0 && node.step.site) endings.set(node.step.site.section, gates);
      for (const to of node.next) if (!behind.has(to)) behind.set(to, gates);
    }
    for (const section of loadedFiles(story).flatMap(({ sections }) => sections)) {
      const gates = endings.get(section);
      if (!gates) continue;
      const [first] = this.solver.model.linesOf(section);
      const statement = section.statements.find(({ span }) => span.line === first?.line);
      const label = statement && definedLabel(statement)?.name;
      const isOpen = this.solver.model.nodesOf(first?.step).some((node) => open.has(node));
      if (first && label && !isOpen)
        this.parts.push({ kind: "ending", site: { section, line: first.line }, label, gates });
    }
  }

  /** Whether an edge is one of those of the `if` or `menu` that starts at a step. */
  private isAmong({ gate }: Edge, opening: Step | undefined): boolean {
    const lines = gate ? this.solver.model.linesOf(gate.site.section) : [];
    return lines.some((one) => one.line === gate?.site.line && one.opening === opening);
  }

  private readsVariable({ guard }: Edge): boolean {
    const { model } = this.solver;
    const isSwitch = (name: string): boolean =>
      model.declared.isDefined(name) || (name === name.toUpperCase() && !model.isWritten(name));
    return !!guard && !guard.reads.every(isSwitch);
  }
}

interface Proofs {
  readonly impossible: ImpossiblePart[];
  readonly brokenFacts: BrokenFact[];
  /** What keeps any branch from being proved impossible. */
  readonly hidden: Hidden | null;
}

export function* proofsOf(game: Game): Reasoning<Proofs> {
  const solver = solverOf(game);
  const { model } = solver;
  const prover = new Prover(solver);
  const brokenFacts: BrokenFact[] = [];
  for (const { directive, broken } of model.facts) {
    const { moves } = yield* prover.ask((budget) => solver.plan(model.nodesOf(broken), budget));
    if (moves && isCertain(solver.variables("proof"), moves))
      brokenFacts.push({ directive, plan: planOf(moves) });
  }
  const branches: { section: ParsedSection; line: LineStep; order: number }[] = [];
  for (const { sections } of model.hidden ? [] : loadedFiles(game.story))
    for (const section of sections)
      for (const line of model.linesOf(section))
        if (line.taken)
          branches.push({ section, line, order: model.nodesOf(line.taken)[0]?.order ?? 0 });
  branches.sort((a, b) => a.order - b.order);
  for (const { section, line } of branches)
    yield* prover.branch({ section, line: line.line }, line);
  prover.endings();
  return { impossible: prover.parts, brokenFacts, hidden: model.hidden };
}
