// Playwright drives only its own patched Firefox. Puppeteer drives the real one, by WebDriver BiDi.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { PNG } from "pngjs";
import { launch, type Page } from "puppeteer-core";
import { startDisplay } from "../support/display.ts";
import { scratchGame, serve, type TestServer } from "../support/server.ts";

const FIREFOX = process.env.FORKLINE_FIREFOX || "/usr/bin/firefox-esr";
const STORY = `label start:
    scene expression "#2060c0"
    "Fog."
    menu:
        "Swim":
            jump far_shore
        "Wait":
            return

label far_shore:
    "Cold."
    return
`;

const test = base.extend<{ firefox: { page: Page; server: TestServer; script(): string } }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it.
  firefox: async ({}, use) => {
    const game = scratchGame({ "script.rpy": STORY });
    // Without a display, Firefox has no WebGL.
    const display = await startDisplay("1400x900");
    const [server, browser] = await Promise.all([
      serve({ game }),
      launch({
        browser: "firefox",
        executablePath: FIREFOX,
        headless: false,
        env: { ...process.env, DISPLAY: display.name },
        defaultViewport: { width: 1280, height: 720 },
        timeout: 120_000,
      }),
    ]);
    const errors: unknown[] = [];
    try {
      const page = await browser.newPage();
      page.setDefaultTimeout(90_000);
      page.on("pageerror", (error) => errors.push(error));
      await page.goto(server.url);
      const script = () => readFileSync(join(game, "game/script.rpy"), "utf8");
      await use({ page, server, script });
    } finally {
      await Promise.all([browser.close(), server.stop()]).finally(display.close);
    }
    // Pyodide tries an empty script to learn what kind of worker it is in, and expects a refusal.
    expect(errors.filter((error) => !String(error).includes("data:text/javascript,"))).toEqual([]);
  },
});

test.skip(!existsSync(FIREFOX) && !process.env.CI, "needs firefox-esr, or FORKLINE_FIREFOX");

const button = (name: string) =>
  `::-p-xpath(//button[normalize-space()="${name}" or @aria-label="${name}"])`;
const PREVIEW = 'section[aria-label="Preview"]';
const shows = (page: Page, selector: string, text: string) =>
  page.waitForFunction(
    (where, what) => document.querySelector(where)?.textContent?.includes(what),
    {},
    selector,
    text,
  );

/** Types at the end of a line of the screenplay. */
async function typeAfter(page: Page, line: string, words: string) {
  await page.locator(`::-p-xpath(//*[contains(@class, "line-words") and .="${line}"])`).click();
  await page.keyboard.press("End");
  await page.keyboard.type(words);
}

const press = async (page: Page, name: string) =>
  (await page.waitForSelector(`${PREVIEW} ${button(name).replace("//", ".//")}`)).click();

test("in Firefox, a label is written in with a teammate, saved, undone and played", async ({
  firefox,
}) => {
  const { page, server, script } = firefox;
  await page.locator('[aria-label="Label start"]').click();
  (await server.connect()).type("Fog", " again");
  await typeAfter(page, "Fog again.", " Thick.");
  const written = STORY.replace("Fog.", "Fog again. Thick.");
  await expect.poll(script).toBe(written);
  await page.keyboard.press("Home");
  await page.keyboard.type("A");
  await expect.poll(script).toContain("AFog");
  await page.locator(button("Undo")).click();
  await expect.poll(script).toBe(written);

  await page.locator(button("Play from here")).click();
  await shows(page, PREVIEW, "Fog again. Thick.");
  await expect
    .poll(async () => {
      const stage = await page.$(`${PREVIEW} canvas`);
      const { data, width } = PNG.sync.read(Buffer.from(await stage.screenshot()));
      return [...data.subarray(width * 82, width * 82 + 3)];
    })
    .toEqual([0x20, 0x60, 0xc0]);
  await page.locator(`${PREVIEW} .stage`).click();
  await press(page, "Swim");
  await shows(page, PREVIEW, "Cold.");

  await page.goto(server.origin);
  await page.locator(button("New project")).click();
  await page.locator("[role=dialog] input").fill("Owl");
  await page.locator(button("Create")).click();
  await shows(page, '[aria-label="Screenplay"]', "Your story begins here.");
});

test("in Firefox, a new game is set up, and a playtester plays it and leaves a note", {
  tag: "@long",
}, async ({ firefox: { page, server } }) => {
  await page.goto(server.origin);
  await page.locator(button("New project")).click();
  await page.locator("[role=dialog] input").fill("Owl");
  await page.locator(button("Create")).click();
  await page.locator(button("Game settings")).click();
  await shows(page, '[aria-label="Sample of the game"]', "Preferences");
  const editor = page.url();

  const project = new URL(editor).pathname.split("/")[2];
  await page.goto((await server.api("POST", `/projects/${project}/playtests`, {})).url);
  await page.locator(button("Record my choices")).click();
  await press(page, "Start");
  await shows(page, PREVIEW, "Your story begins here.");
  await page.locator(button("Note")).click();
  await page.locator("[role=dialog] textarea").fill("Go on.");
  await page.locator(button("Send")).click();
  await page.waitForSelector("[role=dialog]", { hidden: true });
  await page.goto(editor);
  await page.waitForSelector('[title="1 open thread"]');
});
