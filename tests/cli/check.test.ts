import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CHECKS } from "../../analysis/index.ts";
import { gameFolder } from "../support/games.ts";
import {
  conform,
  forkline,
  hasEngine,
  NEEDS_ENGINE,
  ROOT,
  STORIES,
  THE_QUESTION,
  TUTORIAL,
} from "../support/programs.ts";
import { rpaOf } from "../support/rpa.ts";

test.concurrent("every planted fault is found, and no other error", async () => {
  expect((await conform("check", join(STORIES, "faults"))).stdout).toContain("faults: 16/16");
});

test.concurrent("the status is 1 for errors, or for what --fail-on names", async () => {
  const routes = join(STORIES, "routes");
  const calls = [
    [join(STORIES, "faults")],
    [routes],
    [routes, "--fail-on", "warning"],
    [
      routes,
      "--fail-on",
      "warning",
      "--disable",
      "unused-variable,impossible-branch,impossible-ending",
    ],
    [routes, "--disable", "typo"],
  ];
  const results = await Promise.all(calls.map((call) => forkline("check", ...call)));
  expect(results.map(({ status }) => status)).toEqual([1, 0, 1, 0, 2]);
  expect(results[0].stdout).toContain(
    "script.rpy:21: error: There is no label named epilog. Did you mean epilogue? [missing-label]",
  );
});

test.concurrent.each([
  ["pictures", {}, ["missing-image error", "missing-label error"]],
  ["scripts", { "more.rpyc": "" }, ["missing-label hint"]],
])("an archive of %s is looked into", async (_, more, expected) => {
  const game = gameFolder({
    "script.rpy": "label start:\n    scene bg packed\n    scene bg lost\n    jump elsewhere\n",
    "data.rpa": rpaOf({ "images/bg packed.png": "", "images/spare.png": "", ...more }),
  });
  const { problems } = JSON.parse((await forkline("check", game, "--json")).stdout);
  expect(problems.map(({ code, severity }) => `${code} ${severity}`)).toEqual(expected);
});

test.skipIf(!hasEngine).each([THE_QUESTION, TUTORIAL])(
  `%s has no error (${NEEDS_ENGINE})`,
  async (game) => {
    const { status, stdout } = await forkline("check", game, "--json");
    expect(JSON.parse(stdout).problems.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(status).toBe(0);
  },
);

test("the manual describes every check", () => {
  const manual = readFileSync(join(ROOT, "docs/checks.md"), "utf8");
  expect(Object.keys(CHECKS).filter((code) => !manual.includes(`\`${code}\``))).toEqual([]);
});
