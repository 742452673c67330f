import { type Expression, groupBy, memoized } from "../../../graph-model/index.ts";
import type { Model } from "../model/model.ts";
import type { Assignment, Step } from "../model/steps.ts";
import { distanceTo, narrowed } from "../python/conditions.ts";
import { type Environment, evaluate } from "../python/evaluate.ts";
import { type Formula, partOf } from "../python/formula.ts";
import { isExact, keyOf, UNKNOWN, type Value } from "../python/values.ts";

/** Gives the id of the value that the variable in a slot has. */
export type Read = (slot: number) => number;
/** A slot, and the id of the value that it gets. */
export type Change = readonly [slot: number, id: number];

export const UNKNOWN_ID = 0;
const NO_CHANGES: readonly Change[] = [];
const NO_SETTERS: readonly Setter[] = [];

export interface Test {
  readonly slots: readonly number[];
  /** How far it is from holding: 0 if it may hold. */
  distance(read: Read): number;
  /** Null if it cannot hold. Otherwise, the values that its holding makes narrower. */
  pass(read: Read): readonly Change[] | null;
}

export interface Setter {
  readonly slot: number;
  readonly slots: readonly number[];
  value(read: Read): number;
}

/** Computes once for each combination of the values in some slots. */
function cached<Result>(
  [first, ...others]: readonly number[],
  compute: (read: Read) => Result,
): (read: Read) => Result {
  type Level = Map<number, unknown>;
  const root: Level = new Map();
  return (read) => {
    let level = root;
    for (const slot of others) {
      const id = read(slot);
      if (!level.has(id)) level.set(id, new Map());
      level = level.get(id) as Level;
    }
    const id = first === undefined ? UNKNOWN_ID : read(first);
    let result = level.get(id) as Result | undefined;
    if (result === undefined) {
      result = compute(read);
      level.set(id, result);
    }
    return result;
  };
}

/**
 * A story's variables as numbered slots, and their values as numbers, so that very many states can
 * be compared. For a `proof`, whatever other code may set is unknown. For a `plan` it is taken to
 * stay as the story left it, since play will show whether it does.
 */
export class Variables {
  readonly names: readonly string[];
  readonly initial: readonly number[];
  private readonly slots: ReadonlyMap<string, number>;
  private readonly values: Value[] = [UNKNOWN];
  private readonly exact: boolean[] = [false];
  private readonly ids = new Map<string, number>([[keyOf(UNKNOWN), UNKNOWN_ID]]);
  private readonly assignments: ReadonlyMap<string, Assignment[]>;
  private readonly setters = new Map<Formula, Map<number, Setter>>();
  private readonly sources: (readonly number[] | undefined)[] = [];
  private readonly settersByStep: (readonly Setter[] | undefined)[];

  constructor(
    readonly model: Model,
    readonly purpose: "proof" | "plan",
  ) {
    this.names = [...model.variables].filter((name) => this.isFollowed(name));
    this.slots = new Map(this.names.map((name, slot) => [name, slot]));
    this.initial = this.names.map((name) => this.idOf(model.declared.initial(name)));
    this.settersByStep = model.steps.map(() => undefined);
    const all = model.steps.flatMap(({ sets }) => sets);
    this.assignments = groupBy(all, ({ name }) => name);
  }

  isFollowed(name: string): boolean {
    const { model, purpose } = this;
    return model.declared.isVariable(name) && (purpose === "plan" || model.isSteady(name));
  }

  slotsOf(names: readonly string[]): number[] {
    return names.flatMap((name) => this.slots.get(name) ?? []);
  }

  /** Some slots, and all that their values are computed from. */
  withSources(slots: Iterable<number>): number[] {
    const all = new Set(slots);
    for (const slot of all) for (const source of this.sourcesOf(slot)) all.add(source);
    return [...all];
  }

