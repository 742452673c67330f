import { type Expression, type ExpressionOf, textOf } from "../../../graph-model/index.ts";
import { CHANGED, type FunctionScope, RANDOM_PREFIX, variableName } from "./formula.ts";
import { BUILT_INS, chance, changed, methodResult } from "./functions.ts";
import { arithmetic, comparison, isComparison, itemOf } from "./operators.ts";
import {
  ANY,
  anyOf,
  type Case,
  collection,
  EITHER,
  range,
  truthOf,
  truthOfCase,
  UNKNOWN,
  type Value,
} from "./values.ts";

export interface Environment {
  readonly scope: FunctionScope | null;
  read(name: string): Value;
  /** Whether the story gives a name a meaning of its own, in place of Python's. */
  isTaken(name: string): boolean;
  /** With these, one player's luck and typing stand in for all that are possible. */
  readonly player?: { draw(): number; readonly input: string };
}

const MOST_COMBINATIONS = 600;
const CONSTANTS = new Map<string, Case>([
  ["True", true],
  ["False", false],
  ["None", null],
]);

/** Applies a function to every way of taking one case of each value. */
function combine(values: readonly Value[], apply: (given: Case[]) => Value): Value {
  let rows: Case[][] = [[]];
  for (const value of values) {
    if (rows.length * value.length > MOST_COMBINATIONS) return UNKNOWN;
    rows = rows.flatMap((row) => value.map((one) => [...row, one]));
  }
  return anyOf(rows.flatMap(apply));
}

/** As `combine`, without its rows. Most of what is evaluated comes through here. */
function pairwise(a: Value, b: Value, apply: (a: Case, b: Case) => Value): Value {
  if (a.length > MOST_COMBINATIONS || a.length * b.length > MOST_COMBINATIONS) return UNKNOWN;
  const results: Case[] = [];
  for (const left of a) for (const right of b) results.push(...apply(left, right));
  return anyOf(results);
}

function numberOf(text: string): Case {
  const value = Number(text.replaceAll("_", ""));
  // A leading zero is octal in Python 2.
  if (/^(0|[1-9][\d_]*)$/.test(text)) return range(value, value, true);
  return /^[\d_]*\.[\d_]*$|^[\d.]+e[-+]?\d+$/i.test(text) ? range(value, value, false) : ANY;
}

/** `and` and `or` give the operand that decided. */
function logical({ operators, items }: ExpressionOf<"operation">, where: Environment): Value {
  const stopsAt = operators[0] === "or";
  const results: Case[] = [];
  for (const item of items.slice(0, -1)) {
    const value = evaluate(item, where);
    results.push(...value.filter((one) => truthOfCase(one) !== !stopsAt));
    if (truthOf(value) === stopsAt) return anyOf(results);
  }
  return anyOf([...results, ...evaluate(items.at(-1) as Expression, where)]);
}

/** Whether `if` takes an expression as true. Null if it may go either way. */
export function holds(node: Expression, where: Environment): boolean | null {
  if (node.kind === "group") return holds(node.items[0] as Expression, where);
  if (node.kind !== "operation" || (node.operators[0] !== "and" && node.operators[0] !== "or"))
    return truthOf(evaluate(node, where));
  // Sharper than the value's truth: `x and False` is false whatever x is.
  const decisive = node.operators[0] === "or";
  let result: boolean | null = !decisive;
  for (const item of node.items) {
    const truth = holds(item, where);
    if (truth === decisive) return decisive;
    if (truth === null) result = null;
  }
  return result;
}

function operation(node: ExpressionOf<"operation">, where: Environment): Value {
  const { operators, items } = node;
  if (operators[0] === "and" || operators[0] === "or") return logical(node, where);
  const values = items.map((item) => evaluate(item, where));
  const after = (at: number): Value => values[at + 1] as Value;
  if (!isComparison(operators[0]))
    return operators.reduce(
      (left, operator, at) => pairwise(left, after(at), (a, b) => arithmetic(operator, a, b)),
      values[0] as Value,
    );
  const truths = operators.map((operator, at) =>
    truthOf(pairwise(after(at - 1), after(at), (a, b) => comparison(operator, a, b))),
  );
  return truths.includes(false) ? [false] : truths.includes(null) ? EITHER : [true];
}

