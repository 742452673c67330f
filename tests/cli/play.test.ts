import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  conform,
  FORKLINE,
  forkline,
  hasEngine,
  jsonLines,
  NEEDS_ENGINE,
  run,
  STORIES,
  scratchFolder,
  THE_QUESTION,
  TUTORIAL,
} from "../support/programs.ts";

const story = (name: string) => join(STORIES, name);

function edited(name: string, old: string, text: string) {
  const folder = scratchFolder();
  cpSync(story(name), folder, { recursive: true });
  const script = join(folder, "game/script.rpy");
  writeFileSync(script, readFileSync(script, "utf8").replace(old, text));
  return folder;
}

describe.skipIf(!hasEngine).concurrent(`against the real engine (${NEEDS_ENGINE})`, () => {
  test.each([
    ...["flow", "text", "python", "screens", "statements"].map(story),
    THE_QUESTION,
    TUTORIAL,
  ])("%s plays alike", async (game) => {
    const { status, stdout } = await conform("play", game, "--runs", "1");
    expect(stdout).toContain("100.00% agree");
    expect(status).toBe(0);
  });

  test.each([
    ["vault", () => story("routes")],
    [
      "vault",
      () =>
        edited(
          "routes",
          'len(dial) < 4:\n        jump turn\n    if dial == list("RLLR")',
          'len(dial) < 8:\n        jump turn\n    if dial == list("RLLRRLRL")',
        ),
    ],
    ["marry", () => THE_QUESTION],
  ])("--from %s shows what the engine shows after the same route", async (label, game) => {
    expect((await conform("from", game(), label)).stdout).toContain("100.00% agree");
  });

  test("--language plays a translation", async () => {
    const [first] = jsonLines(
      (await forkline("play", THE_QUESTION, "--json", "--language", "french", "--steps", "1"))
        .stdout,
    );
    expect(first.what).toMatch(/^Je réalise|^C.est/);
  });
});

test("--from reports that no route exists, and plays the label anyway", async () => {
  const events = jsonLines(
    (await forkline("play", story("routes"), "--json", "--from", "ghost")).stdout,
  );
  expect(events).toMatchObject([
    { event: "route", found: false, reason: "none" },
    { what: "Nobody is this rich.", images: ["bg hall", "guard awake"] },
    { event: "end" },
  ]);
});

test("an error gives its place and the status 1, and a pick that does not exist the status 2", async () => {
  const failed = await forkline("play", story("routes"), "--json");
  expect(jsonLines(failed.stdout).at(-1)).toMatchObject({
    event: "error",
    file: "script.rpy",
    line: 30,
  });
  expect(failed.status).toBe(1);
  expect(await forkline("play", story("routes"), "--json", "--choices", "5")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("from 0 to 1"),
  });
});

test("in the terminal it asks for picks and text, and asks again after a wrong one", async () => {
  const { stdout } = await run(process.execPath, [FORKLINE, "play", story("python")], {
    input: "Io\n9\n1\n1\n",
  });
  expect(stdout).toContain("Type a number from 0 to 2.");
  expect(stdout).toContain("Clerk: Io leaves with oil and 4 coins.");
});

test("explore finds the endings, the unreached label and the error, and its saved routes guard them", async () => {
  const routes = join(scratchFolder(), "routes.json");
  const { status, stdout } = await forkline("explore", story("routes"), "--json", "--save", routes);
  const report = JSON.parse(stdout);
  expect(report).toMatchObject({
    complete: true,
    unreached: ["ghost"],
    errors: [{ line: 30, choices: [0, 0, 0, 0, 0] }],
  });
  expect(Object.fromEntries(report.endings.map(({ label, choices }) => [label, choices]))).toEqual({
    vault: [0, 1, 0, 0, 1],
    caught: expect.any(Array),
  });
  expect(status).toBe(1);
  const broken = await forkline("replay", edited("routes", "RLLR", "RRRL"), routes);
  expect(broken.stdout).toMatch(/ok {6}caught[\s\S]*1 failed/);
  expect(broken).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("without reaching vault"),
  });
});

test.each([
  ["routes", ["--budget", "5"], ["budget"]],
  ["python", [], ["input", "chance", "playthroughs"]],
])("explore does not call its search of %s %j complete", async (name, flags, limits) => {
  expect(
    JSON.parse((await forkline("explore", story(name), "--json", ...flags)).stdout),
  ).toMatchObject({
    complete: false,
    limits,
  });
});
