import type { Browser, Page } from "@playwright/test";
import { atRest, goTo, medianOf, quantile, withBrowser, withEditor } from "./browser.ts";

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
    const line = page.getByRole("textbox", { name: /^Dialogue/ }).first();
    await line.click();
    await page.keyboard.press("Control+End");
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
        [...document.querySelectorAll("textarea")].filter(({ value }) => value.includes(words))
          .length === 2,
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
