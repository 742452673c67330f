import { Check, CloudOff, LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import "./save-status.css";
import { useSaveState } from "./session-context.tsx";

const LOOKS = {
  saved: { text: "Saved", Icon: Check, hint: "Every edit is on the server's disk." },
  saving: {
    text: "Saving…",
    Icon: LoaderCircle,
    hint: "The last edits are on their way to the server's disk.",
  },
  offline: {
    text: "Offline",
    Icon: CloudOff,
    hint: "Edits are kept in this browser, and merge when you are back.",
  },
} as const;

export function SaveStatus(): ReactNode {
  const own = useSaveState("status");
  const trouble = useSaveState("trouble");
  const ended = useSaveState("ended");
  // This page's edits may all be saved while a teammate's wait, and the notice below says that
  // saving has stopped.
  const status = own === "saved" && trouble !== null ? "saving" : own;
  const { text, Icon, hint } = LOOKS[status];
  const title = status === "saved" ? hint : (ended ?? trouble ?? hint);
  return (
    <span
      className="save-status"
      role="status"
      aria-label="Save status"
      data-status={status}
      title={title}
    >
      <Icon size={14} aria-hidden />
      {text}
    </span>
  );
}
