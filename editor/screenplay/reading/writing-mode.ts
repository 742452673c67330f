import { useLayoutEffect } from "react";
import { focusWriting, openTab, useView } from "../../workspace/index.ts";
import { useReadingView } from "./reading-view.ts";

export function toggleWritingMode(): void {
  useReadingView.setState(({ isWritingMode }) => ({ isWritingMode: !isWritingMode }));
  openTab("screenplay");
  focusWriting();
}

/** Says whether it was on. */
export function leaveWritingMode(): boolean {
  const { isWritingMode } = useReadingView.getState();
  if (isWritingMode) useReadingView.setState({ isWritingMode: false });
  return isWritingMode;
}

/** While the screenplay covers the rest of the workspace, the keyboard cannot reach that either. */
export function useWritingMode(): boolean {
  const isOn = useReadingView((view) => view.isWritingMode);
  useLayoutEffect(() => {
    if (!isOn) return;
    const covered: HTMLElement[] = [];
    let part = document.querySelector(".writing-pane");
    for (; part?.parentElement && !part.matches(".workspace-body"); part = part.parentElement)
      for (const other of part.parentElement.children)
        if (other !== part && other instanceof HTMLElement) covered.push(other);
    for (const element of covered) element.inert = true;
    part?.toggleAttribute("data-writing-mode", true);
    // A panel or the preview that is asked for would open out of sight.
    const stop = useView.subscribe((view, old) => {
      const hasNewPanel = view.panel !== null && view.panel !== old.panel;
      if (hasNewPanel || (view.previewOpen && !old.previewOpen) || view.tab !== old.tab)
        leaveWritingMode();
    });
    return () => {
      stop();
      part?.toggleAttribute("data-writing-mode", false);
      for (const element of covered) element.inert = false;
    };
  }, [isOn]);
  return isOn;
}
