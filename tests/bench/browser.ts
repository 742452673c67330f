import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { type Browser, chromium, type Page } from "@playwright/test";
import { CHROMIUM_FLAGS, findChromium } from "../support/chromium.mjs";
import { ROOT } from "../support/programs.ts";
import { newFolder, serve, type TestServer } from "../support/server.ts";

export function madeStory(labels: number) {
  const game = newFolder();
  execFileSync(process.execPath, [join(ROOT, "tests/tools/make-story"), String(labels), game]);
  return game;
}

export const quantile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];

export const medianOf = <Sample>(samples: Sample[], key: keyof Sample) =>
  quantile(
    samples.map((sample) => sample[key] as number),
    0.5,
  );

export async function withBrowser<Result>(use: (browser: Browser) => Promise<Result>) {
  const browser = await chromium.launch({
    executablePath: await findChromium(),
    args: CHROMIUM_FLAGS,
  });
  return use(browser).finally(() => browser.close());
}

/** A page of a browser that has never seen the editor. */
export async function freshPage(browser: Browser) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  page.setDefaultTimeout(300_000);
  // tsx wraps named functions in a helper of its own, which the page lacks.
  await page.addInitScript("globalThis.__name = (value) => value");
  return page;
}

export const card = (page: Page, label: string) => page.locator(`[aria-label="Label ${label}"]`);
export const saved = (page: Page) =>
  page.getByRole("status", { name: "Save status" }).getByText("Saved").waitFor();

export async function goTo(page: Page, entry: string) {
  await page.getByRole("button", { name: "Go to or do anything" }).click();
  await page.getByRole("dialog").getByRole("combobox").fill(entry);
  await page.keyboard.press("Enter");
}

/** Waits until the page has drawn for two seconds without a stall. */
export async function atRest(page: Page) {
  await page.evaluate(async () => {
    for (let calm = 0, last = performance.now(); calm < 120; ) {
      const now = await new Promise<number>(requestAnimationFrame);
      [calm, last] = [now - last < 50 ? calm + 1 : 0, now];
    }
  });
}

/** Waits until the page's workers have done the first check, which takes a core while it lasts. */
async function checksDone(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable");
  const cpuSeconds = async () =>
    (await devtools.send("Performance.getMetrics")).metrics.find(
      ({ name }) => name === "ProcessTime",
    ).value;
  for (let before = -1; (await cpuSeconds()) - before > 0.2; ) {
    before = await cpuSeconds();
    await page.waitForTimeout(2000);
  }
  await devtools.detach();
}

export async function withEditor<Result>(
  browser: Browser,
  labels: number,
  use: (page: Page, server: TestServer) => Promise<Result>,
) {
  const server = await serve({ game: madeStory(labels) });
  const page = await freshPage(browser);
  try {
    await page.goto(server.url);
    await card(page, "start").waitFor();
    await saved(page);
    await checksDone(page);
    await atRest(page);
    return await use(page, server);
  } finally {
    await page.close();
    await server.stop();
  }
}
