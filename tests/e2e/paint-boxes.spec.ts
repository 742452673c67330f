import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { transformWithOxc } from "vite";
import { ROOT } from "../support/programs.ts";

test("very many boxes at once give the same pixels as a few at a time, at the canvas's edges too", async ({
  page,
}) => {
  const file = join(ROOT, "editor/canvas/view/paint-boxes.ts");
  const { code } = await transformWithOxc(readFileSync(file, "utf8"), file);
  const [atOnce, inParts, none] = await page.evaluate(
    async (url) => {
      const { paintBoxes } = await import(url);
      const region = { x: 0, y: 0, width: 40_000, height: 30_000, zoom: 0.01 };
      const boxes = Array.from({ length: 8000 }, (_, at) => ({
        x: ((at * 7919) % 41_000) - 500,
        y: ((at * 104_729) % 31_000) - 500,
        width: 240,
        height: at % 200,
      }));
      return [[boxes], [boxes.slice(0, 4000), boxes.slice(4000)], []].map((parts) => {
        const pen = Object.assign(document.createElement("canvas"), {
          width: 400,
          height: 300,
        }).getContext("2d");
        for (const part of parts) paintBoxes(pen, region, part, "rgb(20 90 200)");
        return pen.canvas.toDataURL();
      });
    },
    `data:text/javascript,${encodeURIComponent(code)}`,
  );
  expect(atOnce).not.toBe(none);
  expect(atOnce).toBe(inParts);
});
