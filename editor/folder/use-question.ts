import { useCallback, useEffect } from "react";
import type { FolderQuestion } from "../../collab-server/protocol.ts";
import { api, useSession } from "../session/index.ts";
import { useFetched } from "../ui/index.ts";

/** The files in question can change while the reason for the pause reads the same. */
const ASK_AGAIN_MS = 2000;

export function useQuestion(): { question: FolderQuestion | null; refresh(): void } {
  const { id } = useSession();
  const { value, refresh } = useFetched(useCallback(() => api.folderState(id), [id]));
  useEffect(() => {
    const timer = setInterval(refresh, ASK_AGAIN_MS);
    return () => clearInterval(timer);
  }, [refresh]);
  return { question: value?.question ?? null, refresh };
}
