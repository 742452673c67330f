import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { PNG } from "pngjs";
import { differingBlocks, withBoxMoved } from "../support/picture-difference.ts";
import {
  forkline,
  hasEngine,
  jsonLines,
  NEEDS_ENGINE,
  ROOT,
  run,
  scratchFolder,
  THE_QUESTION,
  TUTORIAL,
} from "../support/programs.ts";
import { expect, test } from "./support/index.ts";
import { choose, playFromHere, readUntil, setFullSize, stagePicture } from "./support/preview.ts";

test.skip(!hasEngine, NEEDS_ENGINE);
test.describe.configure({ mode: "parallel" });

/**
 * Of the 18,432 blocks of a frame. Each frame also shows that moving one of its boxes by 10 pixels
 * exceeds it.
 */
const MOST_DIFFERING_BLOCKS = 10;

/**
 * A frame is named by a text on it. `waitsAt` is set where that is a choice or a screen, and not a
 * line.
 */
type Step =
  { pick: string } | { frame: string; text: string; box: number[]; waitsAt?: "menu" | "screen" };

const TEXTBOX = [200, 535, 880, 185];
const ROUTES: { name: string; game: string; choices: string; steps: Step[] }[] = [
  {
    name: "The Question",
    game: THE_QUESTION,
    choices: "0",
    steps: [
      { frame: "narration", text: "Professor Eileen's lectures", box: TEXTBOX },
      { frame: "menu", text: "To ask her later.", waitsAt: "menu", box: [245, 220, 790, 100] },
      { pick: "To ask her right away." },
      { frame: "dialogue", text: "Hi there! How was class?", box: TEXTBOX },
    ],
  },
  {
    name: "the Tutorial",
    game: TUTORIAL,
    choices: "10,0,23,3,6,8",
    steps: [
      {
        frame: "topics",
        text: "That's enough for now.",
        waitsAt: "screen",
        box: [320, 30, 640, 485],
      },
      { pick: "NVL Mode" },
      { frame: "nvl", text: "NVL-style games are games that cover", box: [200, 0, 900, 120] },
      { pick: "Yes." },
      { pick: "Screen Displayables" },
      { frame: "long menu", text: "That's all for now.", waitsAt: "menu", box: [245, 0, 790, 100] },
      { pick: "Boxes and other layouts." },
      { frame: "hbox", text: "For example, the hbox", box: [500, 40, 280, 70] },
      { frame: "vbox", text: "The vbox displayable", box: [580, 40, 120, 200] },
      { frame: "grid", text: "The grid displayable", box: [540, 40, 200, 130] },
      { pick: "Bars." },
      { frame: "bars", text: "There are a few different bar styles", box: [390, 40, 500, 150] },
      { frame: "vertical bars", text: "The vbar displayable", box: [560, 40, 160, 320] },
      { pick: "Imagemaps." },
      { frame: "imagemap", text: "Swimming", waitsAt: "screen", box: [44, 238, 93, 93] },
    ],
  },
];

/** The engine's picture of each frame, from one run. */
async function engineFrames({ game, choices, steps }: (typeof ROUTES)[number], out: string) {
  // Compiling translations that are never shown would take most of the engine's time.
  const copy = scratchFolder();
  cpSync(game, copy, {
    recursive: true,
    dereference: true,
    filter: (path) => basename(path) !== "tl",
  });
  const events = jsonLines(
    (await forkline("play", copy, "--json", "--choices", choices, "--steps", "120")).stdout,
  );
  let at = 0;
  const counts = steps.flatMap((step) => {
    const isIt = (event) =>
      "pick" in step
        ? "picked" in event
        : step.waitsAt
          ? event.event === step.waitsAt
          : event.what?.includes(step.text);
    at = events.findIndex((event, index) => index >= at && isIt(event)) + Number("pick" in step);
    return "pick" in step ? [] : [at + 1];
  });
  const [earlier, last] = [counts.slice(0, -1), counts.at(-1)];
  const shot = [
    "shot",
    copy,
    `${out}.png`,
    "--choices",
    choices,
    "--steps",
    `${last}`,
    "--also",
    `${earlier}`,
  ];
  const engine = join(ROOT, "tests/tools/renpy-ref");
  const { status, stderr } = await run("xvfb-run", [
    "-a",
    "-s",
    "-screen 0 2800x1600x24",
    engine,
    ...shot,
  ]);
  expect(status, stderr).toBe(0);
  const files = [...earlier.map((count) => `${out}.${count}.png`), `${out}.png`];
  return files.map((file) => PNG.sync.read(readFileSync(file)));
}

for (const route of ROUTES) {
  test(
    `the stage draws ${route.name} as the engine does, and rests when nothing moves`,
    { tag: route.game === TUTORIAL ? "@long" : [] },
    async ({ open, page }, info) => {
      test.setTimeout(600_000);
      const [pictures, preview] = await Promise.all([
        engineFrames(route, info.outputPath("engine")),
        open(route.game).then(() => playFromHere(page)),
      ]);
      const stage = preview.locator(".stage");
      for (const step of route.steps) {
        if ("pick" in step) {
          await choose(page, step.pick);
          continue;
        }
        await readUntil(page, step.text);
        await setFullSize(stage, true);
        const engine = pictures.shift();
        let [own, blocks] = [engine, 0];
        const measure = async () => {
          const bytes = await stagePicture(stage);
          writeFileSync(info.outputPath(`${step.frame}-stage.png`), bytes);
          own = PNG.sync.read(bytes);
          blocks = differingBlocks(own, engine);
          return blocks;
        };
        await expect
          .configure({ soft: true, timeout: 60_000 })
          .poll(measure, { message: step.frame })
          .toBeLessThanOrEqual(MOST_DIFFERING_BLOCKS);
        const misplaced = Math.min(
          differingBlocks(withBoxMoved(own, step.box, 10, 0), engine),
          differingBlocks(withBoxMoved(own, step.box, 0, 10), engine),
        );
        console.log(
          `${step.frame}: ${blocks} blocks differ, and ${misplaced} with a box misplaced`,
        );
        expect
          .soft(misplaced, `${step.frame}, with a box misplaced`)
          .toBeGreaterThan(MOST_DIFFERING_BLOCKS);
        await setFullSize(stage, false);
      }
      await expect.poll(() => page.evaluate(framesAskedFor)).toBe(0);
    },
  );
}

/** How many display frames the page asks for while five go by. */
async function framesAskedFor() {
  const ask = requestAnimationFrame;
  let count = 0;
  window.requestAnimationFrame = (callback) => {
    count++;
    return ask(callback);
  };
  for (let frame = 0; frame < 5; frame++) await new Promise(ask);
  window.requestAnimationFrame = ask;
  return count;
}
