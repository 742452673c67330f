import { join } from "node:path";
import type { Browser, Page } from "@playwright/test";
import { forkline, ROOT, renpyRef, THE_QUESTION } from "../support/programs.ts";
import { linesOf, selectLines } from "../support/screenplay.ts";
import { scratchGame, serve } from "../support/server.ts";
import { atRest, card, freshPage, goTo, madeStory, quantile, withBrowser } from "./browser.ts";
import { costOf, forklineCost, medianCost } from "./processes.ts";

/** A whole process that plays The Question's first line, beside the engine's, taking turns. */
export function benchStart({ runs = 5 } = {}) {
  const turns = Array.from({ length: runs }, () => ({
    forkline: forklineCost("play", THE_QUESTION, "--json", "--steps", "1"),
    engine: costOf(join(ROOT, "tests/tools/renpy-ref"), "play", THE_QUESTION, "--steps", "1"),
  }));
  return {
    forkline: medianCost(turns.map((turn) => turn.forkline)),
    engine: medianCost(turns.map((turn) => turn.engine)),
  };
}

async function secondsOf(work: () => Promise<unknown>) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/**
 * Events a second once started: a long playthrough's time, less that of one which stops at once.
 */
export async function benchHeadless({ steps = 15_000, runs = 3 } = {}) {
  const game = madeStory(2000);
  const rateOf = async (play: (steps: string) => Promise<{ stdout: string }>) => {
    const rates = [];
    for (let run = 0; run < runs; run++) {
      let events = 0;
      const long = await secondsOf(async () => {
        events = (await play(String(steps))).stdout.split("\n").length;
      });
      rates.push(events / (long - (await secondsOf(() => play("1")))));
    }
    return quantile(rates, 0.5);
  };
  return {
    forkline: await rateOf((count) => forkline("play", game, "--json", "--steps", count)),
    engine: await rateOf((count) => renpyRef("play", game, "--steps", count)),
  };
}

/** From an event in the page until the stage has drawn a frame that shows a text. */
async function untilDrawn(page: Page, event: string, text: string, act: () => Promise<unknown>) {
  await page.evaluate(
    ([name, wanted]) => {
      globalThis.drawn = new Promise((resolve) => {
        let start: number | undefined;
        const begin = () => {
          start = performance.now();
        };
        addEventListener(name, begin, { capture: true, once: true });
        const watcher = new MutationObserver(() => {
          const stage = document.querySelector<HTMLElement>(".stage[style]");
          if (!start || !stage?.textContent.includes(wanted)) return;
          watcher.disconnect();
          resolve(performance.now() - start);
        });
        watcher.observe(document.body, {
          subtree: true,
          childList: true,
          characterData: true,
          attributes: true,
        });
      });
    },
    [event, text],
  );
  await act();
  return page.evaluate(() => globalThis.drawn as Promise<number>);
}

async function previewOf(browser: Browser, game: string, label: string, runs: number) {
  const server = await serve({ game });
  const page = await freshPage(browser);
  try {
    await page.goto(server.url);
    await card(page, "start").waitFor();
    await goTo(page, label);
    const line = linesOf(page).first();
    const [plays, edits] = [[], []];
    // The first run starts Python, and is not counted.
    for (let run = 0; run <= runs; run++) {
      await atRest(page);
      plays.push(
        await untilDrawn(page, "click", "", () =>
          page.getByRole("button", { name: "Play from here" }).click(),
        ),
      );
      await page.locator(".stage p").first().waitFor();
      await atRest(page);
      await selectLines(line);
      const take = `Take ${run}.`;
      edits.push(await untilDrawn(page, "beforeinput", take, () => page.keyboard.insertText(take)));
      await page.getByRole("button", { name: "Stop playing" }).click();
    }
    return { playMs: quantile(plays.slice(1), 0.5), editMs: quantile(edits.slice(1), 0.5) };
  } finally {
    await page.close();
    await server.stop();
  }
}

/**
 * With Python started: from Play to the first frame, and from an edit to the frame that shows it.
 */
export function benchPreview({ runs = 3 } = {}) {
  return withBrowser(async (browser) => ({
    small: await previewOf(browser, scratchGame(THE_QUESTION), "marry", runs),
    large: await previewOf(browser, madeStory(2000), "part_1999", runs),
  }));
}
