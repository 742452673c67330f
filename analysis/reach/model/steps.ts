import type { Site, Statement } from "../../../graph-model/index.ts";
import { type Formula, type FunctionScope, formulaOf } from "../python/formula.ts";

/** A condition as the writer wrote it, and what it must come to for an edge to be taken. */
export interface Gate {
  readonly site: Site;
  readonly kind: "branch" | "choice" | "loop" | "fact" | "python";
  readonly condition: string;
  readonly needs: boolean;
}

export interface Edge {
  readonly to: Step;
  /** It must hold. Without one the edge is open. */
  readonly guard?: Formula;
  readonly gate?: Gate;
  /** For a menu's edge, the index of its choice. */
  readonly choice?: number;
  /** The calls that are waiting are gone after it, or are not known. */
  readonly calls?: "none" | "unknown";
}

export interface Assignment {
  readonly name: string;
  readonly value: Formula;
}

/** A piece of a story that sets variables, or chooses a way on, or does neither. */
export interface Step {
  readonly id: number;
  readonly site: Site | null;
  /** The statements that start to play here. */
  readonly statements: Statement[];
  /** Made all at once, on leaving. */
  sets: readonly Assignment[];
  /** Without any, the story is over. */
  readonly edges: Edge[];
  /** For a call, where its return goes. */
  back?: Step;
  isReturn?: true;
  menu?: Statement;
  /** Only Python can tell what it does, or whether it fails. */
  needsPython?: true;
}

/** Makes the steps of one story, and parses each distinct expression once. */
export class Steps {
  readonly all: Step[] = [];
  private readonly formulas = new Map<string, Formula>();

  add(site: Site | null): Step {
    const step: Step = { id: this.all.length, site, statements: [], sets: [], edges: [] };
    this.all.push(step);
    return step;
  }

  /** A new step that another leads to. */
  after(from: Step, site: Site | null, edge: Omit<Edge, "to"> = {}): Step {
    const to = this.add(site);
    from.edges.push({ ...edge, to });
    return to;
  }

  /** A new step that several lead to. */
  joining(ends: readonly Step[], site: Site | null): Step {
    const to = this.add(site);
    for (const end of ends) end.edges.push({ to });
    return to;
  }

  /** Gives the step that follows the assignments. */
  setting(from: Step, site: Site | null, sets: readonly Assignment[]): Step {
    if (sets.length === 0) return from;
    const step = this.after(from, site);
    step.sets = sets;
    return this.after(step, site);
  }

  formula(source: string, scope: FunctionScope | null = null): Formula {
    const key = `${scope?.name ?? ""} ${source}`;
    const formula = this.formulas.get(key) ?? formulaOf(source, scope);
    this.formulas.set(key, formula);
    return formula;
  }

  /** Forks a step, and gives the steps for a condition that holds and for one that does not. */
  testing(from: Step, gate: Omit<Gate, "needs">, scope: FunctionScope | null = null): [Step, Step] {
    const way = (needs: boolean, source: string): Step =>
      this.after(from, gate.site, { guard: this.formula(source, scope), gate: { ...gate, needs } });
    return [way(true, gate.condition), way(false, `not (${gate.condition})`)];
  }
}
