import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCommand } from "../../../codegen/index.ts";
import { UserError } from "../../../graph-model/index.ts";
import { ROOT, STORIES } from "../../support/programs.ts";
import { seededRandom } from "../../support/random-commands.ts";
import { projectIn } from "../../support/scripts.ts";
import { EFFECTS, randomGesture, randomSlip } from "./gestures.ts";
import { fixesOf, problemsOf } from "./law.ts";
import { preview } from "./players.ts";
import { Trial } from "./trial.ts";

const FIRST_SEED = Number(process.env.SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.FUZZ ?? 1) }, (_, at) => FIRST_SEED + at);
const GESTURES = 30;
const SLIPS = 8;

const GAMES = [
  ...readdirSync(STORIES).map((name) => [name, join(STORIES, name)]),
  ["last-ferry", join(ROOT, "examples/last-ferry")],
];
const CASES = GAMES.flatMap(([name, folder]) => SEEDS.map((seed) => [name, seed, folder]));

const trialOf = (folder: string) =>
  new Trial(projectIn(join(folder, "game")).live, preview, [1, 2, 3]).start();

test.each(CASES)(
  "gestures on %s change only what they are asked to, seed %i",
  async (_, seed, folder) => {
    const trial = await trialOf(folder);
    const random = seededRandom(seed);
    for (let step = 0; step < GESTURES; step++) {
      await trial.make(randomGesture(trial.live, random, EFFECTS[step % EFFECTS.length]));
      await trial.play();
    }
    expect(trial.breaches.join("\n")).toBe("");
    // The law would also hold if everything were refused.
    expect(trial.counts.made).toBeGreaterThan(GESTURES / 2);
  },
);

test.each(SEEDS)("no quick fix that is offered after a slip does harm, seed %i", async (seed) => {
  let made = 0;
  for (const [name, folder] of GAMES) {
    const trial = await trialOf(folder);
    const random = seededRandom(seed);
    const tried = new Set<string>();
    const tryFixes = async () => {
      const fixes = fixesOf(trial.live, trial.problems).filter((fix) => !tried.has(fix.name));
      if (fixes.length > 0) await trial.start();
      for (const fix of fixes) {
        tried.add(fix.name);
        await trial.aside(async () => void ((await trial.make(fix)) && (await trial.play())));
      }
    };
    await tryFixes();
    for (let count = 0; count < SLIPS; count++)
      await trial.aside(async () => {
        try {
          runCommand(trial.live, randomSlip(trial.live, random));
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
        }
        trial.problems = await problemsOf(trial.live);
        await tryFixes();
      });
    expect.soft(trial.breaches.join("\n"), name).toBe("");
    made += trial.counts.made;
  }
  expect(made).toBeGreaterThan(GAMES.length);
});
