// Compares the stage with the engine on each game in the folder FUZZ_GAMES. The engine's pictures
// are kept in ENGINE_SHOTS, if that is set, and are then taken only once.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Page } from "@playwright/test";
import { deflateSync, strToU8 } from "fflate";
import { PNG } from "pngjs";
import { completeCopy } from "../support/complete-copy.ts";
import { engineShots, type Shots } from "../support/engine-shots.ts";
import { differingShare, overBlack } from "../support/picture-difference.ts";
import { hasEngine, NEEDS_ENGINE, ROOT, scratchFolder, THE_QUESTION } from "../support/programs.ts";
import { expect, test } from "./support/index.ts";
import { setFullSize, stagePicture } from "./support/preview.ts";

test.skip(!hasEngine, NEEDS_ENGINE);

const MOST_DIFFERING_SHARE = 0.005;
/** The engine's picture is taken two seconds in. The stage gets longer, for a busy machine. */
const SETTLING_MS = 8000;
/** Frames of which two screenshots of the engine differ from each other. */
const NOT_REPEATABLE = {
  "DeXP+onemangaday, title": "Large petals fall at random.",
};
const { FUZZ_GAMES, ENGINE_SHOTS } = process.env;
const GAMES = FUZZ_GAMES
  ? readdirSync(FUZZ_GAMES).map((name) => join(FUZZ_GAMES, name))
  : [THE_QUESTION, join(ROOT, "tests/fixtures/drawn-game")];

/** Opens a link that gives the engine's answers, and plays on to the next decision. */
async function playTo(page: Page, events: Shots["events"]) {
  const decisions = events
    .filter(({ event }) => event !== "say")
    .map(({ event }) => {
      return { event, spot: null, answer: event === "input" ? { text: "Alex" } : { pick: 0 } };
    });
  const play = {
    version: 1,
    seed: 0,
    language: null,
    at: "start",
    spot: null,
    passed: 0,
    decisions,
  };
  const link = Buffer.from(deflateSync(strToU8(JSON.stringify(play)))).toString("base64url");
  await page.evaluate((hash) => Object.assign(location, { hash }), `play=${link}`);
}

/** Reads on, giving the engine's answers, until the stage shows some words. */
function playUntil(page: Page, words: string) {
  return page.waitForFunction(
    (wanted) => {
      const stage = document.querySelector(".stage");
      const plain = (text) => text.replace(/\s/g, "");
      if (!stage || plain(stage.textContent).includes(plain(wanted))) return stage;
      const field = stage.querySelector("input:not([type])");
      // Some games give Space another job.
      const key = "Enter";
      if (field) field.value = "Alex";
      stage.querySelector('[data-pick="0"]')?.click();
      (field ?? stage).dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
      return false;
    },
    words,
    { polling: 100, timeout: 90_000 },
  );
}

function passSplashScreen(page: Page) {
  return page.waitForFunction(
    () => {
      const stage = document.querySelector(".stage");
      if (stage?.dataset.inMenu === "true" && stage.querySelector("button:enabled")) return true;
      stage?.querySelector('[data-pick="0"]')?.click();
      stage?.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
      return false;
    },
    null,
    { polling: 100, timeout: 90_000 },
  );
}

for (const game of GAMES) {
  test(
    `the stage draws ${basename(game)} as the engine does`,
    { tag: "@long" },
    async ({ open, page }, info) => {
      test.setTimeout(900_000);
      const copy = completeCopy(game);
      const shots = await engineShots(copy, ENGINE_SHOTS ?? scratchFolder());
      test.skip(shots.failure !== undefined, `The engine cannot play it: ${shots.failure}`);
      console.log(`${basename(game)} was drawn by Ren'Py ${shots.release}.`);
      const editor = await open(copy);
      const stage = page.locator(".stage");
      const compare = async (frame: keyof Shots["files"]) => {
        const file = readFileSync(join(shots.folder, shots.files[frame]));
        const engine = overBlack(PNG.sync.read(file));
        await expect(page.locator(".preview-cover")).toHaveCount(0, { timeout: 120_000 });
        await page.setViewportSize({ width: engine.width, height: engine.height });
        await setFullSize(stage, true);
        let least = Infinity;
        for (const end = Date.now() + SETTLING_MS; least > MOST_DIFFERING_SHARE; ) {
          const isLast = Date.now() > end;
          const bytes = await stagePicture(stage);
          const share = differingShare(PNG.sync.read(bytes), engine);
          if (share <= least) writeFileSync(info.outputPath(`${frame}.png`), bytes);
          least = Math.min(least, share);
          if (isLast) break;
        }
        console.log(`${basename(game)}, ${frame}: ${(100 * least).toFixed(2)}% of blocks differ`);
        const reason = NOT_REPEATABLE[`${basename(game)}, ${frame}`];
        if (reason) console.log(`That frame is set aside. ${reason}`);
        else expect.soft(least, frame).toBeLessThanOrEqual(MOST_DIFFERING_SHARE);
        await setFullSize(stage, false);
        await page.setViewportSize({ width: 1280, height: 720 });
      };
      if (shots.files.title) {
        await editor.run("Play from the title screen");
        await passSplashScreen(page);
        await compare("title");
      }
      const menu = shots.events.findIndex(({ event }) => event === "menu");
      if (shots.files.line) {
        await editor.run("start");
        const before = await stage.allTextContents();
        await page.getByRole("button", { name: "Play from here" }).click();
        await expect.poll(() => stage.allTextContents()).not.toEqual(before);
        await playUntil(page, shots.words);
        await compare("line");
      }
      if (shots.files.menu) {
        await playTo(page, shots.events.slice(0, menu));
        await expect(stage.locator('[data-pick="0"]').first()).toBeAttached({ timeout: 90_000 });
        await compare("menu");
      }
    },
  );
}
