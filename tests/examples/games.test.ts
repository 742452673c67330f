import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { gameFolder } from "../support/games.ts";
import {
  forkline,
  hasEngine,
  jsonLines,
  NEEDS_ENGINE,
  ROOT,
  renpyRef,
} from "../support/programs.ts";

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

test("nothing in the example keeps check from looking for what no player can reach", async () => {
  expect(await forkline("check", EXAMPLE)).toMatchObject({ status: 0, stderr: "" });
});

describe.skipIf(!hasEngine)(`in the real engine (${NEEDS_ENGINE})`, () => {
  test("the screens that the preview falls back on lint clean", async () => {
    const screens = readFileSync(join(ROOT, "engine-runtime/script/plain-screens.rpy"));
    await expectCleanLint(gameFolder({ "screens.rpy": screens }, EXAMPLE));
  });

  test("the example lints clean, and its variable decides between two endings", async () => {
    await expectCleanLint(EXAMPLE);
    expect((await linesPlayed(EXAMPLE, "0,0,0")).at(-1)).toContain("The Lantern");
    expect((await linesPlayed(EXAMPLE, "1,0,0")).at(-1)).toContain("The First Boat");
  });
});
