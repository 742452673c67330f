import { spawnSync } from "node:child_process";
import { FORKLINE } from "../support/programs.ts";
import { medianOf } from "./browser.ts";

export interface Cost {
  seconds: number;
  cpuSeconds: number;
  megabytes: number;
}

/** Python can ask the system what a child used, and the reference engine needs Python anyway. */
const MEASURE = `
import json, resource, subprocess, sys, time
started = time.perf_counter()
status = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL).returncode
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(json.dumps(dict(status=status, seconds=time.perf_counter() - started,
                      cpuSeconds=used.ru_utime + used.ru_stime, megabytes=used.ru_maxrss / 1024)))
`;

/** What one whole process costs. It must succeed. */
export function costOf(...command: string[]): Cost {
  const { stdout, stderr } = spawnSync("python3", ["-c", MEASURE, ...command], {
    encoding: "utf8",
  });
  const { status, ...cost } = JSON.parse(stdout);
  if (status !== 0) throw new Error(`${command.join(" ")} failed: ${stderr}`);
  return cost;
}

export const forklineCost = (...args: string[]) => costOf(process.execPath, FORKLINE, ...args);

export function medianCost(costs: Cost[]): Cost {
  return {
    seconds: medianOf(costs, "seconds"),
    cpuSeconds: medianOf(costs, "cpuSeconds"),
    megabytes: medianOf(costs, "megabytes"),
  };
}
