// The built-in functions and methods that the model follows. Each takes one case of each argument.
import { itemOf } from "./operators.ts";
import {
  ANY,
  asRange,
  type Case,
  collection,
  indexOfEqual,
  isCollection,
  isRange,
  isScalar,
  range,
  truthOfCase,
} from "./values.ts";

type Builtin = (...given: Case[]) => Case;

const extreme =
  (pick: (...numbers: number[]) => number): Builtin =>
  (...given) => {
    const ranges = given.flatMap((one) => (typeof one === "boolean" ? [] : (asRange(one) ?? [])));
    if (given.length < 2 || ranges.length < given.length) return ANY;
    const isWhole = ranges.every((one) => one.isWhole);
    return range(
      pick(...ranges.map(({ min }) => min)),
      pick(...ranges.map(({ max }) => max)),
      isWhole,
    );
  };

const converted =
  (kind: "list" | "set"): Builtin =>
  (...given) => {
    const [from = ANY] = given;
    if (given.length === 0) return collection(kind, []);
    if (typeof from === "string") return collection(kind, [...from]);
    // The order of a set, and in Python 2 of a dictionary, cannot be known.
    const isOrdered = isCollection(from) && (from.kind === "list" || from.kind === "tuple");
    return isCollection(from) && (isOrdered || kind === "set") ? collection(kind, from.items) : ANY;
  };

/** For a function of which the model follows only the form with one argument. */
const ofOne =
  (apply: (one: Case) => Case): Builtin =>
  (one = ANY, ...rest) =>
    rest.length > 0 ? ANY : apply(one);

export const BUILT_INS = new Map<string, Builtin>([
  ["min", extreme(Math.min)],
  ["max", extreme(Math.max)],
  ["list", converted("list")],
  ["set", converted("set")],
  ["bool", ofOne((one) => truthOfCase(one) ?? ANY)],
  ["str", ofOne((one) => (typeof one === "number" || typeof one === "string" ? `${one}` : ANY))],
  [
    "len",
    ofOne((one) => {
      if (typeof one === "string") return [...one].length;
      return isCollection(one) ? one.items.length : range(0, Infinity, true);
    }),
  ],
  [
    "int",
    ofOne((one) => {
      const given = asRange(one);
      return given ? range(Math.trunc(given.min), Math.trunc(given.max), true) : ANY;
    }),
  ],
  [
    "abs",
    ofOne((one) => {
      const given = asRange(one);
      if (!given) return ANY;
      const { min, max, isWhole } = given;
      return range(Math.max(0, min, -max), Math.max(max, -min), isWhole);
    }),
  ],
]);

const TEXT_METHODS = new Map<string, (text: string) => string>([
  ["strip", (text) => text.trim()],
  ["lower", (text) => text.toLowerCase()],
  ["upper", (text) => text.toUpperCase()],
  ["capitalize", (text) => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase()],
]);

/** Methods of a collection that neither change it nor hand it on. */
export const READING_METHODS = ["get", "count", "index"];
export const CHANGING_METHODS = ["append", "add", "remove", "discard", "clear"];

export function methodResult(name: string, owner: Case, given: readonly Case[]): Case {
  const [first = ANY, second = null] = given;
  // Outside ASCII, Python and JavaScript differ on white space and on case.
  if (typeof owner === "string" && given.length === 0 && /^[ -~]*$/.test(owner))
    return TEXT_METHODS.get(name)?.(owner) ?? ANY;
  if (!isCollection(owner) || !isScalar(first)) return ANY;
  if (name === "get" && owner.values)
    return indexOfEqual(owner.items, first) < 0 ? second : itemOf(owner, first);
  if (name !== "count" || owner.values) return ANY;
  return owner.items.filter((item) => indexOfEqual([item], first) === 0).length;
}

/**
 * A collection after one of `CHANGING_METHODS`, after `store` (as in `x[key] = value`), or after
 * `choose`, which is what a menu does to its set.
 */
export const changed: Builtin = (owner = ANY, method, key = ANY, value = ANY) => {
  if (!isCollection(owner) || owner.kind === "tuple") return ANY;
  const { kind, items, values } = owner;
  if (method === "clear") return collection(kind, [], values && []);
  if (!isScalar(key)) return ANY;
  const at = indexOfEqual(items, key);
  if (method === "store" && values) {
    if (at < 0) return collection(kind, [...items, key], [...values, value]);
    return collection(kind, items, (values as readonly Case[]).with(at, value));
  }
  if (values || method === "store") return ANY;
  if (method === "choose" || method === (kind === "list" ? "append" : "add"))
    return collection(kind, [...items, key]);
  if (method === "discard" && kind === "set" && at < 0) return owner;
  const removes = method === "remove" || (method === "discard" && kind === "set");
  return removes && at >= 0 ? collection(kind, items.toSpliced(at, 1)) : ANY;
};

/** What a function of `renpy.random` can give, or with `draw` what it gives this time. */
export function chance(name: string, given: readonly Case[], draw?: () => number): readonly Case[] {
  const [first = ANY, second = ANY] = given;
  if (name === "random") {
    const drawn = draw?.();
    return [range(drawn ?? 0, drawn ?? 1, false)];
  }
  if (name === "choice" && isCollection(first) && !first.values && first.items.length > 0) {
    const { items } = first;
    return draw ? items.slice(Math.floor(draw() * items.length)).slice(0, 1) : items;
  }
  const low = asRange(first);
  const high = asRange(second);
  if (name !== "randint" || !low?.isWhole || !high?.isWhole || low.min > high.max) return [ANY];
  const all = range(low.min, high.max, true);
  return [draw && isRange(all) ? all.min + Math.floor(draw() * (all.max - all.min + 1)) : all];
}
