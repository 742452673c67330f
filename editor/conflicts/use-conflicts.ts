import { useCallback, useSyncExternalStore } from "react";
import { memoized, type Story } from "../../graph-model/index.ts";
import { type Conflict, conflictsOf } from "../../merge/index.ts";
import { useSession } from "../session/index.ts";

const NONE: Conflict[] = [];

const conflictsIn = memoized((story: Story): Conflict[] => {
  const found = conflictsOf(story);
  return found.length > 0 ? found : NONE;
});

/** While there are none, a keystroke draws nothing again. */
export function useConflicts(): Conflict[] {
  const { live } = useSession();
  return useSyncExternalStore(
    useCallback((listener) => live.subscribe(listener), [live]),
    () => conflictsIn(live.story),
  );
}
