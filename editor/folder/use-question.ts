import { useCallback, useEffect } from "react";
import { FOLDER_PAUSED, type FolderQuestion } from "../../collab-server/protocol.ts";
import { api, useSaveState, useSession } from "../session/index.ts";
import { useFetched } from "../ui/index.ts";

/** The files in question can change while the reason for the pause reads the same. */
const ASK_AGAIN_MS = 2000;

export const useIsPaused = (): boolean => useSaveState("trouble")?.endsWith(FOLDER_PAUSED) ?? false;

export function useQuestion(): { question: FolderQuestion | null; refresh(): void } {
  const { id } = useSession();
  const { value, refresh } = useFetched(useCallback(() => api.folderState(id), [id]));
  useEffect(() => {
    const timer = setInterval(refresh, ASK_AGAIN_MS);
    return () => clearInterval(timer);
  }, [refresh]);
  return { question: value?.question ?? null, refresh };
}
