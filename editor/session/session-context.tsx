import {
  createContext,
  type ReactNode,
  useCallback,
  useContext,
  useMemo,
  useSyncExternalStore,
} from "react";
import type { Story } from "../../graph-model/index.ts";
import type { ProjectSession, SaveState } from "./project-session.ts";

const SessionContext = createContext<{ session: ProjectSession } | null>(null);

export function SessionProvider({
  session,
  children,
}: {
  session: ProjectSession;
  children: ReactNode;
}): ReactNode {
  const rights = useFrom(session, () =>
    [session.role, session.canEdit, session.canComment, session.saveState.translates].join(),
  );
  // A new value draws every user of the session again, so each can simply read `canEdit`.
  const value = useMemo(() => ({ session }), [session, rights]);
  return <SessionContext value={value}>{children}</SessionContext>;
}

export function useSession(): ProjectSession {
  const session = useContext(SessionContext)?.session;
  if (!session) throw new Error("useSession needs a SessionProvider above it.");
  return session;
}

function useFrom<Value>(
  source: { subscribe(listener: () => void): () => void },
  read: () => Value,
): Value {
  return useSyncExternalStore(
    useCallback((listener) => source.subscribe(listener), [source]),
    read,
  );
}

/** One field of the save state. Its `status` changes often, and the others seldom. */
export function useSaveState<Field extends keyof SaveState>(field: Field): SaveState[Field] {
  const session = useSession();
  return useFrom(session, () => session.saveState[field]);
}

export function useStory(): Story {
  const { live } = useSession();
  return useFrom(live, () => live.story);
}
