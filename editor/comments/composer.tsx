import { useEffect, useRef } from "react";
import { useSession } from "../session/index.ts";
import { Button, TextArea, toastError } from "../ui/index.ts";
import { setDraft, useDrafts } from "./drafts.ts";

interface ComposerProps {
  label: string;
  /** The verb on the button. */
  action: string;
  /** The key of its text among the drafts, which outlast the composer. */
  draft: string;
  onSend: (text: string) => void;
  /** It was opened on purpose, so it takes the focus and can be cancelled. */
  isOpened?: boolean;
  onCancel?: () => void;
}

export function Composer({
  label,
  action,
  draft,
  onSend,
  isOpened = false,
  onCancel,
}: ComposerProps) {
  const text = useDrafts(({ texts }) => texts[draft] ?? "");
  const { canComment } = useSession();
  const field = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    // The menu that opened this still holds the focus until it has closed.
    const frame = requestAnimationFrame(() => isOpened && field.current?.focus());
    return () => cancelAnimationFrame(frame);
  }, [isOpened]);
  const canSend = canComment && text.trim() !== "";
  const cancel = (): void => {
    setDraft(draft, null);
    onCancel?.();
  };
  const send = (): void => {
    if (!canSend) return;
    try {
      onSend(text.trim().toWellFormed());
      setDraft(draft, null);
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
        readOnly={!canComment}
        onChange={(typed) => setDraft(draft, typed)}
        onKeyDown={(event) => {
          if (event.key === "Escape" && isOpened) cancel();
          if (event.key !== "Enter" || event.shiftKey || event.nativeEvent.isComposing) return;
          event.preventDefault();
          send();
        }}
      />
      {(isOpened || text !== "") && (
        <div className="row">
          {isOpened && (
            <Button size="small" onClick={cancel}>
              Cancel
            </Button>
          )}
          <Button size="small" variant="primary" disabled={!canSend} onClick={send}>
            {action}
          </Button>
        </div>
      )}
    </div>
  );
}
