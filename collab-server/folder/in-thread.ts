import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import type { OutsideSave } from "./outside-save.ts";
import { JOBS } from "./thread-jobs.ts";

type Jobs = typeof JOBS;

const PROGRAM = join(dirname(fileURLToPath(import.meta.url)), "folder-thread.js");
const LARGE_BYTES = 200_000;

/** Whether merging these at once would keep other projects waiting. */
export const isLarge = (saves: readonly OutsideSave[]): boolean =>
  saves.reduce(
    (sum, { data, origin }) => sum + Math.max(data?.length ?? 0, origin?.length ?? 0),
    0,
  ) > LARGE_BYTES;

/** A server that runs from its source has no program for a thread, and does the job itself. */
export async function inThread<Job extends keyof Jobs>(
  job: Job,
  input: Parameters<Jobs[Job]>[0],
): Promise<ReturnType<Jobs[Job]>> {
  if (!existsSync(PROGRAM)) return JOBS[job](input as never) as ReturnType<Jobs[Job]>;
  return new Promise((resolve, reject) => {
    new Worker(PROGRAM, { workerData: { job, input }, execArgv: [] })
      .once("message", resolve)
      .once("error", reject)
      .once("exit", () => reject(new Error("The folder's thread ended without an answer.")));
  });
}
