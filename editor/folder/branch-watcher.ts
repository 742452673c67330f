import { useEffect } from "react";
import type * as Y from "yjs";
import { api, useSession } from "../session/index.ts";
import { toast } from "../ui/index.ts";

const SETTLE_MS = 500;

/** Tells a writer when git has switched the linked folder's branch, which changes their text. */
export default function BranchWatcher() {
  const session = useSession();
  useEffect(() => {
    const { doc } = session.project;
    let known: string | null = null;
    let timer: number | undefined;
    const look = async (): Promise<void> => {
      const { branch } = await api.folderState(session.id);
      if (known && branch && branch !== known)
        toast(
          `The game’s folder has switched from the git branch ${known} to ${branch}. Edits now go to ${branch}.`,
        );
      known = branch ?? known;
    };
    // Without a connection nothing arrives from the folder, and the next update asks again.
    const lookQuietly = (): void => void look().catch(() => {});
    const onTransaction = ({ local, changed, beforeState, afterState }: Y.Transaction): void => {
      if (local || changed.size === 0) return;
      const people = session.awareness.getStates();
      const writers = [...afterState].filter(
        ([client, clock]) => clock !== beforeState.get(client),
      );
      // Asking after each keystroke of a teammate's would keep the server busy.
      if (writers.length > 0 && writers.every(([client]) => people.has(client))) return;
      clearTimeout(timer);
      timer = window.setTimeout(lookQuietly, SETTLE_MS);
    };
    lookQuietly();
    doc.on("afterTransaction", onTransaction);
    return () => {
      clearTimeout(timer);
      doc.off("afterTransaction", onTransaction);
    };
  }, [session]);
  return null;
}
