import { BackgroundTask } from "./background-task.ts";
import type { Services } from "./services.ts";
import { projectsToSweep, sweepBlobs } from "./storage/unused-blobs.ts";

const HOUR_MS = 3600_000;

/** Deletes unused blobs, at the start and then each hour. Returns a function that stops it. */
export function startSweeping({ store, log }: Services): () => Promise<void> {
  let isStopped = false;
  const sweep = async (): Promise<void> => {
    for (const project of await projectsToSweep(store)) {
      if (isStopped) return;
      // A project that cannot be read keeps all its blobs, and holds up no other.
      await sweepBlobs(store, project).then(
        (count) => count > 0 && log.info({ project, count }, "unused assets removed"),
        (err: unknown) => log.warn({ project, err }, "cannot remove unused assets"),
      );
    }
  };
  const sweeping = new BackgroundTask(sweep, 1);
  const timer = setInterval(() => sweeping.request(), HOUR_MS).unref();
  sweeping.request();
  return () => {
    isStopped = true;
    clearInterval(timer);
    return sweeping.stop();
  };
}
