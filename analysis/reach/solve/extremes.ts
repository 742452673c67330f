import type { Node } from "../model/graph.ts";
import type { Formula } from "../python/formula.ts";
import { anyOf, boundsOf, type Value } from "../python/values.ts";
import { type Budget, type Followed, type Reasoning, RowReader } from "./follow.ts";
import { Approach, controllingSlots } from "./slice.ts";
import { type Solver, WIDE } from "./solver.ts";
import { type Move, pathOf } from "./state-sets.ts";
import type { Read, Test, Variables } from "./variables.ts";
import { walk } from "./walk.ts";

/** One end of a number's range, with a way that the model says ends in just that value. */
export interface End {
  readonly value: number;
  readonly moves: readonly Move[] | null;
}

export interface Extremes {
  /** All that it may hold. Empty if no player gets there. */
  readonly value: Value;
  /** Null if it is never a number. */
  readonly ends: readonly [least: End, most: End] | null;
}

const FEW = 3;
/** A loop that is endless only because its condition is not followed shows within these rounds. */
const FIRST_ROUNDS = 12;

/** Of values that are no numbers, this many are tried. */
const MOST_TRIED = 6;

/**
 * What a variable holds in the states that arrived, with paths to try: to its least and its most if
 * it is a number, and then to its other values.
 */
function survey(
  variables: Variables,
  { arrivals }: Followed,
  rows: RowReader,
  slot: number,
  counts: (read: Read) => boolean,
): { value: Value; paths: Move[][] } {
  const firsts = new Map<number, () => Move[]>();
  for (const { states } of arrivals)
    for (const [row, id] of rows.map(states, (read) => (counts(read) ? read(slot) : -1)).entries())
      if (id >= 0 && !firsts.has(id)) firsts.set(id, () => pathOf(states, row));
  const ids = [...firsts.keys()];
  const value = anyOf(ids.flatMap((id) => variables.value(id)));
  const bounds = boundsOf(value);
  const ends = (bounds ? (["min", "max"] as const) : []).map((end) => {
    const fitting = ids.filter((id) => boundsOf(variables.value(id))?.[end] === bounds?.[end]);
    return fitting.find((id) => variables.isExact(id)) ?? fitting[0] ?? ids[0];
  });
  const others = ids.filter((id) => !boundsOf(variables.value(id))).slice(0, MOST_TRIED);
  const paths = [...ends, ...others].map((id) => firsts.get(id as number)?.() ?? []);
  return { value, paths };
}

function endsOf(value: Value, ways: readonly (readonly Move[] | null)[] = []): Extremes {
  const bounds = boundsOf(value);
  if (!bounds) return { value, ends: null };
  const least = { value: bounds.min, moves: ways[0] ?? null };
  return { value, ends: [least, { value: bounds.max, moves: ways[1] ?? null }] };
}

class ExtremeFinder {
  private readonly variables: Variables;
  private readonly approach: Approach;
  private readonly tests: readonly Test[];
  /** Scores that one condition ties together are all answered by one pass. */
  private last: { slots: readonly number[]; followed: Followed } | undefined;

  constructor(
    private readonly solver: Solver,
    private readonly targets: readonly Node[],
    private readonly names: readonly string[],
    given: readonly Formula[],
  ) {
    this.variables = solver.variables("proof");
    this.approach = new Approach(solver.model.graph, targets);
    this.tests = given.map((formula) => this.variables.testOf(formula));
  }

  *of(name: string, budget: Budget): Reasoning<Extremes> {
    const { solver, variables, approach, tests } = this;
    const boxes = this.targets.flatMap((node) => solver.bounds.at(node) ?? []);
    const rough = endsOf(anyOf(boxes.flatMap((read) => variables.named(name, read))));
    const [slot] = variables.slotsOf([name]);
    if (slot === undefined) return rough;
    const needed = [slot, ...tests.flatMap((test) => test.slots)];
    const wanted = [...needed, ...variables.slotsOf(this.names)];
    const counts = (read: Read): boolean => tests.every((test) => test.pass(read) !== null);
    let found = rough;
    let slots = this.last?.slots.includes(slot) ? this.last.slots : this.refined([], needed);
    let mostRounds = FIRST_ROUNDS;
    while (slots && budget.left > 0) {
      const question = { approach, slots, wanted, width: WIDE, mostRounds };
      const followed =
        this.last?.slots === slots
          ? this.last.followed
          : yield* solver.follow(variables, question, budget);
      const rows = new RowReader(variables, slots);
      const { value, paths } = survey(variables, followed, rows, slot, counts);
      const walks = paths.map((path) => walk(variables, approach, path, question.slots));
      const more = this.refined(
        slots,
        walks.flatMap((one) => (one.isWhole ? [] : one.blamed)),
      );
      if (followed.isComplete) {
        const ways = walks.map((one) =>
          one.isWhole && variables.isExact(one.read(slot)) ? one.moves : null,
        );
        found = tighter(endsOf(value, ways), found);
        this.last = { slots, followed };
      }
      if (!more && (followed.isComplete || mostRounds > FIRST_ROUNDS)) break;
      mostRounds = more ? FIRST_ROUNDS : Infinity;
      slots = more ?? slots;
    }
    return found;
  }

  /** One pass with a few more variables costs less than a pass for each of them. */
  private refined(slots: readonly number[], added: readonly number[]): readonly number[] | null {
    const { solver, variables, approach } = this;
    const more = solver.refined(variables, slots, added);
    const likely = more ? controllingSlots(variables, approach, more) : [];
    return (more && likely.length <= FEW && solver.refined(variables, more, likely)) || more;
  }
}

/**
 * All that some variables may hold at some nodes, among the players for whom `given` holds there.
 * The truth always lies within it. When the budget runs out, it is only wider.
 */
export function* extremesAt(
  solver: Solver,
  targets: readonly Node[],
  names: readonly string[],
  budget: Budget,
  given: readonly Formula[] = [],
): Reasoning<Map<string, Extremes>> {
  const finder = new ExtremeFinder(solver, targets, names, given);
  const found = new Map<string, Extremes>();
  for (const name of names) {
    // No one variable may use up what the others need.
    const share = 0.75 * budget.left;
    const own = { left: share };
    found.set(name, yield* finder.of(name, own));
    budget.left -= share - own.left;
  }
  return found;
}

/** Following a loop can lose a bound that the rough pass kept. */
function tighter(followed: Extremes, rough: Extremes): Extremes {
  if (!followed.ends || !rough.ends) return followed;
  const isWider =
    followed.ends[0].value < rough.ends[0].value || followed.ends[1].value > rough.ends[1].value;
  return isWider ? rough : followed;
}
