// Takes the pictures of docs/images. The long story is the example, with generated chapters after it.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { atRest, card, freshPage, goTo, saved, withBrowser } from "../bench/browser.ts";
import { ROOT } from "../support/programs.ts";
import { scratchGame, serve } from "../support/server.ts";

const EXAMPLE = join(ROOT, "examples/last-ferry");

/** Each chapter's title, its number of scenes, and what follows it: one chapter, a choice, or an end. */
const CHAPTERS: Record<string, [title: string, scenes: number, next: string[]]> = {
  jetty: ["The jetty", 18, ["house"]],
  house: ["The keeper's house", 30, ["village", "tower"]],
  village: ["In the village", 24, ["storm"]],
  tower: ["Up the tower", 27, ["storm", "fall"]],
  fall: ["The stairs", 3, []],
  storm: ["The storm", 33, ["wreck"]],
  wreck: ["The wreck", 21, ["stay", "leave"]],
  stay: ["Winter on Skerry", 24, ["light", "dark"]],
  leave: ["The mainland", 18, ["letters"]],
  light: ["The light", 6, []],
  dark: ["Ropes", 6, []],
  letters: ["Letters", 6, []],
};

const toOneOf = (labels: string[]) =>
  labels.length === 1
    ? `    jump ${labels[0]}\n`
    : `    menu:\n${labels.map((label) => `        "To ${label}":\n            jump ${label}\n`).join("")}`;

/** Every third scene is a choice between the next two. */
function chapterScript(name: string) {
  const [title, count, next] = CHAPTERS[name];
  const last = next.length > 0 ? toOneOf(next.map((other) => `${other}_0`)) : "    return\n";
  const scenes = Array.from({ length: count + 1 }, (_, at) => {
    const onward = at % 3 === 0 ? [at + 1, at + 2] : [at + 3 - (at % 3)];
    const exit = at === count ? last : toOneOf(onward.map((scene) => `${name}_${scene}`));
    return `label ${name}_${at}:\n    "${title}, scene ${at}."\n${exit}`;
  });
  return `# Chapter: ${title}\n\n${scenes.join("\n")}`;
}

function longStory() {
  const game = scratchGame(EXAMPLE);
  const script = join(game, "game/script.rpy");
  const opening = readFileSync(script, "utf8").replace(
    /"{b}Ending: The Lantern.*\n.*/,
    "jump jetty_0",
  );
  writeFileSync(script, `# Chapter: The crossing\n\n${opening}`);
  for (const name of Object.keys(CHAPTERS))
    writeFileSync(join(game, `game/${name}.rpy`), chapterScript(name));
  return game;
}

async function take(page: Page, name: string, game: string, arrange: () => Promise<void>) {
  const server = await serve({ game });
  await page.addInitScript(
    () => window === top && localStorage.setItem("forkline.visited", "true"),
  );
  await page.goto(server.url);
  await card(page, "start").waitFor();
  await page.getByRole("button", { name: "Play from here" }).first().click();
  await page.getByRole("region", { name: "Preview" }).getByText("leaves at nine").waitFor();
  await arrange();
  await saved(page);
  await page.evaluate(() => (document.activeElement as HTMLElement).blur());
  await page.mouse.move(0, 0);
  await atRest(page);
  await page.screenshot({ path: join(ROOT, "docs/images", name) });
  await page.close();
  await server.stop();
}

await withBrowser(async (browser) => {
  await take(await freshPage(browser), "editor.png", scratchGame(EXAMPLE), async () => {});
  const page = await freshPage(browser);
  await page.setViewportSize({ width: 1440, height: 810 });
  await take(page, "whole-story.png", longStory(), () => goTo(page, "Show the whole map"));
});
