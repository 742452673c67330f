import { FOLDER_PAUSED } from "../../collab-server/protocol.ts";
import { useSaveState } from "../session/index.ts";

/** A sentence that says why syncing with the linked folder is paused, or null if it is not. */
export function usePauseReason(): string | null {
  const trouble = useSaveState("trouble");
  return trouble?.endsWith(FOLDER_PAUSED) ? trouble.slice(0, -FOLDER_PAUSED.length) : null;
}

export const useIsPaused = (): boolean => usePauseReason() !== null;
