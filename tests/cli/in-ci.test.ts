import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderOf, gameFolder } from "../support/games.ts";
import { forkline, scratchFolder } from "../support/programs.ts";

const STORY = `label start:
    menu:
        "Left":
            return
label attic:
    return
`;

const routesFile = (routes: object[]) =>
  join(folderOf({ "routes.json": JSON.stringify({ forklineRoutes: 1, routes }) }), "routes.json");

test("a syntax error off the played route fails a replay, since the engine would not start", async () => {
  const game = gameFolder({ "script.rpy": STORY, "other.rpy": "label other:\n    jump\n" });
  expect(
    await forkline("replay", game, routesFile([{ name: "kept", picks: ["Left"] }])),
  ).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("0 failed"),
    stderr: expect.stringContaining("other.rpy:2: error"),
  });
});

test("a route that fails says where", async () => {
  const game = gameFolder({ "script.rpy": STORY });
  expect(
    (await forkline("replay", game, routesFile([{ name: "lost", picks: ["Right"] }]))).stdout,
  ).toContain(
    'FAILED  lost: "Right" cannot be picked, where the choices are ["Left"] (script.rpy:2).',
  );
});

test("explore fails on what --fail-on names, and saves into a new folder", async () => {
  const game = gameFolder({ "script.rpy": STORY });
  const saved = join(scratchFolder(), "tests/routes.json");
  expect(
    (await forkline("explore", game, "--fail-on", "dead-end,partial", "--save", saved)).status,
  ).toBe(0);
  expect(JSON.parse(readFileSync(saved, "utf8")).routes).toMatchObject([
    { picks: ["Left"], ending: "start" },
  ]);
  expect(await forkline("explore", game, "--fail-on", "unreached")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("unreached label: attic"),
  });
});

test.concurrent.each([
  ["no routes file", () => ["replay", ".", "nothing.json"], /no file at nothing\.json/],
  ["a routes file with no route", () => ["replay", ".", routesFile([])], /no route to play/],
  ["a folder to save routes as", () => ["explore", ".", "--save", scratchFolder()], /is a folder/],
  ["an unknown finding", () => ["explore", ".", "--fail-on", "all"], /dead-end,unreached,partial/],
  [
    "a mistyped check",
    () => ["check", ".", "--disable", "unused-imag"],
    /Did you mean unused-image\?/,
  ],
  [
    "a file where a folder must be",
    () => ["export", gameFolder({ "script.rpy": STORY }), routesFile([])],
    /^forkline: \S+: not a directory\.\n$/,
  ],
])("%s is refused with its cause", async (_, call, cause) => {
  expect(await forkline(...call())).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(cause),
  });
});
