import type { IndexeddbPersistence } from "y-indexeddb";
import * as Y from "yjs";

const WAIT_MS = 1000;

/**
 * Stores what comes from the server once a second, since a write for each of a teammate's keys costs
 * as much as drawing it. An edit of one's own is stored at once, with all that it builds on.
 */
export function batchStores(persistence: IndexeddbPersistence): void {
  const { doc, _storeUpdate: store } = persistence;
  const waiting: Uint8Array[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const flush = (): void => {
    clearTimeout(timer);
    timer = undefined;
    if (waiting.length > 0 && !persistence._destroyed) store(Y.mergeUpdates(waiting), null);
    waiting.length = 0;
  };
  doc.off("update", store);
  doc.on("update", (update, origin, _doc, { local }) => {
    if (origin === persistence) return;
    // Merging has to read each update, so a whole project is stored as it is.
    const isLarge = update.length > 10_000;
    if (isLarge) flush();
    waiting.push(update);
    if (local || isLarge) flush();
    else timer ??= setTimeout(flush, WAIT_MS);
  });
  addEventListener("pagehide", flush);
  doc.on("destroy", () => removeEventListener("pagehide", flush));
}
