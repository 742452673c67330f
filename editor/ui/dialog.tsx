import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { type ReactNode, useRef, useState } from "react";
import { Button } from "./button.tsx";
import { isSecondClick, useOneAtATime } from "./double-presses.ts";

export interface DialogProps {
  title: string;
  description?: ReactNode;
  size?: "normal" | "wide" | "full" | "picker";
  /** Buttons. One with `type="submit"` calls `onSubmit`, as Enter in a field does. */
  footer?: ReactNode;
  onSubmit?: () => void;
  onClose: () => void;
  children?: ReactNode;
}

const TEXT_FIELDS = "textarea, input:not([type=checkbox], [type=radio], [type=search])";

/** A dialog that was opened from a menu gives the focus back to what had it before that menu. */
let lastInPage: Element | null = null;
document.addEventListener("focusin", ({ target }) => {
  if (target instanceof Element && !target.closest("[role=dialog], [role=menu]"))
    lastInPage = target;
});

/**
 * Open for as long as it is rendered. The first field takes the focus, and closing gives it back.
 * A press outside closes it, unless it is a form that has been typed in.
 */
export function Dialog({
  title,
  description,
  size,
  footer,
  onSubmit,
  onClose,
  children,
}: DialogProps) {
  const [openers] = useState(() => [document.activeElement, lastInPage]);
  const press = useOneAtATime();
  // On a phone, a tap beside the dialog is how the keyboard is put away.
  const holdsTyping = useRef(false);
  const Frame = onSubmit ? "form" : "div";
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="ui-backdrop" />
        <Frame
          onInput={({ target }) => {
            if (onSubmit && (target as Element).matches(TEXT_FIELDS)) holdsTyping.current = true;
          }}
          onSubmit={(event) => {
            if (!onSubmit) return;
            event.preventDefault();
            event.stopPropagation();
            press(onSubmit);
          }}
        >
          <Radix.Content
            className="ui-dialog"
            data-size={size}
            {...(description ? {} : { "aria-describedby": undefined })}
            onPointerDownOutside={(event) => {
              if (holdsTyping.current || isSecondClick(event.detail.originalEvent))
                event.preventDefault();
            }}
            onOpenAutoFocus={(event) => {
              const first = (event.target as Element).querySelector<HTMLElement>(
                "input, textarea, select, [type=submit]",
              );
              if (!first || first.matches(":disabled")) return;
              event.preventDefault();
              first.focus();
              if (first instanceof HTMLInputElement) first.select();
            }}
            onCloseAutoFocus={(event) => {
              event.preventDefault();
              const opener = openers.find(
                (element) => element?.isConnected && element !== document.body,
              );
              if (document.activeElement === document.body && opener instanceof HTMLElement)
                opener.focus();
            }}
          >
            <header className="row">
              <Radix.Title className="grow">{title}</Radix.Title>
              <Button
                variant="ghost"
                icon={X}
                aria-label="Close"
                data-icon-only
                onClick={onClose}
              />
            </header>
            <div className="ui-dialog-body stack">
              {description && (
                <Radix.Description asChild>
                  <div className="muted">{description}</div>
                </Radix.Description>
              )}
              {children}
            </div>
            {footer && <footer className="row">{footer}</footer>}
          </Radix.Content>
        </Frame>
      </Radix.Portal>
    </Radix.Root>
  );
}
