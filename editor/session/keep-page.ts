import workerUrl from "./offline-worker.ts?worker&url";

const PREFIX = "forkline-page ";
let isKept = false;

/**
 * Keeps the editor's own files, as it loads them, so that the page can be reloaded with no server.
 * Browsers allow that only on HTTPS and on localhost.
 */
export async function keepPageForOffline(): Promise<void> {
  // `npm run dev` serves source files, which are not worth keeping.
  if (isKept || import.meta.env.DEV || !("serviceWorker" in navigator)) return;
  isKept = true;
  // The address of the first script changes with each build.
  const name = PREFIX + document.scripts[0]?.src;
  for (const other of await caches.keys())
    if (other.startsWith(PREFIX) && other !== name) await caches.delete(other);
  const cache = await caches.open(name);
  const keep = async (url: string): Promise<void> => {
    if (!(await cache.match(url, { ignoreVary: true }))) await cache.add(url).catch(() => {});
  };
  const keepAll = (entries: PerformanceEntryList): Promise<unknown> =>
    Promise.all(
      entries
        .filter(({ name }) => name.startsWith(`${location.origin}/assets/`))
        .map(({ name }) => keep(name)),
    );
  new PerformanceObserver((list) => keepAll(list.getEntries())).observe({ type: "resource" });
  await Promise.all([keep("/"), keepAll(performance.getEntriesByType("resource"))]);
  await navigator.serviceWorker.register(workerUrl, { scope: "/" });
}
