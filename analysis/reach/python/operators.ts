// Python's operators on the model's cases. What is not certain, an error included, gives anything.
import {
  ANY,
  asRange,
  type Case,
  collection,
  EITHER,
  indexOfEqual,
  isCollection,
  isScalar,
  type NumberRange,
  range,
  UNKNOWN,
  type Value,
} from "./values.ts";

const MOST_CHARACTERS = 200;

function spanning(ends: readonly number[], isWhole: boolean): Case {
  return range(Math.min(...ends), Math.max(...ends), isWhole);
}

function divided(operator: string, a: NumberRange, b: NumberRange): Value {
  if (b.min !== b.max || b.min === 0) return UNKNOWN;
  const isWhole = a.isWhole && b.isWhole;
  const ends = [a.min / b.min, a.max / b.min];
  const floored = spanning(ends.map(Math.floor), true);
  // Python 2, and so Ren'Py 7, rounds the quotient of two ints down.
  if (operator === "/")
    return [spanning(ends, false), ...(isWhole && !ends.every(Number.isInteger) ? [floored] : [])];
  if (!isWhole) return UNKNOWN;
  if (operator === "//") return [floored];
  if (a.min === a.max) return [(((a.min % b.min) + b.min) % b.min) + 0];
  return [b.min > 0 ? range(0, b.min - 1, true) : range(b.min + 1, 0, true)];
}

function ofNumbers(operator: string, a: NumberRange, b: NumberRange): Value {
  const isWhole = a.isWhole && b.isWhole;
  if (operator === "+") return [range(a.min + b.min, a.max + b.max, isWhole)];
  if (operator === "-") return [range(a.min - b.max, a.max - b.min, isWhole)];
  if (operator === "/" || operator === "//" || operator === "%") return divided(operator, a, b);
  if (operator !== "*") return UNKNOWN;
  const products = [a.min, a.max].flatMap((x) => [b.min, b.max].map((y) => x && y && x * y));
  return [spanning(products, isWhole)];
}

export function arithmetic(operator: string, a: Case, b: Case): Value {
  if (typeof a === "boolean" && typeof b === "boolean" && (operator === "&" || operator === "|"))
    return [operator === "&" ? a && b : a || b];
  const left = asRange(a);
  const right = asRange(b);
  if (left && right) return ofNumbers(operator, left, right);
  if (operator === "%" && typeof a === "string" && typeof b === "number")
    return /^[^%]*%[ds][^%]*$/.test(a) ? [a.replace(/%[ds]/, String(b))] : UNKNOWN;
  if (operator !== "+") return UNKNOWN;
  if (typeof a === "string" && typeof b === "string")
    return a.length + b.length > MOST_CHARACTERS ? UNKNOWN : [a + b];
  const areLists = isCollection(a) && isCollection(b) && a.kind === "list" && b.kind === "list";
  return areLists ? [collection("list", [...a.items, ...b.items])] : UNKNOWN;
}

function equal(a: Case, b: Case): boolean | null {
  if (a === ANY || b === ANY) return null;
  const left = asRange(a);
  const right = asRange(b);
  if (left && right) {
    if (left.max < right.min || right.max < left.min) return false;
    return left.min === left.max && right.min === right.max ? true : null;
  }
  if (!isCollection(a) || !isCollection(b)) return a === b;
  if (a.kind !== b.kind || a.items.length !== b.items.length) return false;
  if (a.kind === "dict") return null;
  return a.items.every((item, at) =>
    a.kind === "set" ? indexOfEqual(b.items, item) >= 0 : equal(item, b.items[at] ?? null),
  );
}

function less(a: Case, b: Case): boolean | null {
  const left = asRange(a);
  const right = asRange(b);
  if (!left || !right) return null;
  return left.max < right.min ? true : left.min >= right.max ? false : null;
}

function within(a: Case, b: Case): boolean | null {
  if (typeof a === "string" && typeof b === "string") return b.includes(a);
  if (!isCollection(b)) return null;
  const answers = b.items.map((item) => equal(a, item));
  return answers.includes(true) ? true : answers.includes(null) ? null : false;
}

function identical(a: Case, b: Case): boolean | null {
  const isUnique = (one: Case): boolean => one === null || typeof one === "boolean";
  return a !== ANY && b !== ANY && (isUnique(a) || isUnique(b)) ? a === b : null;
}

const not = (truth: boolean | null): boolean | null => (truth === null ? null : !truth);

const COMPARISONS = new Map<string, (a: Case, b: Case) => boolean | null>([
  ["==", equal],
  ["!=", (a, b) => not(equal(a, b))],
  ["<>", (a, b) => not(equal(a, b))],
  ["<", less],
  [">", (a, b) => less(b, a)],
  [">=", (a, b) => not(less(a, b))],
  ["<=", (a, b) => not(less(b, a))],
  ["in", within],
  ["not in", (a, b) => not(within(a, b))],
  ["is", identical],
  ["is not", (a, b) => not(identical(a, b))],
]);

export const isComparison = (operator: string | undefined): boolean =>
  COMPARISONS.has(operator ?? "");

export function comparison(operator: string, a: Case, b: Case): Value {
  const truth = COMPARISONS.get(operator)?.(a, b) ?? null;
  return truth === null ? EITHER : [truth];
}

export function itemOf(owner: Case, key: Case): Case {
  if (!isCollection(owner) || !isScalar(key) || owner.kind === "set") return ANY;
  const found = owner.values
    ? owner.values[indexOfEqual(owner.items, key)]
    : typeof key === "number"
      ? owner.items.at(key)
      : undefined;
  return found === undefined ? ANY : found;
}
