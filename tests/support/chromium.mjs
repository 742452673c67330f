import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
];

/**
 * The path of a Chromium: the one in FORKLINE_CHROMIUM, one on PATH, or one that Playwright has
 * installed.
 */
export async function findChromium() {
  const { FORKLINE_CHROMIUM: chosen, PATH: folders = "" } = process.env;
  if (chosen && !existsSync(chosen))
    throw new Error(`FORKLINE_CHROMIUM names ${chosen}, which does not exist.`);
  const onPath = NAMES.flatMap((name) =>
    folders.split(delimiter).map((folder) => join(folder, name)),
  );
  const { chromium } = await import("@playwright/test");
  return chosen || [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

export const CHROMIUM_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];
