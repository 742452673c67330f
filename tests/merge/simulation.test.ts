import { expect, test } from "vitest";
import { serve } from "../support/server.ts";
import { simulateOn } from "./server-network.ts";
import { memoryNetwork, simulate } from "./simulation.ts";

/** Seeds that once broke the promise, when played with no rewording. */
const PINNED = [
  34, 74, 81, 85, 112, 242, 337, 343, 411, 412, 415, 489, 551, 573, 674, 1022, 1035, 1228, 1521, 1787, 2446, 2680, 3957,
  6120,
];

/** long-run.ts plays any range. */
const seeds = (length: number) => Array.from({ length }, (_, seed) => seed);

test.each(PINNED)("seed %i holds the merge promise", async (seed) => {
  await simulate(seed, memoryNetwork, { revising: 0, isHasty: true });
});

test("five clients with delays, disconnects and restarts hold the merge promise", async () => {
  const [kinds, totals] = [new Set(), { words: 0 }];
  for (const seed of seeds(30)) {
    const { conflicts, words } = await simulate(seed);
    for (const { kind } of conflicts) kinds.add(kind);
    totals.words += words;
  }
  expect([...kinds]).toEqual(expect.arrayContaining(["rival", "orphan", "revived"]));
  expect(totals.words).toBeGreaterThan(200);
});

test("they hold it against the real server", async () => {
  const server = await serve();
  try {
    await Promise.all(seeds(10).map((seed) => simulateOn(server, seed)));
    expect(server.output.stderr).not.toContain("cannot repair");
  } finally {
    await server.stop();
  }
});
