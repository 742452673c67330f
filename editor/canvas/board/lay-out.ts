import { type ChapterPlan, type Point, runLayout } from "../../../graph-model/index.ts";

/** Below this, the work takes less time than starting a worker does. */
const FEW_NODES = 300;

export async function layOutInWorker(plans: ChapterPlan[]): Promise<Map<string, Point>> {
  if (plans.reduce((sum, boxes) => sum + boxes.length, 0) < FEW_NODES) return runLayout(plans);
  const worker = new Worker(new URL("./layout-worker.ts", import.meta.url), { type: "module" });
  return new Promise<Map<string, Point>>((resolve) => {
    worker.onmessage = ({ data }) => resolve(data);
    // Offline, the worker's script may be out of reach.
    worker.onerror = () => resolve(runLayout(plans));
    worker.postMessage(plans);
  }).finally(() => worker.terminate());
}
