import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { ROOT } from "../support/programs.ts";
import { expect, test } from "./support/index.ts";
import { playFromHere } from "./support/preview.ts";
import { silence } from "./support/silence.ts";

const SCRIPT = readFileSync(join(ROOT, "tests/fixtures/stage-controls.rpy"), "utf8");

/** The stage as a player meets it, in the game's own 800×600 pixels. */
function stageIn(page: Page) {
  const element = page.getByRole("group", { name: "Stage" });
  const point = async (x: number, y: number) => {
    const box = await element.boundingBox();
    await page.mouse.move(box.x + (x / 800) * box.width, box.y + (y / 600) * box.height, {
      steps: 2,
    });
  };
  const colorAt = (x: number, y: number) =>
    element.locator("canvas").evaluate(
      (canvas, [across, down]) => {
        const pen = new OffscreenCanvas(1, 1).getContext("2d");
        pen.drawImage(
          canvas,
          (across / 800) * canvas.width,
          (down / 600) * canvas.height,
          1,
          1,
          0,
          0,
          1,
          1,
        );
        return `#${[...pen.getImageData(0, 0, 1, 1).data]
          .slice(0, 3)
          .map((part) => Math.round(part / 17).toString(16))
          .join("")}`;
      },
      [x, y],
    );
  return {
    element,
    point,
    colorAt,
    shows: (text: string) => expect(element).toContainText(text),
    expectColor: (x: number, y: number) => expect.poll(() => colorAt(x, y)),
    async click(x: number, y: number) {
      await point(x, y);
      await page.mouse.down();
      await page.mouse.up();
    },
  };
}

test("screens answer the pointer and the keyboard, and lines have links, marks, sound and motion @long", async ({
  open,
  page,
}) => {
  await page.addInitScript(() => {
    const { play } = HTMLMediaElement.prototype;
    globalThis.played = new Set();
    HTMLMediaElement.prototype.play = function () {
      globalThis.played.add(this);
      return play.call(this);
    };
  });
  await open({ "script.rpy": SCRIPT, "audio/tide.wav": silence(10) });
  await playFromHere(page);
  const stage = stageIn(page);
  const next = () => stage.element.press("n");

  await test.step("a mouse area, a hot bar, keys, a tooltip and showif", async () => {
    await stage.shows("outside, heat 0, key none");
    await stage.point(50, 50);
    await stage.shows("inside");
    await stage.expectColor(750, 50).toBe("#0f0");
    await stage.click(400, 220);
    await stage.shows("outside, heat 5");
    await stage.expectColor(750, 50).toBe("#000");
    await stage.element.press("Control+e");
    await stage.shows("key held");
    await stage.element.press("e");
    await stage.shows("key plain");
    await stage.point(150, 420);
    await stage.expectColor(110, 470).toBe("#ff0");
    await stage.expectColor(150, 420).toBe("#f0f");
    await stage.click(150, 420);
  });

  await test.step("a drag follows the pointer by its handle, and is dropped", async () => {
    await stage.shows("Drag");
    await stage.point(10, 10);
    await page.mouse.down();
    await stage.point(310, 310);
    await stage.expectColor(380, 380).toBe("#f00");
    await stage.point(510, 310);
    await page.mouse.up();
    await stage.shows("key in lock");
    await next();
  });

  await test.step("a viewport scrolls at its edge and by key", async () => {
    await stage.expectColor(400, 300).toBe("#f00");
    await stage.point(790, 300);
    await stage.expectColor(400, 300).toBe("#00f");
    await stage.point(400, 300);
    await stage.element.press("PageDown");
    await stage.expectColor(400, 300).toBe("#0f0");
    await stage.element.press("e");
  });

  await test.step("a line has its mark, its music and its links", async () => {
    await stage.shows("Read the tides or turn back.");
    await stage.expectColor(790, 10).toBe("#0ff");
    const music = () =>
      page.evaluate(() => [...globalThis.played].map(({ paused, volume }) => [paused, volume]));
    await expect.poll(music).toEqual([[false, 0.5]]);
    await stage.element.getByRole("button", { name: "the tides" }).click({ force: true });
    await expect(page.getByText("The game asks to open https://example.org/tides")).toBeVisible();
    await stage.element.getByRole("button", { name: "turn back" }).press("Enter");
    await stage.shows("Turned.");
    await expect.poll(music).toEqual([[true, 0]]);
    await next();
  });

  await test.step("a transition on one layer plays under the next line", async () => {
    await stage.shows("Wiping.");
    await stage.expectColor(2, 100).toBe("#00f");
    expect(await stage.colorAt(798, 100)).toBe("#f00");
    await next();
  });

  await test.step("an image in ATL changes with its own transition", async () => {
    await stage.shows("Turning.");
    await stage.expectColor(2, 100).toBe("#0f0");
    expect(await stage.colorAt(798, 100)).toBe("#fff");
  });
});
