import {
  dottedName,
  type Expression,
  parseExpression,
  parsePython,
  sourceOf,
  stringValue,
} from "../../graph-model/index.ts";
import { pythonString } from "./quote.ts";

/**
 * The Python that forms can show: plain values, comparisons with them, and changes to a variable.
 */
export type ValueKind = "number" | "switch" | "text" | "python";

export interface SimpleValue {
  readonly kind: ValueKind;
  /** What a field shows: the words of a text, and otherwise the source. */
  readonly text: string;
}

export const isNumber = (text: string): boolean => /^-?(0|[1-9]\d*|\d*\.\d+)$/.test(text);

export function readValue(source: string): SimpleValue {
  if (isNumber(source)) return { kind: "number", text: source };
  if (source === "True" || source === "False") return { kind: "switch", text: source };
  const text = /^["']/.test(source) ? stringValue(source) : null;
  return text === null ? { kind: "python", text: source } : { kind: "text", text };
}

export const printValue = ({ kind, text }: SimpleValue): string =>
  kind === "text" ? pythonString(text) : text.trim();

export const COMPARISONS = ["==", "!=", ">=", "<=", ">", "<"] as const;

export interface Test {
  readonly name: string;
  readonly operator: (typeof COMPARISONS)[number];
  readonly value: SimpleValue;
}

export interface SimpleCondition {
  readonly joiner: "and" | "or";
  readonly tests: readonly Test[];
}

function readTest(source: string, node: Expression): Test | null {
  const isNegated = node.kind === "unary" && node.operator === "not";
  const flag = dottedName(isNegated ? node.value : node);
  if (flag)
    return {
      name: flag,
      operator: "==",
      value: { kind: "switch", text: isNegated ? "False" : "True" },
    };
  if (node.kind !== "operation" || node.items.length !== 2) return null;
  const [left, right] = node.items;
  const name = dottedName(left);
  const operator = COMPARISONS.find((comparison) => comparison === node.operators[0]);
  const value = readValue(right ? sourceOf(source, right) : "");
  return name && operator && value.kind !== "python" ? { name, operator, value } : null;
}

/** Null when a condition is more than plain tests that are all joined the same way. */
export function readCondition(source: string): SimpleCondition | null {
  const { expression, isValid } = parseExpression(source);
  const operator = expression.kind === "operation" ? expression.operators[0] : null;
  const parts =
    "items" in expression && (operator === "and" || operator === "or")
      ? expression.items
      : [expression];
  const tests = parts.flatMap((part) => readTest(source, part) ?? []);
  return isValid && tests.length === parts.length
    ? { joiner: operator === "or" ? "or" : "and", tests }
    : null;
}

export function printCondition({ joiner, tests }: SimpleCondition): string {
  const printTest = ({ name, operator, value }: Test): string => {
    if (value.kind !== "switch") return `${name} ${operator} ${printValue(value)}`;
    return (value.text === "True") === (operator === "==") ? name : `not ${name}`;
  };
  return tests.map(printTest).join(` ${joiner} `);
}

export interface Change {
  readonly name: string;
  readonly operator: "=" | "+=" | "-=";
  readonly value: SimpleValue;
}

export function readChange(code: string): Change | null {
  const { statements, isValid } = parsePython(code);
  const [only] = statements;
  if (
    !isValid ||
    !only ||
    statements.length > 1 ||
    only.targets.length !== 1 ||
    only.values.length > 1
  )
    return null;
  const name = dottedName(only.targets[0]);
  const operator = (["=", "+=", "-="] as const).find((known) => known === only.keyword);
  const value = readValue(only.values[0] ? sourceOf(code, only.values[0]) : "");
  return name && operator && value.kind !== "python" ? { name, operator, value } : null;
}

export const printChange = ({ name, operator, value }: Change): string =>
  `${name} ${operator} ${printValue(value)}`;
