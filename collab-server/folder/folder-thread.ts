// The program of the thread that `in-thread.ts` starts. It does one job, and ends.
import { parentPort, workerData } from "node:worker_threads";
import { JOBS } from "./thread-jobs.ts";

parentPort?.postMessage(JOBS[workerData.job as keyof typeof JOBS](workerData.input));
