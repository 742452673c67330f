import { type Plan, type Point, runLayout } from "../../../graph-model/index.ts";

/** Below this, the work takes less time than starting a worker does. */
const FEW_NODES = 300;

const cardsIn = (plan: Plan): number =>
  "cards" in plan
    ? plan.cards.length
    : plan.parts.reduce((sum, part) => sum + cardsIn(part.plan), 0);

export async function layOutInWorker(plan: Plan): Promise<ReadonlyMap<string, Point>> {
  if (cardsIn(plan) < FEW_NODES) return runLayout(plan);
  const worker = new Worker(new URL("./layout-worker.ts", import.meta.url), { type: "module" });
  return new Promise<ReadonlyMap<string, Point>>((resolve) => {
    worker.onmessage = ({ data }) => resolve(data);
    // Offline, the worker's script may be out of reach.
    worker.onerror = () => resolve(runLayout(plan));
    worker.postMessage(plan);
  }).finally(() => worker.terminate());
}
