import { useEffect, useRef, useState } from "react";
import { Button, TextArea, toastError } from "../ui/index.ts";

interface ComposerProps {
  label: string;
  /** The verb on the button. */
  action: string;
  initial?: string;
  onSend: (text: string) => void;
  /** Given for a composer that was opened on purpose, and so takes the focus. */
  onCancel?: () => void;
}

export function Composer({ label, action, initial = "", onSend, onCancel }: ComposerProps) {
  const [text, setText] = useState(initial);
  const field = useRef<HTMLTextAreaElement>(null);
  const isOpened = onCancel !== undefined;
  useEffect(() => {
    // The menu that opened this still holds the focus until it has closed.
    const frame = requestAnimationFrame(() => isOpened && field.current?.focus());
    return () => cancelAnimationFrame(frame);
  }, [isOpened]);
  const send = (): void => {
    if (text.trim() === "") return;
    try {
      onSend(text.trim().toWellFormed());
      setText("");
    } catch (error) {
      toastError(error);
    }
  };
  return (
    <div className="composer">
      <TextArea
        ref={field}
        label={label}
        hideLabel
        rows={1}
        placeholder={`${label}…`}
        value={text}
        onChange={setText}
        onKeyDown={(event) => {
          if (event.key === "Escape") onCancel?.();
          if (event.key !== "Enter" || event.shiftKey || event.nativeEvent.isComposing) return;
          event.preventDefault();
          send();
        }}
      />
      {(isOpened || text !== "") && (
        <div className="row">
          {onCancel && (
            <Button size="small" onClick={onCancel}>
              Cancel
            </Button>
          )}
          <Button size="small" variant="primary" disabled={text.trim() === ""} onClick={send}>
            {action}
          </Button>
        </div>
      )}
    </div>
  );
}
