import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasEngine, jsonLines, NEEDS_ENGINE, ROOT, renpyRef } from "../support/programs.ts";

const EXAMPLE = join(ROOT, "examples/last-ferry");

async function expectCleanLint(game: string) {
  const { status, stdout } = await renpyRef("lint", game);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^.*lint report.*\s+Statistics:/);
}

async function linesPlayed(game: string, choices: string) {
  const events = jsonLines((await renpyRef("play", game, "--choices", choices)).stdout);
  expect(events.at(-1)).toEqual({ event: "end", reason: "return" });
  return events.flatMap(({ what }) => what ?? []);
}

test("the example has the screens that the preview falls back on", () => {
  expect(readFileSync(join(EXAMPLE, "game/screens.rpy"), "utf8")).toBe(
    readFileSync(join(ROOT, "engine-runtime/script/plain-screens.rpy"), "utf8"),
  );
});

describe.skipIf(!hasEngine)(`in the real engine (${NEEDS_ENGINE})`, () => {
  test("the example lints clean, and its variable decides between two endings", async () => {
    await expectCleanLint(EXAMPLE);
    expect((await linesPlayed(EXAMPLE, "0,0,0")).at(-1)).toContain("The Lantern");
    expect((await linesPlayed(EXAMPLE, "1,0,0")).at(-1)).toContain("The First Boat");
  });
});
