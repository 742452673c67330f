import { type ComponentProps, useEffect, useRef, useState } from "react";
import { messageOf } from "../../graph-model/index.ts";
import { TextField } from "../ui/index.ts";

const PAUSE_MS = 300;

interface TypedFieldProps extends Omit<ComponentProps<typeof TextField>, "value" | "onChange"> {
  value: string;
  /** What it throws is shown under the field, which keeps what was typed. */
  save: (typed: string) => void;
}

/** Saves at a pause in the typing or the dragging, so that the script gets one edit for it. */
export function TypedField({ value, save, ...field }: TypedFieldProps) {
  const [typed, setTyped] = useState<string | null>(null);
  const [error, setError] = useState<string | null>(null);
  const pending = useRef<{ timer: ReturnType<typeof setTimeout>; run(): void }>(undefined);
  const flush = (): void => pending.current?.run();
  useEffect(() => () => pending.current?.run(), []);
  const onChange = (text: string): void => {
    const run = (): void => {
      clearTimeout(pending.current?.timer);
      pending.current = undefined;
      try {
        save(text);
        setError(null);
        setTyped(null);
      } catch (refusal) {
        setError(messageOf(refusal));
      }
    };
    clearTimeout(pending.current?.timer);
    pending.current = { timer: setTimeout(run, PAUSE_MS), run };
    setTyped(text);
  };
  return (
    <TextField {...field} value={typed ?? value} error={error} onChange={onChange} onBlur={flush} />
  );
}
