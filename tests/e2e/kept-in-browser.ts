import type { Editor } from "./support/index.ts";

/**
 * A test can reload sooner after a key than a person can, and the browser drops a write that it has
 * not finished.
 */
export async function reloadOnceKept({ page, server }: Editor) {
  await page.evaluate(
    (name) =>
      new Promise((resolve, reject) => {
        const opening = indexedDB.open(name);
        opening.onerror = reject;
        opening.onsuccess = () => {
          // A read waits for the writes that began before it.
          opening.result.transaction("updates").objectStore("updates").count().onsuccess = resolve;
        };
      }).then(() => {}),
    `forkline/${server.project}/story`,
  );
  await page.reload();
}
