import { join } from "node:path";
import { expect, test } from "vitest";
import { gameFolder } from "../support/games.ts";
import { forkline, scratchFolder } from "../support/programs.ts";

const game = gameFolder({
  "script.rpy":
    'label start:\n    nvl clear\n    "A clean page."\n    return\ntransform t:\n    xrotate 5\n',
  "script_version.txt": "(8, 5, 3)",
});

async function idOf(...args: string[]) {
  const { stdout } = await forkline("graph", ...args, "--format", "json");
  return JSON.parse(stdout).dialogue[0].id;
}

test("the version file decides the ids of a folder and of a .forkline file, and --renpy overrides it", async () => {
  const bundle = join(scratchFolder(), "story.forkline");
  await forkline("import", game, bundle);
  expect(await idOf(game)).toBe("start_3caacae9");
  expect(await idOf(bundle)).toBe("start_3caacae9");
  expect(await idOf(bundle, "--renpy", "8.3.4")).not.toBe("start_3caacae9");
});

test("translations says which ids it went by", async () => {
  expect((await forkline("translations", game)).stderr).toContain(
    "as in Ren'Py 8.5.1 and later, going by script_version.txt (8.5.3).",
  );
});

test("check judges syntax by --renpy, which has to be a release", async () => {
  expect((await forkline("check", game)).status).toBe(0);
  expect(await forkline("check", game, "--renpy", "8.0.3")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('"xrotate" needs a newer'),
  });
  expect((await forkline("check", game, "--renpy", "new")).status).toBe(2);
});
