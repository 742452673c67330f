import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { gameFolder } from "../support/games.ts";
import { forkline, jsonLines, ROOT, run, scratchFolder } from "../support/programs.ts";

test("10,000 runs come within 0.02 of every ending's true share", async () => {
  const game = scratchFolder();
  await run(join(ROOT, "tests/tools/make-gates"), ["2", game]);
  const answers = JSON.parse(readFileSync(join(game, "answers.json"), "utf8"));
  const { status, stdout } = await forkline("simulate", game, "--runs", "10000", "--json");
  const odds = JSON.parse(stdout);
  expect([status, odds.runs, odds.errors]).toEqual([0, 10_000, []]);
  expect(odds.played).toBeLessThan(100);
  for (const [label, { share }] of Object.entries(answers.endings)) {
    const found = odds.endings.find((ending) => ending.label === label)?.share ?? 0;
    expect(Math.abs(found - share), label).toBeLessThan(0.02);
  }
  for (const [name, [min, max]] of Object.entries(answers.finale)) {
    expect(odds.scores[name].min).toBeGreaterThanOrEqual(min);
    expect(odds.scores[name].max).toBeLessThanOrEqual(max);
  }
});

test("an error gives status 1, and choices that lead to it", async () => {
  const game = gameFolder({
    "script.rpy":
      'label start:\n    menu:\n        "Stay":\n            return\n        "Go":\n            jump nowhere\n',
  });
  const [{ status, stdout }, none] = await Promise.all([
    forkline("simulate", game, "--runs", "20", "--json"),
    forkline("simulate", game, "--runs", "0"),
  ]);
  expect([status, none.status]).toEqual([1, 2]);
  const [error] = JSON.parse(stdout).errors;
  expect(error).toMatchObject({ file: "script.rpy", line: 6, choices: [1] });
  const played = await forkline("play", game, "--json", "--choices", `${error.choices}`);
  expect(jsonLines(played.stdout).at(-1)).toMatchObject({ event: "error", line: 6 });
});
