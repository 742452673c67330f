import { useEffect, useState } from "react";
import type { Story } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";

const PAUSE_MS = 300;

/** The story as of the last pause in editing, for views that go over all of it. */
export function useSettledStory(): Story {
  const { live } = useSession();
  const [story, setStory] = useState(() => live.story);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wait = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => setStory(live.story), PAUSE_MS);
    };
    const stop = live.subscribe(wait);
    // The story may have changed between the first render and now.
    wait();
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [live]);
  return story;
}
