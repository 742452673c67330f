import { expect, test } from "vitest";
import { liveGame } from "../../support/games.ts";
import { isRefused, SYNTAX_CASES } from "../../support/syntax-cases.ts";
import { syntaxErrors, syntaxFindings } from "../../support/syntax-judge.ts";
import { problemsOf } from "./support.ts";

const found = async (files: Record<string, string>) =>
  (await problemsOf(await liveGame(files))).filter(({ code }) => /syntax|empty-block/.test(code));

test.each(SYNTAX_CASES)("%s: %j", async (refusedBy, script) => {
  const lines = script.trimEnd().split("\n");
  const line = lines.findIndex((text) => text.includes("# here")) + 1 || lines.length;
  for (const release of ["8.0.3", "8.3.4", undefined]) {
    const errors = await syntaxErrors(script, release);
    expect(
      errors.map((error) => error.line),
      release,
    ).toEqual(isRefused(refusedBy, release) ? [line] : []);
  }
});

test("a misspelt property comes with the right one, and a fix", async () => {
  expect(await syntaxErrors('screen s():\n    text "a" colour "#fff"\n')).toMatchObject([
    {
      message: '"colour" is not a property of "text". Did you mean color?',
      fixes: [{ old: "colour", insert: "color" }],
    },
  ]);
});

test("an error says which release it holds for, and 7.5 counts as 8.0", async () => {
  const [error] = await syntaxErrors("transform t:\n    xrotate 5\n", "(7, 5, 3)");
  expect(error.message).toContain("This game is for 7.5.3, by script_version.txt.");
  expect(await syntaxErrors("transform t:\n    xrotate 5\n", "(7, 8, 4)")).toEqual([]);
});

test("what only older releases load is a warning in a game that was begun on one", async () => {
  const old = "init python:\n    big = 10L\ntransform t:\n";
  const warnings = [{ severity: "warning" }, { severity: "warning" }];
  expect(await syntaxFindings(old, "(7, 4, 11)")).toMatchObject(warnings);
  for (const sign of ["define config.script_version = (6, 99)", "init python:\n    gui.init(1, 1)"])
    expect(await found({ "options.rpy": sign, "script.rpy": old })).toMatchObject(warnings);
  expect(await found({ "script.rpy": old })).toMatchObject([
    { severity: "error" },
    { severity: "error" },
  ]);
});

test("conflicting properties are an error only in a game that asks for that", async () => {
  expect(await found({ "script.rpy": "transform t:\n    xalign 0 xpos 3\n" })).toEqual([]);
});

test("a screen statement counts only if it is registered early, under any name if that is computed", async () => {
  const using = { "script.rpy": "screen s():\n    dial 3\n" };
  const registering = (header: string, name: string) =>
    found({ ...using, "a.rpy": `${header}:\n    renpy.register_sl_statement(${name})\n` });
  expect(await registering("python early", '"dial"')).toEqual([]);
  expect(await registering("python early", "name")).toEqual([]);
  expect(await registering("python early", '"knob"')).toHaveLength(1);
  expect(await registering("init python", '"dial"')).toHaveLength(1);
});
