// What the model knows of a Python value: a list of cases, one of which is the truth.

/** A number here is a Python int. A float is a `NumberRange` whose ends are equal. */
export type Scalar = number | boolean | string | null;

export interface NumberRange {
  readonly kind: "range";
  readonly min: number;
  readonly max: number;
  /** It holds only ints. */
  readonly isWhole: boolean;
}

export interface Collection {
  readonly kind: "list" | "tuple" | "set" | "dict";
  /** For a dictionary, its keys. */
  readonly items: readonly Scalar[];
  readonly values?: readonly Scalar[];
}

export const ANY = { kind: "any" } as const;
export type Case = Scalar | NumberRange | Collection | typeof ANY;
export type Value = readonly Case[];

export const UNKNOWN: Value = [ANY];
export const EITHER: Value = [false, true];

/** Past these, numbers become one range, and other cases become anything. */
const MOST_NUMBERS = 12;
const MOST_CASES = 24;
const MOST_ITEMS = 64;

export const isScalar = (one: Case): one is Scalar => typeof one !== "object" || one === null;
export const isRange = (one: Case): one is NumberRange => !isScalar(one) && one.kind === "range";
export const isCollection = (one: Case): one is Collection => !isScalar(one) && "items" in one;
const isNumber = (one: Case): one is number | NumberRange =>
  typeof one === "number" || isRange(one);

export function range(min: number, max: number, isWhole: boolean): Case {
  if (Number.isNaN(min) || Number.isNaN(max)) return ANY;
  if (!isWhole) return { kind: "range", min, max, isWhole };
  // Python's ints are exact past the point where JavaScript's numbers stop being so.
  const limit = Number.MAX_SAFE_INTEGER;
  const low = min < -limit ? -Infinity : Math.min(min, limit);
  const high = max > limit ? Infinity : Math.max(max, -limit);
  return low === high ? low + 0 : { kind: "range", min: low, max: high, isWhole };
}

/** As Python's arithmetic sees a case, in which True is 1. */
export function asRange(one: Case): NumberRange | null {
  if (typeof one === "number" || typeof one === "boolean")
    return { kind: "range", min: Number(one), max: Number(one), isWhole: true };
  return isRange(one) ? one : null;
}

export function collection(
  kind: Collection["kind"],
  items: readonly Case[],
  values?: readonly Case[],
): Case {
  if (items.length > MOST_ITEMS || !items.every(isScalar)) return ANY;
  if (values) return values.every(isScalar) ? { kind, items, values } : ANY;
  if (kind !== "set") return { kind, items };
  const distinct = items.filter((item, at) => indexOfEqual(items, item) === at);
  return { kind, items: distinct.sort((a, b) => (keyOfCase(a) < keyOfCase(b) ? -1 : 1)) };
}

export const indexOfEqual = (items: readonly Scalar[], wanted: Scalar): number =>
  items.findIndex(
    (item) => item === wanted || (asRange(item)?.min ?? Number.NaN) === asRange(wanted)?.min,
  );

const keyOfCase = (one: Case): string =>
  isRange(one) ? `${one.min}..${one.max}${one.isWhole ? "" : "f"}` : JSON.stringify(one);

/** Equal for two values that hold the same cases. */
export const keyOf = (value: Value): string => value.map(keyOfCase).sort().join("|");

function hull(numbers: readonly (number | NumberRange)[]): NumberRange {
  const ranges = numbers.map(asRange) as NumberRange[];
  return {
    kind: "range",
    min: Math.min(...ranges.map(({ min }) => min)),
    max: Math.max(...ranges.map(({ max }) => max)),
    isWhole: ranges.every(({ isWhole }) => isWhole),
  };
}

/** The least and the most of a value's numbers. Null if it is never a number. */
export function boundsOf(value: Value): NumberRange | null {
  if (value.includes(ANY)) return { kind: "range", min: -Infinity, max: Infinity, isWhole: false };
  const numbers = value.filter(isNumber);
  return numbers.length > 0 ? hull(numbers) : null;
}

