import { type ComponentProps, type ReactNode, useId } from "react";
import { bringIntoView } from "./content.tsx";

interface Labelled {
  label: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  hint?: ReactNode;
  error?: string | null;
  className?: string;
}

interface ControlProps {
  id: string;
  className: string;
  "aria-invalid": boolean;
  "aria-describedby": string | undefined;
}

/** A label, a hint and an error around any control. */
export function Field(props: Labelled & { children: (control: ControlProps) => ReactNode }) {
  const { label, hideLabel, hint, error, className = "", children } = props;
  const id = useId();
  const noteId = error || hint ? `${id}-note` : undefined;
  return (
    <div className={`ui-field ${className}`}>
      <label htmlFor={id} className={hideLabel ? "visually-hidden" : undefined}>
        {label}
      </label>
      {children({
        id,
        className: "ui-input",
        "aria-invalid": Boolean(error),
        "aria-describedby": noteId,
      })}
      {noteId && (
        <p id={noteId} ref={error ? bringIntoView : undefined} role={error ? "alert" : undefined}>
          {error || hint}
        </p>
      )}
    </div>
  );
}

type FieldProps<Tag extends "input" | "textarea" | "select", Value = string> = Labelled &
  Omit<ComponentProps<Tag>, "onChange"> & { onChange?: (value: Value) => void };

function split<Props extends Labelled>({
  label,
  hideLabel,
  hint,
  error,
  className,
  ...rest
}: Props) {
  return [{ label, hideLabel, hint, error, className }, rest] as const;
}

export function TextField({ onChange, ...props }: FieldProps<"input">) {
  const [field, rest] = split(props);
  return (
    <Field {...field}>
      {(control) => (
        <input
          autoComplete="off"
          {...control}
          {...rest}
          onChange={(e) => onChange?.(e.target.value)}
        />
      )}
    </Field>
  );
}

export function TextArea({ onChange, ...props }: FieldProps<"textarea">) {
  const [field, rest] = split(props);
  return (
    <Field {...field}>
      {(control) => (
        <textarea rows={3} {...control} {...rest} onChange={(e) => onChange?.(e.target.value)} />
      )}
    </Field>
  );
}

export interface Option<Value extends string = string> {
  value: Value;
  label: string;
}

export function Select<Value extends string>({
  options,
  onChange,
  ...props
}: FieldProps<"select", Value> & { options: readonly Option<Value>[] }) {
  const [field, rest] = split(props);
  return (
    <Field {...field}>
      {(control) => (
        <select
          {...control}
          {...rest}
          onChange={(event) => onChange?.(event.target.value as Value)}
        >
          {options.map(({ value, label }) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

type CheckboxProps = Omit<ComponentProps<"input">, "onChange"> & {
  label: string;
  onChange: (on: boolean) => void;
};

export function Checkbox({ label, onChange, ...rest }: CheckboxProps) {
  return (
    <label className="ui-checkbox">
      <input type="checkbox" {...rest} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}
