import { expect, test } from "vitest";
import {
  applyFix,
  checkSettings,
  ignoreProblem,
  setCheckEnabled,
  setNamingPattern,
} from "../../../analysis/index.ts";
import { runCommand } from "../../../codegen/index.ts";
import { codecOf } from "../../../importer/index.ts";
import { liveGame, scriptText } from "../../support/games.ts";
import { problemsOf } from "./support.ts";

const HEAD =
  'define eve = Character("Eve")\ndefault trust = 0\n\nlabel start:\n    eve "[trust]"\n';
const around = (line: string) => `${HEAD}    ${line}\n    return\n`;

test.each([
  [around("jump strat"), "Change to start", "    jump start\n"],
  [around("jump cellar"), "Create the label cellar", "label cellar:\n"],
  [around('"[Trust]"'), "Change to trust", '    "[trust]"\n    return'],
  [around("$ trust = gold > 1"), "Add default gold = 0", "default trust = 0\ndefault gold = 0\n"],
  [
    around("$ trust = met = True\n    $ trust = met"),
    "Add default met = False",
    "default met = False\n",
  ],
  [
    around('old_man "Hi"'),
    "Add the character old_man",
    'define old_man = Character(_("Old man"))\n',
  ],
  [around('Eve "Hi"'), "Change to eve", '    eve "Hi"\n'],
  [around("scene bg pier"), "Add a placeholder image", "image bg pier = Placeholder()\n"],
  [around('"{b}a{/i}"'), "Change to {/b}", '"{b}a{/b}"'],
  [around('"{b}{i}a"'), "Add {/i}{/b}", '"{b}{i}a{/i}{/b}"'],
  [around('"[stage whisper]"'), "Show the bracket", '"[[stage whisper]"'],
  [around('"a{w=0,5}"'), "Change to {w=0.5}", '"a{w=0.5}"'],
  [around('"5% off"'), "Write %%", '"5%% off"'],
  [around('return\n    "Dead."'), "Delete this statement", "    return\n    return\n"],
  [HEAD.trimEnd(), "Add return", '"[trust]"\n    return'],
  [
    around('if trust:\n\t\t"A\ttab"\t# b\tc'),
    "Replace tabs with spaces",
    '\n        "A\ttab"    # b\tc\n',
  ],
  [codecOf("windows-1252").encode(around('"Où est le café ?"')), "Save as UTF-8", "Où est le café"],
])("fix %#: %s", async (script, title, result) => {
  const live = await liveGame({ "script.rpy": script });
  const problem = (await problemsOf(live)).find(({ fixes }) =>
    fixes.some((fix) => fix.title === title),
  );
  runCommand(live, (draft) =>
    applyFix(
      draft,
      problem.fixes.find((fix) => fix.title === title),
    ),
  );
  expect(scriptText(live)).toContain(result);
  expect((await problemsOf(live)).map(({ code }) => code)).not.toContain(problem.code);
});

async function titlesFor(script: string, code: string) {
  const problems = await problemsOf(await liveGame({ "script.rpy": script }));
  expect(problems.map((problem) => problem.code)).toContain(code);
  const fixes = problems.flatMap((problem) => (problem.code === code ? problem.fixes : []));
  return [...new Set(fixes.map(({ title }) => title))];
}

test.each([
  ['$ bag.append("rope")', ["[]"]],
  ['if "rope" in bag:\n        $ bag.add("oil")', ["set()"]],
  ['$ bag["rope"] = 1', ["{}"]],
  ["$ bag += 1", ["0"]],
  ['$ bag += "!"', ['""']],
  ['$ bag += ["rope"]', ["[]"]],
  ['if bag == "full":\n        pass', ['""']],
  ["if not bag:\n        pass", ["False"]],
  ["if bag:\n        $ bag.append(1)", ["[]"]],
  ['$ bag.remove("rope")', ["[]", "set()"]],
  ['"[bag]"', ['""', "0", "False", "[]"]],
  ["$ bag.open()", []],
  ["$ bag()", []],
])("the default that is offered for %j suits that use", async (line, values) => {
  expect(await titlesFor(around(line), "undefined-variable")).toEqual(
    values.map((value) => `Add default bag = ${value}`),
  );
});

test("a story variable is not respelled as one of the engine's names", async () => {
  const titles = await titlesFor(around("if tile > 1:\n        pass"), "undefined-variable");
  expect(titles).toEqual(["Add default tile = 0"]);
});

test("respelling makes no second default", async () => {
  expect(await titlesFor(`default trsut = 1\n${around("pass")}`, "unused-variable")).toEqual([]);
});

test("a slip in a short speaker's name is respelled before a character is added", async () => {
  const script = `define e = Character("Ed")\n${around('ee "Hi"')}`;
  expect(await titlesFor(script, "undefined-character")).toEqual([
    "Change to e",
    "Add the character ee",
  ]);
});

test("no character is added under one of the engine's names", async () => {
  expect(await titlesFor(around('director "Cut!"'), "undefined-character")).toEqual([]);
});

test("a default is not added twice by two problems' fixes", async () => {
  const live = await liveGame({ "script.rpy": around("$ gold += 1\n    $ gold += 2") });
  const [first, second] = (await problemsOf(live)).map(({ fixes }) => fixes[0]);
  runCommand(live, (draft) => applyFix(draft, first));
  expect(() => runCommand(live, (draft) => applyFix(draft, second))).toThrow(/has been declared/);
});

test("a fix for text that has changed since is refused", async () => {
  const live = await liveGame({ "script.rpy": around("jump strat") });
  const [{ fixes }] = await problemsOf(live);
  live.project.scripts().get("script.rpy")[1].text.insert(0, "# Note\n");
  expect(() => runCommand(live, (draft) => applyFix(draft, fixes[0]))).toThrow(/has changed/);
});

test("ignoring writes a comment on the line, or a setting for a file", async () => {
  const live = await liveGame({ "script.rpy": around('bo "{x}"'), "images/a b.png": "" });
  for (let count = 3; count > 0; count--) {
    const problems = await problemsOf(live);
    expect(problems).toHaveLength(count);
    runCommand(live, (draft) => ignoreProblem(draft, problems[0]));
  }
  expect(await problemsOf(live)).toEqual([]);
  expect(scriptText(live)).toContain(
    'bo "{x}"  # forkline: ignore text-tag, undefined-character\n',
  );
  expect(scriptText(live, "forkline.rpy")).toContain(
    "# forkline: disable unused-image in images/a b.png\n",
  );
});

test("settings are changed where they are written", async () => {
  const live = await liveGame({
    "script.rpy": `# forkline: disable tab, naming\n${around("pass")}`,
  });
  runCommand(live, (draft) => setCheckEnabled(draft, "tab", true));
  runCommand(live, (draft) => setCheckEnabled(draft, "text-tag", false));
  for (const style of ["camelCase", "snake_case"])
    runCommand(live, (draft) => setNamingPattern(draft, "labels", style));
  expect([...checkSettings(live.story).disabled].sort()).toEqual(["naming", "text-tag"]);
  expect(scriptText(live, "forkline.rpy").match(/names.*/g)).toEqual(["names labels snake_case"]);
  expect(() => runCommand(live, (draft) => setNamingPattern(draft, "labels", "("))).toThrow(
    /not a regular expression/,
  );
});
