import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  forkline,
  hasEngine,
  hasEngine83,
  jsonLines,
  NEEDS_ENGINE,
  NEEDS_ENGINE_83,
  ROOT,
  renpyRef,
  renpyRef83,
} from "../support/programs.ts";
import { newFolder } from "../support/server.ts";

const CLEAN_LINT = /^.*lint report.*\s+Statistics:/;

async function made(...flags: string[]) {
  const folder = newFolder();
  const { status, stderr } = await forkline("new", folder, ...flags);
  expect(status, stderr).toBe(0);
  return folder;
}

test("a new game's endings are all found, with nothing left untried and no notice", async () => {
  const { status, stdout, stderr } = await forkline(
    "explore",
    await made("--shape", "routes"),
    "--json",
  );
  const { complete, endings, unreached } = JSON.parse(stdout);
  expect({ status, stderr, complete, unreached }).toEqual({
    status: 0,
    stderr: "",
    complete: true,
    unreached: [],
  });
  expect(endings.map(({ label }) => label).sort()).toEqual([
    "ending_alone",
    "ending_ash",
    "ending_robin",
  ]);
});

test("a language that needs a font says which, and a font that is given is used", async () => {
  const { stderr } = await forkline("new", newFolder(), "--language", "ja", "--size", "640x360");
  expect(stderr).toContain("Noto Sans JP");
  const font = join(ROOT, "node_modules/dejavu-fonts-ttf/ttf/DejaVuSerif.ttf");
  const game = join(await made("--font", font, "--size", "640x360"), "game");
  expect(readFileSync(join(game, "gui.rpy"), "utf8")).toContain('"fonts/DejaVuSerif.ttf"');
  expect(existsSync(join(game, "fonts/DejaVuSerif.ttf"))).toBe(true);
});

test("a wrong size, a file that is no font and a folder with a game in it are refused", async () => {
  const taken = await made("--size", "640x360");
  for (const [call, words] of [
    [[newFolder(), "--size", "19x10"], "The size must be"],
    [[newFolder(), "--font", join(ROOT, "LICENSE")], "is not a font"],
    [[taken], "already holds files"],
  ] as const) {
    const { status, stderr } = await forkline("new", ...call);
    expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
  }
});

describe("the real engine", () => {
  test.skipIf(!hasEngine)(
    `8.0.3 lints and plays it, whatever its name (${NEEDS_ENGINE})`,
    async () => {
      const game = await made("--title", '"untitled" $& [1] {b} <<font>> \\ 100% 夜');
      expect((await renpyRef("lint", game)).stdout).toMatch(CLEAN_LINT);
      expect(jsonLines((await renpyRef("play", game)).stdout)).toMatchObject([
        { what: "Your story begins here." },
        { event: "end", reason: "return" },
      ]);
    },
  );

  test.skipIf(!hasEngine83)(
    `8.3.4 lints an upright one in Russian (${NEEDS_ENGINE_83})`,
    async () => {
      const game = await made("--size", "720x1280", "--language", "ru", "--shape", "hub");
      const { stdout } = await renpyRef83("lint", game);
      // Debian's Python warns of the engine's own scripts.
      expect(stdout.replace(/Python Warnings:(\s+renpy\/common\/.*\n.*)+/, "")).toMatch(CLEAN_LINT);
    },
  );
});
