// Small games that each use something of a recent release. The first line of each says what is
// right. `tests/tools/try-cases` runs the same folders through the built command.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { checkStory } from "../../analysis/index.ts";
import { openStory } from "../../cli/open-story.ts";
import {
  gameData,
  gameFiles,
  Interpreter,
  Program,
  type Python,
} from "../../engine-runtime/index.ts";
import { newPython } from "../support/python.ts";

const CASES = join(import.meta.dirname, "../fixtures/cases");
let python: Python;

beforeAll(async () => {
  python = await newPython();
});

test.each(readdirSync(CASES))("%s", async (name) => {
  const expected = JSON.parse(readFileSync(join(CASES, name, "expect.json"), "utf8"));
  const opened = await openStory(join(CASES, name));
  const stored = opened.assets.map((path) => ({
    path,
    read: () => opened.readAsset(path),
    open: () => opened.openAsset(path),
  }));
  const files = await gameFiles(stored, expect.fail);

  const problems = await checkStory({
    ...opened,
    measure: async () => undefined,
    readText: async () => undefined,
    listArchive: async () => [...files.keys()],
  });
  const serious = problems.filter(
    ({ code, severity }) => severity === "error" || code.startsWith("undefined"),
  );
  expect(serious.map(({ message }) => message)).toEqual([]);

  const program = new Program(opened.story);
  const interpreter = new Interpreter(python, program, await gameData(files));
  interpreter.newGame(0, null, program.label("start"));
  const events = [];
  interpreter.run({
    ask(event) {
      events.push(event);
      return /^(menu|screen)$/.test(event.event) ? { pick: 0 } : null;
    },
  });
  expect(events.filter(({ event }) => event === "error")).toEqual([]);
  expect([...interpreter.notices.keys()]).toEqual([]);
  expect(interpreter.event).toEqual({ event: "end", reason: "return" });
  const lines = events.filter(({ event }) => event === "say");
  const says: string[] = expected.says ?? [];
  expect(lines.map(({ what }) => what).filter((what) => says.includes(what))).toEqual(says);
  if (expected.images) expect(lines.at(-1).images).toEqual(expected.images);
});
