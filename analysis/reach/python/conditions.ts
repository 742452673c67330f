import type { Expression } from "../../../graph-model/index.ts";
import { type Environment, evaluate, holds } from "./evaluate.ts";
import {
  anyOf,
  boundsOf,
  type Case,
  isRange,
  type NumberRange,
  range,
  type Value,
} from "./values.ts";

/** Where a range with no end is cut, to look for the end that a condition gives it. */
const FAR = 2 ** 31;

/** The greatest whole number from `low` to `high` that passes a test which all before it pass. */
function lastPassing(low: number, high: number, passes: (at: number) => boolean): number | null {
  let good = Math.ceil(Math.max(low, -FAR));
  let bad = Math.floor(Math.min(high, FAR)) + 1;
  if (good >= bad || !passes(good)) return null;
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (passes(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

function shrunk({ min, max, isWhole }: NumberRange, fails: (one: Case) => boolean): Case[] {
  const step = isWhole ? 1 : 0;
  const below = lastPassing(min, max, (at) => fails(range(min, at, isWhole)));
  const low = below === null ? min : below + step;
  if (low > max || fails(range(low, max, isWhole))) return [];
  const above = lastPassing(-max, -low, (at) => fails(range(-at, max, isWhole)));
  const high = above === null ? max : -above - step;
  return low > high ? [] : [range(low, high, isWhole)];
}

/** What is left of a variable's value once a condition is known to hold. Empty if it cannot hold. */
export function narrowed(condition: Expression, name: string, where: Environment): Value {
  const fails = (one: Case): boolean =>
    holds(condition, {
      ...where,
      read: (other) => (other === name ? [one] : where.read(other)),
    }) === false;
  return anyOf(
    where
      .read(name)
      .flatMap((one) => (fails(one) ? [] : isRange(one) ? shrunk(one, fails) : [one])),
  );
}

/** A flag that is wrong counts as much as a score that is off by this. */
const FLAG_DISTANCE = 4;

/** How far a comparison or a flag is from being `wanted`: 0 if it may be so already. */
export function distanceTo(wanted: boolean, node: Expression, where: Environment): number {
  if (holds(node, where) !== !wanted) return 0;
  if (node.kind !== "operation") return FLAG_DISTANCE;
  const [left, right] = node.items.map((item) => boundsOf(evaluate(item, where)));
  const gap = left && right ? Math.max(0, left.min - right.max, right.min - left.max) : Infinity;
  return Number.isFinite(gap) ? gap + 1 : FLAG_DISTANCE;
}
/** The parts of a condition that must all hold. */
export function conjunctsOf(node: Expression): readonly Expression[] {
  if (node.kind === "group") return conjunctsOf(node.items[0] as Expression);
  return node.kind === "operation" && node.operators[0] === "and"
    ? node.items.flatMap(conjunctsOf)
    : [node];
}
