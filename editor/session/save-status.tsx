import { Check, CloudOff, LoaderCircle } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import "./save-status.css";
import type { SaveState } from "./project-session.ts";
import { useSession } from "./session-context.tsx";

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

const PAUSE_MS = 300;

/**
 * A single edit reads Saved as soon as it is. A run of them reads Saving… until it pauses, so that
 * nothing flickers.
 */
function useSteadySaveState(): SaveState {
  const session = useSession();
  const [shown, show] = useState(session.saveState);
  useEffect(() => {
    let lastEdit = Number.NEGATIVE_INFINITY;
    let isRun = false;
    let timer = 0;
    let latest: string | undefined;
    const catchUp = (): void => {
      const now = JSON.stringify(session.saveState);
      if (now !== latest) show(session.saveState);
      latest = now;
    };
    catchUp();
    const stop = session.subscribe(() => {
      const { status } = session.saveState;
      clearTimeout(timer);
      if (status === "saving") {
        isRun = performance.now() - lastEdit < PAUSE_MS;
        lastEdit = performance.now();
      }
      if (status === "saved" && isRun)
        timer = window.setTimeout(catchUp, lastEdit + PAUSE_MS - performance.now());
      else catchUp();
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [session]);
  return shown;
}

export function SaveStatus(): ReactNode {
  const { trouble, ended, ...own } = useSteadySaveState();
  // This page's edits may all be saved while a teammate's wait, and the notice below says that
  // saving has stopped.
  const status = own.status === "saved" && trouble !== null ? "saving" : own.status;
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
