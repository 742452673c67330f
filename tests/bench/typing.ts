import type { Browser, Page } from "@playwright/test";
import { caretAt, linesOf } from "../support/screenplay.ts";
import { scratchGame, serve } from "../support/server.ts";
import {
  atRest,
  freshPage,
  goTo,
  medianOf,
  quantile,
  saved,
  withBrowser,
  withEditor,
} from "./browser.ts";

const WORDS =
  " and the lamp keeps her promise before the storm finds the harbor under the northern stars";
const PACE_MS = 150;

/**
 * The p95 of all that the page's main thread does from one keystroke to the next, in its own CPU
 * time.
 */
async function costOf(page: Page, press: (letter: string) => unknown) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const busyMs = async () =>
    (await devtools.send("Performance.getMetrics")).metrics.find(
      ({ name }) => name === "TaskDuration",
    ).value * 1000;
  const costs: number[] = [];
  let before = await busyMs();
  for (const letter of WORDS) {
    await Promise.all([press(letter), new Promise((resolve) => setTimeout(resolve, PACE_MS))]);
    const after = await busyMs();
    costs.push(after - before);
    before = after;
  }
  await devtools.detach();
  return quantile(costs, 0.95);
}

function typeIn(browser: Browser, labels: number) {
  return withEditor(browser, labels, async (page, server) => {
    await goTo(page, "part_9");
    const line = linesOf(page).first();
    await caretAt(line);
    await atRest(page);
    const own = await costOf(page, (letter) => page.keyboard.press(letter));

    const teammate = await server.connect();
    await atRest(page);
    const { text } = teammate.section("label part_9:");
    const theirs = await costOf(page, (letter) =>
      text.insert(text.toString().indexOf('."\n', 400), letter),
    );
    await page.waitForFunction(
      (words) =>
        [...document.querySelectorAll(".line-words")].filter((line) =>
          line.textContent.includes(words),
        ).length === 2,
      WORDS.trim(),
      { timeout: 10_000 },
    );
    return { own, teammate: theirs };
  });
}

/**
 * The p95 of a keystroke in the open label, one's own and a teammate's, in a small story and a
 * large one.
 */
export function benchTyping({ sizes = [20, 2000], runs = 3 } = {}) {
  return withBrowser(async (browser) => {
    const byLabels: Record<number, Record<string, number>> = {};
    for (const labels of sizes) {
      const samples = [];
      while (samples.length < runs) samples.push(await typeIn(browser, labels));
      byLabels[labels] = { own: medianOf(samples, "own"), teammate: medianOf(samples, "teammate") };
    }
    return { byLabels };
  });
}

const LINE = "The ferry had not come, and the two of them stood a while longer on the quay";

/** A chapter of 5,000 lines, with a speaker or a direction in each. */
function chapterOf(labels: number) {
  const lineAt = (at: number) =>
    at % 10 === 9 ? "with dissolve" : `${["a ", "b ", ""][at % 3]}"${LINE}, ${at}."`;
  const size = 5000 / labels;
  const parts = Array.from({ length: labels }, (_, part) => {
    const lines = Array.from({ length: size }, (_, at) => `    ${lineAt(part * size + at)}\n`);
    return `label ${part === 0 ? "start" : `part_${part}`}:\n${lines.join("")}\n`;
  });
  return `define a = Character("Ann")\ndefine b = Character("Bo")\n\n${parts.join("")}`;
}

async function typeAmongMany(browser: Browser, labels: number) {
  const server = await serve({ game: scratchGame({ "script.rpy": chapterOf(labels) }) });
  const page = await freshPage(browser);
  try {
    await page.goto(server.url);
    await saved(page);
    await goTo(page, "Read through this chapter");
    await atRest(page);
    await page
      .locator(".cm-scroller")
      .evaluate((lines) => lines.scrollTo(0, lines.scrollHeight / 2));
    await linesOf(page)
      .filter({ hasText: /, 2\d\d\d\.$/ })
      .first()
      .waitFor();
    await atRest(page);
    await caretAt(linesOf(page).nth(Math.floor((await linesOf(page).count()) / 2)));
    await atRest(page);
    const cost = await costOf(page, (letter) => page.keyboard.press(letter));
    await linesOf(page).filter({ hasText: WORDS }).waitFor();
    return cost;
  } finally {
    await page.close();
    await server.stop();
  }
}

/** The p95 of a keystroke in the middle of 5,000 open lines, by the number of labels they are in. */
export function benchManuscript({ shapes = [100, 1], runs = 3 } = {}) {
  return withBrowser(async (browser) => {
    const byLabels: Record<number, number> = {};
    for (const labels of shapes) {
      const samples = [];
      while (samples.length < runs) samples.push(await typeAmongMany(browser, labels));
      byLabels[labels] = quantile(samples, 0.5);
    }
    return byLabels;
  });
}
