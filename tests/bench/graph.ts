import { join } from "node:path";
import { ROOT } from "../support/programs.ts";
import { madeStory } from "./browser.ts";
import { costOf, forklineCost, medianCost } from "./processes.ts";

/** `forkline graph --format json` beside `renpy-ref facts`, as whole processes that take turns. */
export async function benchGraph({ labels = 2000, runs = 5 } = {}) {
  const game = madeStory(labels);
  const turns = Array.from({ length: runs }, () => ({
    forkline: forklineCost("graph", game, "--format", "json"),
    engine: costOf(join(ROOT, "tests/tools/renpy-ref"), "facts", game),
  }));
  const forkline = medianCost(turns.map((turn) => turn.forkline));
  const engine = medianCost(turns.map((turn) => turn.engine));
  return {
    forkline,
    engine,
    timesFaster: engine.seconds / forkline.seconds,
    timesLessCpu: engine.cpuSeconds / forkline.cpuSeconds,
  };
}
