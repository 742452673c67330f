import { expect, test } from "vitest";
import { conflictsOf } from "../../merge/index.ts";
import { seededRandom } from "../support/random-commands.ts";
import { memoryNetwork } from "./simulation.ts";
import { typist } from "./team.ts";

const withoutSlips = (keys: string) => keys.replace(/.</g, "");

test.each([
  [
    "at both ends",
    ['"', "Well, well, to thw<e point. "],
    ["to you.", " And to you, and to the rest."],
  ],
  ["after neighbouring words", ["Good", " and a very fine"], ["morning", " and a gooo<d day"]],
  ["on both sides of one space", ["Good", " old grey"], ["Good ", "and bright "]],
  ["at one place", ["to you.", " Come in, sit down."], ["to you.", " What a day we have."]],
])(
  "two who type in one line at once, %s, get all their words and no conflict",
  async (_, first, second) => {
    for (let seed = 0; seed < 10 * Number(process.env.FUZZ ?? 1); seed++) {
      const random = seededRandom(seed);
      const network = memoryNetwork(random, true);
      const typists = [first, second].map(([after, keys], at) =>
        typist(network.writers[at], after === '"' ? 'label start:\n    e "' : after, keys),
      );
      while (typists.filter((keys) => !keys.next().done).length > 0)
        for (const at of [0, 1]) network.stir(at);
      const line = /e "[^\n]*to you[^\n]*/.exec([...(await network.settle()).values()].join(""))[0];
      expect(conflictsOf(network.writers[0].live.story), `seed ${seed}: ${line}`).toHaveLength(0);
      for (const [, keys] of [first, second])
        expect(line, `seed ${seed}`).toContain(withoutSlips(keys));
    }
  },
);

test.each([
  [
    "type over one word",
    ["Good ", "evening", 7],
    ["Good ", "wonderful day", 7],
    ["evening", "wonderful day"],
  ],
  [
    "type into one word",
    ["Good morn", "AAAAAAAA"],
    ["Good morning", "BBBBBBBB"],
    ["mornAAAAAAAAing", "morningBBBBBBBB"],
  ],
])(
  "two who %s at once, and see each other's keys, get both lines whole",
  async (_, first, second, words) => {
    for (let seed = 0; seed < 10 * Number(process.env.FUZZ ?? 1); seed++) {
      const network = memoryNetwork(seededRandom(seed), seed % 2 === 1);
      const typists = [first, second].map((typing, at) => typist(network.writers[at], ...typing));
      for (const keys of typists) keys.next();
      while (typists.filter((keys) => !keys.next().done).length > 0)
        for (const at of [0, 1]) network.stir(at);
      const lines = [...(await network.settle()).values()].join("").match(/e "Good .*/g);
      expect(lines.sort(), `seed ${seed}`).toEqual(words.map((word) => `e "Good ${word} to you."`));
    }
  },
);
