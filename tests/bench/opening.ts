import type { Browser } from "@playwright/test";
import { firstLoadKb } from "../support/first-load.ts";
import { serve } from "../support/server.ts";
import { freshPage, madeStory, medianOf, saved, withBrowser } from "./browser.ts";

/** From asking for the page until a key has moved the selection off `start`. */
async function open(browser: Browser, url: string) {
  const page = await freshPage(browser);
  await page.addInitScript(() => {
    globalThis.stalls = [0];
    new PerformanceObserver((list) =>
      globalThis.stalls.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: "longtask" });
    // Timed in the page, so that the driver's own delays are left out.
    globalThis.answered = new Promise((resolve) => {
      const look = () => {
        const selected = document.querySelector(".react-flow__node.selected");
        if (selected && selected.ariaLabel !== "Label start") return resolve(performance.now());
        selected?.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
        requestAnimationFrame(look);
      };
      look();
    });
  });
  await page.goto(url, { waitUntil: "commit" });
  const ms: number = await page.evaluate(() => globalThis.answered);
  const stallMs: number = await page.evaluate(() => Math.max(...globalThis.stalls));
  const scriptKb = await firstLoadKb(page);
  await saved(page);
  await page.close();
  return { ms, stallMs, scriptKb };
}

/**
 * Opening a 2,000-label story in a browser with nothing cached: the first import, from starting
 * `forkline serve`, and the stored project. Also the gzipped script that the page fetched until its
 * first line could be edited.
 */
export async function benchOpening({ labels = 2000, runs = 3 } = {}) {
  return withBrowser(async (browser) => {
    const [imports, stored] = [[], []];
    for (let run = 0; run < runs; run++) {
      const game = madeStory(labels);
      const started = performance.now();
      const server = await serve({ game });
      const serverMs = performance.now() - started;
      const first = await open(browser, server.url);
      imports.push({ ...first, ms: first.ms + serverMs });
      stored.push(await open(browser, server.url));
      await server.stop();
    }
    return {
      firstImportMs: medianOf(imports, "ms"),
      firstImportStallMs: medianOf(imports, "stallMs"),
      storedMs: medianOf(stored, "ms"),
      storedStallMs: medianOf(stored, "stallMs"),
      firstLoadKb: medianOf(stored, "scriptKb"),
    };
  });
}