function call({ callee, items }: ExpressionOf<"call">, where: Environment): Value {
  const name = variableName(callee, where.scope) ?? "";
  if (name === "renpy.input") return where.player ? [where.player.input] : UNKNOWN;
  if (
    items.some(
      (item) => item.kind === "keyword" || ("operator" in item && item.operator[0] === "*"),
    )
  )
    return UNKNOWN;
  const given = items.map((item) => evaluate(item, where));
  if (name === "_") return given[0] ?? UNKNOWN;
  if (name.startsWith(RANDOM_PREFIX))
    return combine(given, (row) =>
      chance(name.slice(RANDOM_PREFIX.length), row, where.player?.draw),
    );
  const builtIn = name === CHANGED ? changed : where.isTaken(name) ? null : BUILT_INS.get(name);
  if (builtIn) return combine(given, (row) => [builtIn(...row)]);
  if (callee.kind !== "attribute") return UNKNOWN;
  return combine([evaluate(callee.owner, where), ...given], ([owner = ANY, ...row]) => [
    methodResult(callee.name, owner, row),
  ]);
}

function braces({ items }: ExpressionOf<"braces">, where: Environment): Value {
  const values = (nodes: readonly Expression[]): Value[] =>
    nodes.map((one) => evaluate(one, where));
  if (!items.every((item) => item.kind === "colons"))
    return combine(values(items), (row) => [collection("set", row)]);
  return combine(values(items.flatMap((entry) => entry.items)), (row) => {
    let built = collection("dict", [], []);
    for (let at = 0; at < row.length; at += 2)
      built = changed(built, "store", row[at] as Case, row[at + 1] as Case);
    return [built];
  });
}

/** All that an expression can give. Code with effects gives anything, and changes nothing here. */
export function evaluate(node: Expression, where: Environment): Value {
  switch (node.kind) {
    case "name":
    case "attribute": {
      const name = variableName(node, where.scope);
      return name === null ? UNKNOWN : where.read(name);
    }
    case "constant":
      return CONSTANTS.has(node.text) ? [CONSTANTS.get(node.text) as Case] : UNKNOWN;
    case "number":
      return [numberOf(node.text)];
    case "string":
      // An escape that is left in the text is one that the shared reader does not know.
      return [textOf(node) ?? ANY].map((text) => (`${text}`.includes("\\") ? ANY : text));
    case "group":
      return evaluate(node.items[0] as Expression, where);
    case "list":
    case "tuple":
      return combine(
        node.items.map((item) => evaluate(item, where)),
        (row) => [collection(node.kind, row)],
      );
    case "braces":
      return braces(node, where);
    case "subscript": {
      const [key, ...more] = node.items;
      if (!key || more.length > 0) return UNKNOWN;
      return pairwise(evaluate(node.owner, where), evaluate(key, where), (a, b) => [itemOf(a, b)]);
    }
    case "unary": {
      if (node.operator === "-" || node.operator === "+")
        return pairwise([0], evaluate(node.value, where), (a, b) =>
          arithmetic(node.operator, a, b),
        );
      if (node.operator !== "not") return UNKNOWN;
      const truth = holds(node.value, where);
      return truth === null ? EITHER : [!truth];
    }
    case "conditional": {
      const truth = holds(node.test, where);
      return anyOf([
        ...(truth === false ? [] : evaluate(node.value, where)),
        ...(truth === true ? [] : evaluate(node.otherwise, where)),
      ]);
    }
    case "operation":
      return operation(node, where);
    case "call":
      return call(node, where);
    default:
      return UNKNOWN;
  }
}
