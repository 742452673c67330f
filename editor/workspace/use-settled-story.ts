import { useEffect, useState } from "react";
import type { Story } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";

const REST_MS = 250;

/**
 * The story for views that read all of it. It updates after a pause, so that they do not slow
 * typing. One's own change from outside the writing pane shows at once.
 */
export function useSettledStory(): Story {
  const { live, project, origin } = useSession();
  const [story, setStory] = useState(() => live.story);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const catchUp = (): void => setStory(live.story);
    const onUpdate = (_: Uint8Array, by: unknown): void => {
      clearTimeout(timer);
      const isWriting = document.activeElement?.closest(".writing-pane, textarea");
      if (by === origin && !isWriting) catchUp();
      else timer = setTimeout(catchUp, REST_MS);
    };
    catchUp();
    project.doc.on("update", onUpdate);
    return () => {
      clearTimeout(timer);
      project.doc.off("update", onUpdate);
    };
  }, [live, project, origin]);
  return story;
}
