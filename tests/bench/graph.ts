import { join } from "node:path";
import { ROOT } from "../support/programs.ts";
import { madeStory } from "./browser.ts";
import { costOf, forklineCost, medianCost } from "./processes.ts";

/** A command beside the engine's nearest one, as whole processes that take turns. */
function besideEngine(command: string[], engineCommand: string, runs: number) {
  const game = madeStory(2000);
  const turns = Array.from({ length: runs }, () => ({
    forkline: forklineCost(...command, game),
    engine: costOf(join(ROOT, "tests/tools/renpy-ref"), engineCommand, game),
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

export const benchGraph = ({ runs = 3 } = {}) =>
  besideEngine(["graph", "--format", "json"], "facts", runs);

export const benchCheck = ({ runs = 3 } = {}) => besideEngine(["check", "--json"], "lint", runs);
