// Takes one player through the model, for as long as every value is known.
import type { Dice } from "../../../engine-runtime/index.ts";
import { groupBy, memoized } from "../../../graph-model/index.ts";
import type { Node } from "../model/graph.ts";
import type { Model } from "../model/model.ts";
import type { Edge, Step } from "../model/steps.ts";
import { type Environment, evaluate, holds } from "../python/evaluate.ts";
import { FORGOTTEN, type Formula, formulaOf } from "../python/formula.ts";
import { boundsOf } from "../python/values.ts";
import { type Read, Variables } from "../solve/variables.ts";
import type { Mark, Marks } from "./marks.ts";
import { isScoreName, MOST_CHOICES, MOST_MARKS, type Run, TYPED_WORD } from "./run.ts";

export interface ModelRun extends Run {
  readonly steps: readonly Step[];
  /** As `play --choices` takes them. */
  readonly picks: readonly number[];
  readonly hasChance: boolean;
  readonly isCutOff: boolean;
}

const oppositeOf = memoized(({ source, scope }: Formula) => formulaOf(`not (${source})`, scope));

/** By step id, what a player has passed on coming to the step. */
function marksByStep(model: Model, marks: Marks): Mark[][] {
  const byStep = model.steps.map(({ statements }) =>
    statements.flatMap((statement) => marks.ofStatement.get(statement) ?? []),
  );
  const clauses = groupBy(marks.ofClause.values(), ({ section }) => section);
  for (const [section, own] of clauses) {
    const byLine = new Map(own.map((mark) => [mark.line, mark]));
    for (const { line, taken } of model.linesOf(section)) {
      const mark = byLine.get(line);
      if (taken && mark) byStep[taken.id]?.unshift(mark);
    }
  }
  for (const { gate, to } of model.steps.flatMap(({ edges }) => edges)) {
    if (gate?.kind !== "loop") continue;
    const inside = clauses.get(gate.site.section)?.find(({ line }) => line === gate.site.line);
    const test = inside && marks.ofStatement.get(inside.statement);
    if (test) byStep[to.id]?.unshift(test, ...(gate.needs ? [inside] : []));
  }
  return byStep;
}

export class ModelPlayer {
  /** Not the solver's own, which would keep every random number that is drawn here. */
  private readonly variables: Variables;
  private readonly marks: readonly Mark[][];
  private readonly scoreSlots: readonly number[];
  private ids: number[] = [];
  private picks: number[] = [];
  private hasChance = false;
  private readonly read: Read = (slot) => this.ids[slot] as number;

  constructor(
    private readonly model: Model,
    marks: Marks,
    private readonly dice: Dice,
  ) {
    this.variables = new Variables(model, "proof");
    this.marks = marksByStep(model, marks);
    const { names } = this.variables;
    this.scoreSlots = this.variables.slotsOf(names.filter((name) => isScoreName(model, name)));
  }

  /** Null if only Python can tell how this player's story goes on. */
  play(): ModelRun | null {
    this.ids = [...this.variables.initial];
    this.picks = [];
    this.hasChance = false;
    const passed: Mark[] = [];
    const steps: Step[] = [];
    let node = this.model.start;
    while (node && passed.length <= MOST_MARKS && this.picks.length <= MOST_CHOICES) {
      const { step } = node;
      steps.push(step);
      for (const mark of this.marks[step.id] ?? []) passed.push(mark);
      if (step.needsPython || !this.assign(step)) return null;
      if (node.next.length === 0) break;
      node = node.next[this.wayOn(node)];
    }
    if (!node) return null;
    const { picks, hasChance } = this;
    const isCutOff = node.next.length > 0;
    return { passed, steps, picks, hasChance, isCutOff, scores: this.scores() };
  }

  private scores(): Map<string, number> {
    const { variables } = this;
    const scores = new Map<string, number>();
    for (const slot of this.scoreSlots) {
      const id = this.read(slot);
      const bounds = variables.isExact(id) && boundsOf(variables.value(id));
      if (bounds) scores.set(variables.names[slot] as string, bounds.min);
    }
    return scores;
  }

  private readonly draw = (): number => {
    this.hasChance = true;
    return this.dice.roll();
  };

  private environment(formula: Formula, draw = this.draw): Environment {
    const player = { draw, input: TYPED_WORD };
    return { ...this.variables.environment(formula, this.read), player };
  }

  /** False if a value is not known. */
  private assign(step: Step): boolean {
    if (step.sets.length === 0) return true;
    const { variables, model } = this;
    const changes: [slot: number, id: number][] = [];
    for (const { slot, value } of variables.settersOf(step)) {
      let id = value(this.read);
      const given =
        !variables.isExact(id) && step.sets.findLast(({ name }) => name === variables.names[slot]);
      if (given && given.value !== FORGOTTEN) {
        const own = evaluate(given.value.tree, this.environment(given.value));
        id = variables.idOf(model.declared.heldBy(given.name, own));
        if (!variables.isExact(id)) return false;
      }
      changes.push([slot, id]);
    }
    for (const [slot, id] of changes) this.ids[slot] = id;
    return true;
  }

  /** Null if it is not known. */
  private isOpen({ guard }: Edge, draw = this.draw): boolean | null {
    if (!guard) return true;
    if (this.variables.testOf(guard).distance(this.read) > 0) return false;
    if (this.variables.testOf(oppositeOf(guard)).distance(this.read) > 0) return true;
    return holds(guard.tree, this.environment(guard, draw));
  }

  /** The index of the edge to take, or -1 if it is not known. */
  private wayOn({ step, next }: Node): number {
    if (step.menu) return this.choose(step);
    if (next.length === 1 && !step.edges[0]?.guard) return 0;
    // The guards of a fork all ask about one expression, which is worked out with the same luck.
    const drawn: number[] = [];
    const truths = step.edges.map((edge) => {
      let used = 0;
      const draw = (): number => {
        drawn[used] ??= this.draw();
        return drawn[used++] as number;
      };
      return edge.gate?.kind !== "fact" && this.isOpen(edge, draw);
    });
    const way = truths.indexOf(true);
    return truths.every((truth, at) => at === way || truth === false) ? way : -1;
  }

  private choose({ edges }: Step): number {
    const truths = edges.map((edge) => edge.choice !== undefined && this.isOpen(edge));
    if (truths.includes(null)) return -1;
    const offered = [...truths.keys()].filter((at) => truths[at]);
    if (offered.length === 0) return edges.findIndex(({ choice }) => choice === undefined);
    const pick = this.dice.below(offered.length);
    this.picks.push(pick);
    return offered[pick] as number;
  }
}
