import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { ROOT } from "./programs.ts";
import { linesOf } from "./screenplay.ts";

/**
 * The gzipped size of the scripts that a page has run by the time its first line can be edited.
 * Workers load later.
 */
export async function firstLoadKb(page: Page) {
  await linesOf(page).first().waitFor();
  const paths = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => new URL(name).pathname),
  );
  const scripts = new Set(
    paths.filter((path) => /^\/assets\/.*\.js$/.test(path) && !path.includes("worker")),
  );
  return (
    [...scripts].reduce(
      (sum, path) => sum + gzipSync(readFileSync(join(ROOT, "dist/editor", path))).length,
      0,
    ) / 1000
  );
}
