import { createContext, type ReactNode, useCallback, useContext, useSyncExternalStore } from "react";
import type { FlowGraph, Story } from "../../graph-model/index.ts";
import type { ProjectSession } from "./project-session.ts";

const SessionContext = createContext<ProjectSession | null>(null);

export function SessionProvider({ session, children }: { session: ProjectSession; children: ReactNode }): ReactNode {
  return <SessionContext value={session}>{children}</SessionContext>;
}

export function useSession(): ProjectSession {
  const session = useContext(SessionContext);
  if (!session) throw new Error("useSession needs a SessionProvider above it.");
  return session;
}

function useFrom<Value>(source: { subscribe(listener: () => void): () => void }, read: () => Value): Value {
  return useSyncExternalStore(
    useCallback((listener) => source.subscribe(listener), [source]),
    read,
  );
}

export function useStory(): Story {
  const { live } = useSession();
  return useFrom(live, () => live.story);
}

export function useFlow(): FlowGraph {
  const { live } = useSession();
  return useFrom(live, () => live.flow);
}
