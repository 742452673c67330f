import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseScript, StoryReader, spliceBetween } from "../../importer/index.ts";
import { reworded } from "../../importer/parser/reworded.ts";
import { ROOT } from "../support/programs.ts";
import { seededRandom } from "../support/random-commands.ts";

const SCRIPT = `label start(x=1):
    a glad "One \\"two\\"." with fade # Three
    'Four.'
    "Five" "Six"
    a r"Seven"
    a """
    Eight.

    Nine.
    """
    menu named:
        "Ten" if x:
            while x:
                "Eleven"
            call other from back
        a "Twelve"
        "Thirteen" (2):
            jump .on
    if x:
        "Fourteen"
    else:
        show a at left:
            xpos 1
        "Fifteen
         sixteen"
    python:
        x = "Seventeen"
label .on:
    "Eighteen"`;
const KEYS = [
  "a",
  "é",
  " ",
  "  ",
  '"',
  "'",
  "\\",
  '\\"',
  "\\n",
  "\n",
  "\t",
  "#",
  "%",
  "__x",
  "😀",
  "",
];
const FERRY = readFileSync(join(ROOT, "examples/last-ferry/game/script.rpy"), "utf8");

test.each([
  ["every kind of line", SCRIPT, 2000],
  ["the example", FERRY, 150],
])("a keystroke in %s gives the tree that a fresh parse does", (_, before, runs) => {
  const random = seededRandom(1);
  const { statements, problems } = parseScript(before);
  expect(problems).toEqual([]);
  let quick = 0;
  for (let run = 0; run < runs * Number(process.env.FUZZ ?? 1); run++) {
    const at = Math.floor(random() * before.length);
    const key = KEYS[Math.floor(random() * KEYS.length)];
    const after = before.slice(0, at) + key + before.slice(at + Math.floor(random() ** 3 * 5));
    const tree = reworded(statements, before, after, spliceBetween(before, after));
    if (!tree) continue;
    quick++;
    const fresh = parseScript(after);
    expect([tree, []], after).toEqual([fresh.statements, fresh.problems]);
  }
  expect(quick).toBeGreaterThan(runs / 20);
});

test("typing in a long label keeps the statements above it, and moves those below", () => {
  const before = `label start:\n${'    "A line."\n'.repeat(300)}    "Here."\n    return\n`;
  const read = (reader: StoryReader, text: string) =>
    reader.read(new Map([["script.rpy", [{ id: "one", text }]]])).sections.get("one");
  const reader = new StoryReader();
  const old = read(reader, before);
  const after = before.replace("Here", "Here and now");
  const section = read(reader, after);
  expect(section).toEqual(read(new StoryReader(), after));
  expect(section.statements[0].block[0]).toBe(old.statements[0].block[0]);
});

test("typing, deleting and retyping a registration changes how other sections are read", () => {
  const reader = new StoryReader();
  const without = "python early:\n    pass\n";
  const registering = 'python early:\n    renpy.register_statement("timed", block="script")\n';
  const sections = [
    { id: "early", text: without },
    { id: "start", text: "label start:\n    timed 3:\n        jump start\n" },
  ];
  let story = reader.read(new Map([["script.rpy", sections]]));
  const kinds = [registering, without, registering, without].map((text) => {
    story = reader.revise(story, new Map([["early", text]]));
    return story.sections.get("start").statements[0].block[0].kind === "custom";
  });
  expect(kinds).toEqual([true, false, true, false]);
});
