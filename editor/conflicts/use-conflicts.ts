import { useMemo } from "react";
import { type Conflict, conflictsOf } from "../../merge/index.ts";
import { useStory } from "../session/index.ts";

export function useConflicts(): Conflict[] {
  const story = useStory();
  return useMemo(() => conflictsOf(story), [story]);
}
