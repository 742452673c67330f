import { CircleAlert, CircleCheck, Info, X } from "lucide-react";
import { useEffect, useState } from "react";
import { create } from "zustand";
import { messageOf, UserError } from "../../graph-model/index.ts";
import { Button } from "./button.tsx";

interface ToastOptions {
  tone?: "accent" | "success" | "danger";
  action?: { label: string; run: () => void };
}

interface Toast extends ToastOptions {
  message: string;
}

const ICONS = { accent: Info, success: CircleCheck, danger: CircleAlert };
const useToasts = create<Toast[]>(() => []);

function without(message: string): Toast[] {
  return useToasts.getState().filter((shown) => shown.message !== message);
}

export function toast(message: string, options: ToastOptions = {}): void {
  useToasts.setState([...without(message).slice(-2), { message, ...options }], true);
}

/** Shows what was thrown. Anything but a UserError is a fault of ours, so it is logged too. */
export function toastError(error: unknown): void {
  if (!(error instanceof UserError)) console.error(error);
  toast(messageOf(error), { tone: "danger" });
}

function ToastView({ shown }: { shown: Toast }) {
  const { message, tone = "accent", action } = shown;
  const [held, setHeld] = useState(false);
  const dismiss = (): void => useToasts.setState(without(message), true);
  useEffect(() => {
    if (held) return;
    const readingTime = 4000 + shown.message.length * 50 + (shown.action ? 4000 : 0);
    const timer = setTimeout(() => useToasts.setState(without(shown.message), true), readingTime);
    return () => clearTimeout(timer);
  }, [held, shown]);
  const Icon = ICONS[tone];
  return (
    <div
      className="ui-toast row"
      role={tone === "danger" ? "alert" : undefined}
      data-tone={tone}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
    >
      <Icon aria-hidden className="ui-toast-icon" />
      <span className="grow">{message}</span>
      {action && (
        <Button
          size="small"
          onClick={() => {
            dismiss();
            new Promise((resolve) => resolve(action.run())).catch(toastError);
          }}
        >
          {action.label}
        </Button>
      )}
      <Button
        variant="ghost"
        size="small"
        icon={X}
        aria-label="Dismiss"
        data-icon-only
        onClick={dismiss}
      />
    </div>
  );
}

export function ToastHost() {
  return (
    <section className="ui-toasts" aria-label="Notifications" aria-live="polite">
      {useToasts().map((shown) => (
        <ToastView key={shown.message} shown={shown} />
      ))}
    </section>
  );
}