/** A value that holds all of some cases, and perhaps more. */
export function anyOf(cases: readonly Case[]): Value {
  if (cases.length <= 1) return cases;
  if (cases.includes(ANY)) return UNKNOWN;
  const distinct = [...new Map(cases.map((one) => [keyOfCase(one), one])).values()];
  const numbers = distinct.filter(isNumber);
  const others = distinct.filter((one) => !isNumber(one));
  if (others.length > MOST_CASES) return UNKNOWN;
  const isSpread = numbers.some((one) => isRange(one) && one.min < one.max);
  if (numbers.length <= (isSpread ? 1 : MOST_NUMBERS)) return distinct;
  const { min, max, isWhole } = hull(numbers);
  return [...others, range(min, max, isWhole)];
}

/** Gives up each bound that moved, so that a loop's values stop growing. */
export function widened(before: Value, after: Value): Value {
  const old = boundsOf(before);
  const now = boundsOf(after);
  if (!old || !now || after.includes(ANY)) return after;
  const min = now.min < old.min ? -Infinity : now.min;
  const max = now.max > old.max ? Infinity : now.max;
  return [...after.filter((one) => !isNumber(one)), range(min, max, now.isWhole)];
}

/** Forgets how far past a limit a number is, so that a counter has only so many values. */
export function capped(value: Value, limit: number): Value {
  return anyOf(
    value.map((one) => {
      const { min, max, isWhole } = (isNumber(one) && asRange(one)) || {};
      if (min === undefined || max === undefined || (min >= -limit && max <= limit)) return one;
      const low = min < -limit ? -Infinity : Math.min(min, limit);
      return range(low, max > limit ? Infinity : Math.max(max, -limit), isWhole === true);
    }),
  );
}

/** Whether `if` takes a case as true. Null if it may go either way. */
export function truthOfCase(one: Case): boolean | null {
  if (isScalar(one)) return Boolean(one);
  if (isCollection(one)) return one.items.length > 0;
  if (!isRange(one)) return null;
  return one.min > 0 || one.max < 0 ? true : one.min === one.max ? false : null;
}

export function truthOf(value: Value): boolean | null {
  const [first = null, ...rest] = value.map(truthOfCase);
  return rest.every((truth) => truth === first) ? first : null;
}

export function isExact([only, ...rest]: Value): boolean {
  if (only === undefined || only === ANY || rest.length > 0) return false;
  return !isRange(only) || only.min === only.max;
}

function printCase(one: Case): string {
  if (typeof one === "boolean") return one ? "True" : "False";
  if (isScalar(one)) return one === null ? "None" : JSON.stringify(one);
  if (isCollection(one)) {
    const { kind, items, values } = one;
    const inner = items
      .map((item, at) => printCase(item) + (values ? `: ${printCase(values[at] ?? null)}` : ""))
      .join(", ");
    if (kind === "list") return `[${inner}]`;
    return kind === "tuple" ? `(${inner})` : inner || values ? `{${inner}}` : "set()";
  }
  if (!isRange(one)) return "anything";
  const { min, max } = one;
  if (min === max) return String(min);
  if (min === -Infinity) return max === Infinity ? "any number" : `${max} or less`;
  return max === Infinity ? `${min} or more` : `${min} to ${max}`;
}

/** In words and Python, such as `0 to 12` or `"ada" or None`. */
export function printValue(value: Value): string {
  const numbers = value.filter((one) => typeof one === "number").sort((a, b) => a - b);
  const first = numbers[0] ?? 0;
  const isRun = numbers.length > 2 && numbers.at(-1) === first + numbers.length - 1;
  const others = value.filter((one) => typeof one !== "number").map(printCase);
  const parts = [...(isRun ? [`${first} to ${numbers.at(-1)}`] : numbers), ...others.sort()];
  return parts.length > 1 ? `${parts.slice(0, -1).join(", ")} or ${parts.at(-1)}` : `${parts[0]}`;
}
