import { CircleAlert, CircleCheck, Info, X } from "lucide-react";
import { useEffect, useState } from "react";
import { create } from "zustand";
import { messageOf, RiskyEdit, UserError } from "../../graph-model/index.ts";
import { askAboutRisks } from "./ask-about-risks.tsx";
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

/** Runs a gesture, and all of it again if its edit is held back and the writer wants it anyway. */
export function askIfRisky(gesture: () => void): void {
  try {
    gesture();
  } catch (error) {
    if (!(error instanceof RiskyEdit)) throw error;
    askAboutRisks(error, gesture).catch(toastError);
  }
}

/**
 * Shows what was thrown, or asks about an edit that was held back. Anything but a UserError is a
 * fault of ours, so it is logged too.
 */
export function toastError(error: unknown): void {
  if (error instanceof RiskyEdit) {
    askAboutRisks(error).catch(toastError);
    return;
  }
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
