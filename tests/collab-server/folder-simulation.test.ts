import { test } from "vitest";
import { FolderSimulation } from "./folder-simulation.ts";

const SEEDS = 3 * Number(process.env.FUZZ ?? 1);
const FIRST_SEED = Number(process.env.SEED ?? 1);
const ROUNDS = 6;

// The seed decides what happens and in what order. Where each keystroke falls is left to the
// machine.
test.concurrent.for(Array.from({ length: SEEDS }, (_, index) => FIRST_SEED + index))(
  "no acknowledged word is lost to slow saves, branch switches, an emptied folder or a crash (seed %i)",
  async (seed, { onTestFinished }) => {
    const simulation = new FolderSimulation(seed);
    onTestFinished(() => simulation.close());
    await simulation.run(ROUNDS);
  },
);
