import { isNumber, type SimpleValue } from "../../codegen/index.ts";
import { parseExpression } from "../../graph-model/index.ts";
import { Select, TextField } from "../ui/index.ts";

/** Why some source is not one Python expression, or null if it is. */
export function expressionFault(source: string): string | null {
  if (source.trim() === "") return "This cannot be empty.";
  const { expression, isValid } = parseExpression(source);
  // These need brackets around them to stand in a condition.
  const needsBrackets =
    expression.kind === "comprehension" ||
    (expression.kind === "tuple" && expression.items[0]?.from === expression.from) ||
    (expression.kind === "unary" && /^(\*+|yield)$/.test(expression.operator));
  if (isValid && !needsBrackets && source.slice(0, expression.to).trim() !== "") return null;
  return /[^=!<>]=(?!=)/.test(source)
    ? "To compare two things, write == between them."
    : "This is not a valid Python expression.";
}

export function valueFault({ kind, text }: SimpleValue): string | null {
  if (kind === "number")
    return isNumber(text.trim()) ? null : "Write a number, such as 3, -1 or 0.5.";
  return kind === "python" ? expressionFault(text) : null;
}

const SWITCH = [
  { value: "True", label: "Yes" },
  { value: "False", label: "No" },
];

interface ValueFieldProps {
  label: string;
  hideLabel?: boolean;
  disabled?: boolean;
  value: SimpleValue;
  onChange: (value: SimpleValue) => void;
}

export function ValueField({ value, onChange, ...field }: ValueFieldProps) {
  const shared = {
    ...field,
    className: "grow",
    value: value.text,
    onChange: (text: string) => onChange({ ...value, text }),
  };
  if (value.kind === "switch") return <Select {...shared} options={SWITCH} />;
  return (
    <TextField
      {...shared}
      error={value.text && valueFault(value)}
      required={value.kind !== "text"}
      spellCheck={value.kind === "text"}
    />
  );
}
