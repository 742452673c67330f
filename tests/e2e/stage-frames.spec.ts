import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { differingBlocks, withBoxMoved } from "../support/picture-difference.ts";
import {
  forkline,
  hasEngine,
  jsonLines,
  NEEDS_ENGINE,
  ROOT,
  run,
  THE_QUESTION,
  TUTORIAL,
} from "../support/programs.ts";
import { expect, test } from "./support/index.ts";
import { choose, playFromHere, readUntil } from "./support/preview.ts";

test.skip(!hasEngine, NEEDS_ENGINE);
test.describe.configure({ mode: "parallel" });

/** Of the 18,432 blocks of a frame. Each frame also shows that moving one of its boxes by 10 pixels exceeds it. */
const MOST_DIFFERING_BLOCKS = 10;

/** A frame is named by a text on it. `waitsAt` is set where that is a choice or a screen, and not a line. */
type Step = { pick: string } | { frame: string; text: string; box: number[]; waitsAt?: "menu" | "screen" };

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
    name: "the Tutorial's screens",
    game: TUTORIAL,
    choices: "23,3,6,8",
    steps: [
      { frame: "topics", text: "That's enough for now.", waitsAt: "screen", box: [320, 30, 640, 485] },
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
  {
    name: "the Tutorial's NVL mode",
    game: TUTORIAL,
    choices: "10",
    steps: [
      { pick: "NVL Mode" },
      { frame: "nvl", text: "NVL-style games are games that cover", box: [200, 0, 900, 120] },
    ],
  },
];

for (const { name, game, choices, steps } of ROUTES) {
  test(`the stage draws ${name} as the engine does`, async ({ open, page }, info) => {
    test.setTimeout(600_000);
    const events = jsonLines((await forkline("play", game, "--json", "--choices", choices, "--steps", "120")).stdout);
    await open(game);
    const preview = await playFromHere(page);
    await preview.locator(".stage").evaluate((stage) => {
      Object.assign(stage.parentElement.style, { position: "fixed", zIndex: 1000 });
      stage.style.outline = "none";
    });
    let at = 0;
    for (const step of steps) {
      if ("pick" in step) {
        await choose(page, step.pick);
        at = events.findIndex((event, index) => index >= at && "picked" in event) + 1;
        continue;
      }
      at = events.findIndex(
        (event, index) =>
          index >= at && (step.waitsAt ? event.event === step.waitsAt : event.what?.includes(step.text)),
      );
      const out = info.outputPath(`${step.frame}-engine.png`);
      const shot = [
        join(ROOT, "tests/tools/renpy-ref"),
        "shot",
        game,
        out,
        "--choices",
        choices,
        "--steps",
        String(at + 1),
      ];
      await Promise.all([run("xvfb-run", ["-a", "-s", "-screen 0 2800x1600x24", ...shot]), readUntil(page, step.text)]);
      const engine = PNG.sync.read(readFileSync(out));
      let stage = engine;
      let blocks = 0;
      const measure = async () => {
        const url = await preview.locator("canvas").evaluate((canvas) => canvas.toDataURL());
        writeFileSync(info.outputPath(`${step.frame}-stage.png`), Buffer.from(url.split(",")[1], "base64"));
        stage = PNG.sync.read(Buffer.from(url.split(",")[1], "base64"));
        blocks = differingBlocks(stage, engine);
        return blocks;
      };
      await expect
        .configure({ soft: true, timeout: 60_000 })
        .poll(measure, { message: step.frame })
        .toBeLessThanOrEqual(MOST_DIFFERING_BLOCKS);
      const misplaced = Math.min(
        ...[
          [10, 0],
          [0, 10],
        ].map(([across, down]) => differingBlocks(withBoxMoved(stage, step.box, across, down), engine)),
      );
      console.log(`${step.frame}: ${blocks} blocks differ, and ${misplaced} with a box misplaced`);
      expect.soft(misplaced, `${step.frame}, with a box misplaced`).toBeGreaterThan(MOST_DIFFERING_BLOCKS);
    }
  });
}
