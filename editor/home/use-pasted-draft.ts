import { useEffect } from "react";
import { isDraftText, projectFromDraft } from "../drafts/index.ts";
import { attempt } from "../workspace/index.ts";

/** Makes a project of a draft that is pasted onto the page, and not into a field or a dialog. */
export function usePastedDraft(isAllowed: boolean): void {
  useEffect(() => {
    if (!isAllowed) return;
    const onPaste = ({ clipboardData }: ClipboardEvent): void => {
      const text = clipboardData?.getData("text/plain") ?? "";
      if (!document.querySelector("[role=dialog], input:focus") && isDraftText(text))
        attempt(() => projectFromDraft([text]));
    };
    addEventListener("paste", onPaste);
    return () => removeEventListener("paste", onPaste);
  }, [isAllowed]);
}
