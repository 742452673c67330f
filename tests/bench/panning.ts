import { join } from "node:path";
import type { Browser, Page } from "@playwright/test";
import { build, preview } from "vite";
import { ROOT } from "../support/programs.ts";
import { newFolder } from "../support/server.ts";
import { atRest, card, freshPage, goTo, quantile, withBrowser, withEditor } from "./browser.ts";

/**
 * Sends one mouse event a frame, and gives the time between frames. With no `zoomTo`, it pans in a
 * circle.
 */
function move(page: Page, options: { frames: number; radius?: number; zoomTo?: number }) {
  return page.evaluate(async ({ frames, radius, zoomTo }) => {
    const pane = document.querySelector(".react-flow__pane");
    const { x, y, width, height } = pane.getBoundingClientRect();
    const middle = {
      clientX: x + width / 2,
      clientY: y + height / 2,
      view: window,
      bubbles: true,
      cancelable: true,
    };
    const zoom = new DOMMatrix(
      getComputedStyle(document.querySelector(".react-flow__viewport")).transform,
    ).a;
    const times: number[] = [];
    if (!zoomTo) pane.dispatchEvent(new MouseEvent("mousedown", middle));
    await new Promise(requestAnimationFrame);
    for (let frame = 1, last = performance.now(); frame <= frames; frame++) {
      const angle = (2 * Math.PI * frame) / frames;
      const at = {
        clientX: middle.clientX + radius * Math.sin(angle),
        clientY: middle.clientY + radius * (1 - Math.cos(angle)),
      };
      // The wheel doubles the zoom every 500 units.
      if (zoomTo)
        pane.dispatchEvent(
          new WheelEvent("wheel", {
            ...middle,
            deltaY: (-500 * Math.log2(zoomTo / zoom)) / frames,
          }),
        );
      else window.dispatchEvent(new MouseEvent("mousemove", { ...middle, ...at }));
      await new Promise(requestAnimationFrame);
      times.push(performance.now() - last);
      last = performance.now();
    }
    if (!zoomTo) window.dispatchEvent(new MouseEvent("mouseup", middle));
    return times;
  }, options);
}

const zoomOf = (page: Page) =>
  page
    .locator(".react-flow__viewport")
    .evaluate((view) => new DOMMatrix(getComputedStyle(view).transform).a);
const mean = (times: number[]) => times.reduce((sum, time) => sum + time, 0) / times.length;

async function plainReactFlow(browser: Browser) {
  const config = {
    root: join(ROOT, "tests/bench/plain-flow"),
    configFile: false as const,
    logLevel: "error" as const,
    build: { outDir: newFolder() },
  };
  await build(config);
  const server = await preview({ ...config, preview: { port: 0, host: "127.0.0.1" } });
  const page = await freshPage(browser);
  await page.goto(server.resolvedUrls.local[0]);
  await page.locator(".react-flow__edge").nth(1998).waitFor({ state: "attached" });
  await atRest(page);
  const zoom = await zoomOf(page);
  // Small moves, so that all 2,000 stay in view.
  const times = [
    ...(await move(page, { frames: 30, radius: 12 })),
    ...(await move(page, { frames: 15, zoomTo: zoom / 2 })),
    ...(await move(page, { frames: 15, zoomTo: zoom })),
  ];
  await page.close();
  await server.close();
  return quantile(times, 0.95);
}

function ours(browser: Browser, labels: number) {
  return withEditor(browser, labels, async (page) => {
    await goTo(page, "Show the whole map");
    await atRest(page);
    const whole = await zoomOf(page);
    const moves: Record<string, number[]> = {
      "pan, whole map": await move(page, { frames: 60, radius: 200 }),
    };
    await goTo(page, `part_${labels / 2}`);
    // A zoom would stop the camera on its way, over an empty part of the map.
    await card(page, `part_${labels / 2}`).waitFor();
    await atRest(page);
    for (const zoom of [1, 0.5, 0.35, 0.2, 0.1, 0.04]) {
      await move(page, { frames: 1, zoomTo: zoom });
      await atRest(page);
      moves[`pan at ${zoom * 100}%`] = await move(page, { frames: 90, radius: 350 });
    }
    await move(page, { frames: 1, zoomTo: whole });
    moves["zoom in"] = await move(page, { frames: 90, zoomTo: 1 });
    moves["zoom out"] = await move(page, { frames: 90, zoomTo: whole });
    const all = Object.values(moves);
    return {
      /** The 95th percentile of all the moves' frames. */
      frameMs: quantile(all.flat(), 0.95),
      longestFrameMs: Math.max(...all.flat()),
      moves: Object.fromEntries(
        Object.entries(moves).map(([name, times]) => [
          name,
          { meanMs: mean(times), longestMs: Math.max(...times) },
        ]),
      ),
    };
  });
}

/**
 * Frame times while panning at each zoom and zooming through them all, beside plain React Flow's.
 */
export function benchPanning({ sizes = [2000, 20_000] } = {}) {
  return withBrowser(async (browser) => {
    const plainFrameMs = await plainReactFlow(browser);
    const byLabels: Record<number, Awaited<ReturnType<typeof ours>>> = {};
    for (const labels of sizes) byLabels[labels] = await ours(browser, labels);
    return { plainFrameMs, byLabels };
  });
}
