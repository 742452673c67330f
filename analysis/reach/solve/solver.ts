// Answers questions about one story. Each starts from the few variables that plainly matter, and
// adds another only when a path that was found without it turns out to depend on it.
import type { Node } from "../model/graph.ts";
import type { Model } from "../model/model.ts";
import type { Edge } from "../model/steps.ts";
import { Bounds } from "./bounds.ts";
import { unavoidableGuards } from "./dominators.ts";
import { type Budget, type Followed, follow, type Question, type Reasoning } from "./follow.ts";
import { Approach } from "./slice.ts";
import { type Move, pathOf } from "./state-sets.ts";
import { type Read, Variables } from "./variables.ts";
import { walk } from "./walk.ts";

export interface Outcome {
  /** A way there that the model finds nothing against. */
  readonly moves: readonly Move[] | null;
  /** Every state was followed, and none arrived. */
  readonly isExhausted: boolean;
  /** The edges on the way that no state could take. */
  readonly closed: readonly Edge[];
  readonly slots: readonly number[];
}

interface Way {
  readonly targets: readonly Node[];
  readonly approach: Approach;
  readonly guards: readonly Edge[];
}

const MOST_SLOTS = 48;
/** A narrow search finds most paths at once, and can follow a story that has too many states. */
const NARROW = 500;
export const WIDE = 1_000_000;

export class Solver {
  private readonly made: { proof?: Variables; plan?: Variables; bounds?: Bounds } = {};
  private lastWay: Way | null = null;

  constructor(readonly model: Model) {}

  variables(purpose: Variables["purpose"]): Variables {
    this.made[purpose] ??= new Variables(this.model, purpose);
    return this.made[purpose];
  }

  get bounds(): Bounds {
    this.made.bounds ??= new Bounds(this.variables("proof"));
    return this.made.bounds;
  }

  follow(variables: Variables, question: Question, budget: Budget): Reasoning<Followed> {
    return follow(variables, variables.purpose === "proof" ? this.bounds : null, question, budget);
  }

  /** Null if `added` brings nothing new, or too much. */
  refined(
    variables: Variables,
    slots: readonly number[],
    added: readonly number[],
  ): number[] | null {
    const more = variables.withSources([...slots, ...added]);
    return more.length > slots.length && more.length <= MOST_SLOTS ? more : null;
  }

  /** Looks for a way from `start` that choices alone may take. */
  *plan(targets: readonly Node[], budget: Budget): Reasoning<Outcome> {
    const narrow = yield* this.search("plan", targets, [], NARROW, budget);
    if (narrow.moves || narrow.isExhausted) return narrow;
    return yield* this.search("plan", targets, narrow.slots, WIDE, budget);
  }

  /** An outcome that is exhausted is a proof. `hint` names variables that are known to matter. */
  prove(
    targets: readonly Node[],
    budget: Budget,
    hint: readonly string[] = [],
  ): Reasoning<Outcome> {
    const isClosed = targets.every((node) => this.bounds.at(node) === null);
    const slots = isClosed ? [] : this.variables("proof").slotsOf(hint);
    return this.search("proof", targets, slots, WIDE, isClosed ? { left: Infinity } : budget);
  }

  /** A question searches several times for the same targets. */
  private wayTo(targets: readonly Node[]): Way {
    const { graph } = this.model;
    if (this.lastWay?.targets !== targets) {
      const approach = new Approach(graph, targets);
      this.lastWay = { targets, approach, guards: unavoidableGuards(graph, targets) };
    }
    return this.lastWay;
  }

  private *search(
    purpose: Variables["purpose"],
    targets: readonly Node[],
    first: readonly number[],
    width: number,
    budget: Budget,
  ): Reasoning<Outcome> {
    const variables = this.variables(purpose);
    const { approach, guards } = this.wayTo(targets);
    const tests = guards.map(({ guard }) => variables.testOf(guard as NonNullable<typeof guard>));
    const rank = (read: Read): number => tests.reduce((sum, test) => sum + test.distance(read), 0);
    for (let slots = first; ; ) {
      const question = { approach, slots, width, rank };
      const { arrivals, isComplete, closed } = yield* this.follow(variables, question, budget);
      const [arrival] = arrivals;
      if (!arrival) return { moves: null, isExhausted: isComplete, closed, slots };
      const walked = walk(variables, approach, pathOf(arrival.states, 0), slots);
      const more = walked.isWhole ? null : this.refined(variables, slots, walked.blamed);
      const moves = walked.isWhole ? walked.moves : null;
      if (!more) return { moves, isExhausted: false, closed: [], slots };
      slots = more;
    }
  }
}
