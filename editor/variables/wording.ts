import {
  type Change,
  printCondition,
  readCondition,
  type SimpleValue,
  type Test,
} from "../../codegen/index.ts";
import type { Option } from "../ui/index.ts";

export function describeValue({ kind, text }: SimpleValue): string {
  if (kind === "switch") return text === "True" ? "yes" : "no";
  return kind === "text" ? `“${text}”` : text;
}

export const WORDS: Readonly<Record<Test["operator"], string>> = {
  "==": "is",
  "!=": "is not",
  ">=": "is at least",
  "<=": "is at most",
  ">": "is more than",
  "<": "is less than",
};

/** A condition in words, or null if only Python can say it. */
export function describeCondition(source: string): string | null {
  const simple = readCondition(source);
  const describe = ({ name, operator, value }: Test): string =>
    value.kind === "switch"
      ? printCondition({ joiner: "and", tests: [{ name, operator, value }] })
      : `${name} ${WORDS[operator]} ${describeValue(value)}`;
  return simple ? simple.tests.map(describe).join(` ${simple.joiner} `) : null;
}

export const OPERATORS: readonly Option<Change["operator"]>[] = [
  { value: "=", label: "becomes" },
  { value: "+=", label: "goes up by" },
  { value: "-=", label: "goes down by" },
];

export function describeChange({ name, operator, value }: Change): string {
  const verb =
    value.kind === "text" && operator === "+="
      ? "gains"
      : OPERATORS.find((one) => one.value === operator)?.label;
  return `${name} ${verb} ${describeValue(value)}`;
}