  private sourcesOf(slot: number): readonly number[] {
    const given = this.assignments.get(this.names[slot] as string) ?? [];
    this.sources[slot] ??= this.slotsOf([...new Set(given.flatMap(({ value }) => value.reads))]);
    return this.sources[slot];
  }

  idOf(value: Value): number {
    const key = keyOf(value);
    const known = this.ids.get(key);
    if (known !== undefined) return known;
    this.ids.set(key, this.values.length);
    this.exact.push(isExact(value));
    return this.values.push(value) - 1;
  }

  value(id: number): Value {
    return this.values[id] as Value;
  }

  isExact(id: number): boolean {
    return this.exact[id] as boolean;
  }

  named(name: string, read: Read): Value {
    const slot = this.slots.get(name);
    if (slot !== undefined) return this.value(read(slot));
    return this.isFollowed(name) ? this.model.declared.initial(name) : UNKNOWN;
  }

  environment({ scope }: Formula, read: Read): Environment {
    const { declared } = this.model;
    return {
      scope,
      read: (name) => this.named(name, read),
      isTaken: (name) => declared.isTaken(name),
    };
  }

  settersOf({ id, sets }: Step): readonly Setter[] {
    if (sets.length === 0) return NO_SETTERS;
    this.settersByStep[id] ??= sets.flatMap(({ name, value }) =>
      this.slotsOf([name]).map((slot) => this.setter(slot, value)),
    );
    return this.settersByStep[id];
  }

  readonly testOf = memoized((guard: Formula): Test => {
    const slots = this.slotsOf(guard.reads);
    const distance = this.distance(guard, guard.tree, true);
    const narrow = cached(slots, (read) => this.narrowing(guard, slots, read));
    const pass = (read: Read): readonly Change[] | null => {
      if (distance(read) > 0) return null;
      for (const slot of slots) if (this.canNarrow(read(slot))) return narrow(read);
      return NO_CHANGES;
    };
    return { slots, distance, pass };
  });

  private setter(slot: number, formula: Formula): Setter {
    const same = this.setters.get(formula) ?? new Map<number, Setter>();
    this.setters.set(formula, same);
    const known = same.get(slot);
    if (known) return known;
    const slots = this.slotsOf(formula.reads);
    const value = cached(slots, (read) => {
      const given = evaluate(formula.tree, this.environment(formula, read));
      return this.idOf(this.model.declared.heldBy(this.names[slot] as string, given));
    });
    same.set(slot, { slot, slots, value });
    return { slot, slots, value };
  }

  private canNarrow(id: number): boolean {
    return id !== UNKNOWN_ID && !this.exact[id];
  }

  private narrowing(guard: Formula, slots: readonly number[], read: Read): Change[] | null {
    const changes: Change[] = [];
    for (const slot of slots.filter((one) => this.canNarrow(read(one)))) {
      const left = narrowed(guard.tree, this.names[slot] as string, this.environment(guard, read));
      if (left.length === 0) return null;
      changes.push([slot, this.idOf(left)]);
    }
    return changes;
  }

  /** Each comparison is cached by itself, since it reads fewer variables than the whole does. */
  private distance(guard: Formula, node: Expression, wanted: boolean): Test["distance"] {
    if (node.kind === "group") return this.distance(guard, node.items[0] as Expression, wanted);
    if (node.kind === "unary" && node.operator === "not")
      return this.distance(guard, node.value, !wanted);
    const operator = node.kind === "operation" ? node.operators[0] : undefined;
    if (node.kind !== "operation" || (operator !== "and" && operator !== "or"))
      return cached(this.slotsOf(partOf(guard, node).reads), (read) =>
        distanceTo(wanted, node, this.environment(guard, read)),
      );
    const parts = node.items.map((item) => this.distance(guard, item, wanted));
    return (operator === "and") === wanted
      ? (read) => parts.reduce((sum, part) => sum + part(read), 0)
      : (read) => parts.reduce((least, part) => least && Math.min(least, part(read)), Infinity);
  }
}
