import { expect, test } from "vitest";
import { adviserOf, valuesAt } from "../../../analysis/index.ts";
import { finish } from "../../support/runtime.ts";
import { gameOf } from "./game.ts";
import { randomStory } from "./random-story.ts";

const FIRST = Number(process.env.SEED ?? 0);
const seeds = Array.from({ length: 60 * Number(process.env.FUZZ ?? 1) }, (_, at) => FIRST + at);

function* answers(seed: number, isPlain: boolean) {
  const { script, truth, numbers } = randomStory(seed, { isPlain });
  const { entered, isComplete } = truth();
  const game = gameOf(script);
  // A story with endless states spends any budget, so it gets a small one.
  const budget = () => ({ left: isComplete ? 5_000_000 : 200_000 });
  for (const [label, states] of entered) {
    const advice = finish(adviserOf(game, budget)(game.label(label)));
    const values = finish(valuesAt(game, game.label(label), numbers, budget()));
    yield { where: `seed ${seed}, ${label}\n${script}`, states, isComplete, advice, values };
  }
}

const rangeOf = (states, name) =>
  [Math.min, Math.max].map((pick) => pick(...new Set(states.map((state) => state[name] + 0))));

test("nothing that a player can reach is called impossible, and no value lies outside its range", () => {
  let proofs = 0;
  for (const seed of seeds)
    for (const { where, states, advice, values } of answers(seed, false)) {
      proofs += Number(advice.isImpossible);
      if (states.length === 0) continue;
      expect(advice.isImpossible, where).toBe(false);
      for (const { name, range } of values) {
        const [min, max] = rangeOf(states, name);
        expect(range.min, `${name} in ${where}`).toBeLessThanOrEqual(min);
        expect(range.max, `${name} in ${where}`).toBeGreaterThanOrEqual(max);
      }
    }
  expect(proofs).toBeGreaterThan(seeds.length);
});

test("a story of plain Python gets the very verdicts and ranges that trying every state gives", () => {
  let compared = 0;
  for (const seed of seeds)
    for (const { where, states, isComplete, advice, values } of answers(seed, true)) {
      if (!isComplete) continue;
      compared++;
      expect(advice.isImpossible, where).toBe(states.length === 0);
      expect(advice.plans.length > 0, where).toBe(states.length > 0);
      for (const { name, range } of states.length > 0 ? values : [])
        expect([range.min, range.max], `${name} in ${where}`).toEqual(rangeOf(states, name));
    }
  expect(compared).toBeGreaterThan(5 * seeds.length);
});
