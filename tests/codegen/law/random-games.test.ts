import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { hasEngine, THE_QUESTION } from "../../support/programs.ts";
import { seededRandom } from "../../support/random-commands.ts";
import { projectIn } from "../../support/scripts.ts";
import { EFFECTS, randomGesture } from "./gestures.ts";
import { fixesOf } from "./law.ts";
import { engine } from "./players.ts";
import { Trial } from "./trial.ts";

const SEED = Number(process.env.SEED ?? 1);
/** The engine takes seconds to start, so it judges this many gestures at once. */
const GESTURES = { nothing: 40, words: 30, route: 20 };
const MOST_FIXES = 40;

/** The outermost `game/` folder of each project in a folder. */
const gamesIn = (folder: string): string[] =>
  readdirSync(folder).flatMap((name) => {
    const scripts = readdirSync(join(folder, name), { recursive: true, encoding: "utf8" })
      .filter((path) => /(^|\/)game\/[^/]*\.rpy$/.test(path))
      .sort((a, b) => dirname(a).length - dirname(b).length);
    return scripts.slice(0, 1).map((path) => join(folder, name, dirname(path)));
  });

const GAMES = process.env.FUZZ_GAMES
  ? gamesIn(process.env.FUZZ_GAMES)
  : [join(THE_QUESTION, "game")];

test.skipIf(!hasEngine).for(GAMES)(
  "the real engine finds only what was asked for changed in %s",
  async (folder, { skip, annotate }) => {
    const trial = await new Trial(projectIn(folder).live, engine, [SEED]).start();
    skip(trial.played[0].events[0].event === "error", "The engine cannot play it as it is.");
    const random = seededRandom(SEED);
    await trial.aside(async () => {
      const tried = new Set<string>();
      const next = () => fixesOf(trial.live, trial.problems).find(({ name }) => !tried.has(name));
      for (let fix = next(); fix && tried.size < MOST_FIXES; fix = next()) {
        tried.add(fix.name);
        await trial.make(fix);
      }
      await trial.play();
    });
    for (const effect of EFFECTS) {
      for (let count = 0; count < GESTURES[effect]; count++)
        await trial.make(randomGesture(trial.live, random, effect));
      await trial.play();
    }
    await annotate(JSON.stringify(trial.counts));
    expect(trial.breaches.join("\n")).toBe("");
    expect(trial.counts.made).toBeGreaterThan(trial.counts.asked);
  },
);
