import { stringValue, tokenize } from "../../graph-model/index.ts";
import { pythonString } from "./quote.ts";

/** The Python that forms can show: plain values, comparisons with them, and changes to a variable. */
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

export const printValue = ({ kind, text }: SimpleValue): string => (kind === "text" ? pythonString(text) : text.trim());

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

const NAME = "(?!(?:True|False|None)\\b)[\\p{L}_][\\p{L}\\p{M}\\p{N}_.]*";
const TEST = new RegExp(`^(not\\s+)?(${NAME})(?:\\s*(${COMPARISONS.join("|")})\\s*(.+))?$`, "su");
const CHANGE = new RegExp(`^(${NAME})\\s*([-+]?=)(?!=)\\s*(.+)$`, "su");

function readTest(source: string): Test | null {
  const [, negated, name, operator, value] = TEST.exec(source.trim()) ?? [];
  const known = COMPARISONS.find((comparison) => comparison === operator);
  if (!name) return null;
  if (!known || !value) return { name, operator: "==", value: { kind: "switch", text: negated ? "False" : "True" } };
  const simple = readValue(value);
  return negated || simple.kind === "python" ? null : { name, operator: known, value: simple };
}

/** Null when a condition is more than plain tests that are all joined the same way. */
export function readCondition(source: string): SimpleCondition | null {
  const joiners = tokenize(source).filter(({ text }) => text === "and" || text === "or");
  const joiner = joiners[0]?.text === "or" ? "or" : "and";
  const starts = [0, ...joiners.map(({ start, text }) => start + text.length)];
  const tests = starts.flatMap((start, at) => readTest(source.slice(start, joiners[at]?.start)) ?? []);
  return tests.length === starts.length && joiners.every(({ text }) => text === joiner) ? { joiner, tests } : null;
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
  const [, name, operator, source] = CHANGE.exec(code) ?? [];
  const value = readValue(source ?? "");
  return name && value.kind !== "python" ? { name, operator: operator as Change["operator"], value } : null;
}

export const printChange = ({ name, operator, value }: Change): string => `${name} ${operator} ${printValue(value)}`;
