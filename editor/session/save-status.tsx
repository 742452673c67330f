import { Check, CloudOff, LoaderCircle } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import "./save-status.css";
import { useSaveState } from "./session-context.tsx";

const LOOKS = {
  saved: { text: "Saved", Icon: Check, hint: "Every edit is on the server's disk." },
  saving: { text: "Saving…", Icon: LoaderCircle, hint: "The last edits are on their way to the server's disk." },
  offline: { text: "Offline", Icon: CloudOff, hint: "Edits are kept in this browser, and merge when you are back." },
} as const;

export function SaveStatus(): ReactNode {
  const { status, trouble, ended } = useSaveState();
  const { text, Icon, hint } = LOOKS[status];
  useEffect(() => {
    if (trouble === null) return;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [trouble]);
  return (
    <>
      <span className="save-status" role="status" aria-label="Save status" data-status={status} title={ended ?? hint}>
        <Icon size={14} aria-hidden />
        {text}
      </span>
      {(ended ?? trouble) && (
        <div className="save-trouble" role="alert">
          {ended ?? trouble}
        </div>
      )}
    </>
  );
}
