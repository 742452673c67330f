import { expect, test } from "vitest";
import { memoryNetwork, simulate } from "./simulation.ts";

/** Seeds that once broke the promise, when played with no rewording. */
const PINNED = [
  34, 74, 81, 85, 112, 242, 337, 343, 411, 412, 415, 489, 551, 573, 674, 1022, 1035, 1228, 1521,
  1787, 2446, 2680, 3957, 6120,
];

/** long-run.ts plays any range. */
const seeds = (length: number) => Array.from({ length }, (_, seed) => seed);

test.each(PINNED)("seed %i holds the merge promise", async (seed) => {
  await simulate(seed, memoryNetwork, { revising: 0, isHasty: true });
});

/** Seeds in which a word was once blended or lost while people reworded lines. */
const REWORDED = [
  37, 49, 68, 74, 81, 250, 394, 629, 685, 694, 888, 1003, 1038, 1180, 1822, 3570, 3608, 3696, 3741,
  3744, 3755, 4196, 4372, 4430, 4484, 4633, 5130, 5174, 5325, 5606, 5611, 5724, 5768, 6435, 8215,
  8377, 8806, 9546, 655, 1473, 5605, 6735, 7081, 2799, 4037, 4487,
];

test.each(REWORDED)("seed %i holds it while words are retyped", async (seed) => {
  await simulate(seed);
});

test("five clients with delays, disconnects and restarts hold the merge promise", async () => {
  const [kinds, totals] = [new Set(), { words: 0 }];
  for (const seed of seeds(30 * Number(process.env.FUZZ ?? 1))) {
    const { conflicts, words } = await simulate(seed);
    for (const { kind } of conflicts) kinds.add(kind);
    totals.words += words;
  }
  expect([...kinds]).toEqual(expect.arrayContaining(["rival", "orphan", "revived"]));
  expect(totals.words).toBeGreaterThan(200);
});
