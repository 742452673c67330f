import { expressionFault, isNumber, type SimpleValue } from "../../codegen/index.ts";
import { Select, TextField } from "../ui/index.ts";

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
