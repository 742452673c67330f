import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { newGame } from "../../codegen/index.ts";
import {
  hasEngine,
  jsonLines,
  NEEDS_ENGINE,
  ROOT,
  renpyRef,
  scratchFolder,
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

  test("a new game lints clean and plays, whatever its name", async () => {
    const game = join(scratchFolder(), "game");
    mkdirSync(game);
    for (const [path, text] of Object.entries(
      await newGame({ title: '"untitled" $& [1] {b} \\ 100% 夜' }),
    ))
      writeFileSync(join(game, path), text);
    await expectCleanLint(game);
    expect(await linesPlayed(game, "")).toEqual(["Your story begins here."]);
  });
});
