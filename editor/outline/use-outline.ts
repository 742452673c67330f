import { useMemo } from "react";
import { type OutlineChapter, outlineOf } from "../../analysis/index.ts";
import type { FlowGraph, Story } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import { useSettledStory } from "../workspace/index.ts";

export interface Outline {
  readonly story: Story;
  readonly flow: FlowGraph;
  readonly chapters: readonly OutlineChapter[];
}

export function useOutline(): Outline {
  const { live } = useSession();
  const settled = useSettledStory();
  return useMemo(() => {
    // The flow is only kept for the newest story, which the settled one may lag behind.
    const story = live.story === settled ? settled : live.story;
    return { story, flow: live.flow, chapters: outlineOf(story, live.flow) };
  }, [live, settled]);
}
