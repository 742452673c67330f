import type { Site } from "./context.ts";

/** Prometheus's text format. */
export function metricsOf({ rooms, counters }: Site): string {
  const { open } = rooms;
  const metrics = [
    ["open_projects", "Projects in memory.", open.length],
    ["sockets", "Open sockets.", open.reduce((sum, { peers }) => sum + peers.length, 0)],
    [
      "unsaved_projects",
      "Projects whose edits cannot be saved.",
      open.filter(({ trouble }) => trouble).length,
    ],
    ["updates_total", "Updates stored.", counters.updates],
    ["commits_total", "Commits of the log.", counters.commits],
    ["commit_seconds_total", "Time spent on those commits.", counters.commitSeconds],
    ["commit_failures_total", "Commits that failed.", counters.failures],
    ["heap_bytes", "JavaScript heap in use.", process.memoryUsage().heapUsed],
    ["resident_bytes", "Resident memory.", process.memoryUsage.rss()],
  ] as const;
  return metrics
    .map(([key, help, value]) => {
      const name = `forkline_${key}`;
      return `# HELP ${name} ${help}\n# TYPE ${name} ${key.endsWith("_total") ? "counter" : "gauge"}\n${name} ${value}\n`;
    })
    .join("");
}
