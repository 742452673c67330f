import { expect, test } from "vitest";
import { buildFlow, labelGraph } from "../../graph-model/index.ts";
import { readScripts } from "../../importer/index.ts";

/** The labels that `start` leads to, when it runs one line below some declarations. */
function targetsOf(declarations: string, line: string) {
  const labels = ["attic", "cellar"].map((name) => `label ${name}:\n    return\n`).join("");
  const script = `${declarations}\nlabel start:\n    ${line}\n    return\n${labels}`;
  const story = readScripts([["script.rpy", script]]);
  const { edges } = labelGraph(story, buildFlow(story));
  return [...new Set(edges.filter(({ from }) => from === "start").map(({ to }) => to))].sort();
}

const button = (action: string) => `screen room():\n    textbutton "Go" action ${action}`;
const python = (...lines: string[]) => `init python:\n    ${lines.join("\n    ")}`;
const ROOM = python("class Room:", "    def enter(self):", '        renpy.jump("cellar")');

test.each([
  ["", '$ later = Jump("cellar")'],
  ["", '$ exits = {"down": [Call("cellar")]}'],
  ["", '$ later = lambda: renpy.jump("cellar")'],
  ["", '$ later = Function(renpy.jump, "cellar")'],
  ["", '$ exits.append(Jump("cellar"))'],
  ["", '$ Jump("cellar")'],
  [python("def way():", '    return Jump("cellar")'), "$ later = way()"],
  [ROOM, "$ room = Room()"],
  [`${button("Return()")}\n    $ unused = 1`, "call screen room"],
])("an action that is only built leads nowhere: %j, %s", (declarations, line) => {
  expect(targetsOf(declarations, line)).toEqual([]);
});

test.each([
  ["", '$ Jump("cellar")()'],
  ["", '$ renpy.run(Jump("cellar"))'],
  ["", '$ renpy.run([Play("sound", "a.ogg"), Call("cellar")])'],
  ['default later = Jump("cellar")', "$ later()"],
  ['default later = Jump("cellar")', "$ renpy.run(later)"],
  [`define later = Jump("cellar")\n${button("later")}`, "call screen room"],
  [button('CallInNewContext("cellar")'), "call screen room"],
  [button('If(True, Jump("cellar"))'), "call screen room"],
  [button('Confirm("Sure?", yes=Jump("cellar"))'), "call screen room"],
  [button('Function(renpy.jump, "cellar")'), "call screen room"],
  [button('Function(renpy.call_in_new_context, "cellar")'), "call screen room"],
  [
    `${python("def go(to):", "    renpy.jump(to)")}\n${button('Function(go, "cellar")')}`,
    "call screen room",
  ],
  [`${python("def way():", '    return Jump("cellar")')}\n${button("way()")}`, "call screen room"],
  ['screen room(way):\n    textbutton "Go" action way', 'call screen room(Jump("cellar"))'],
  ['screen room():\n    timer 1 action Jump("cellar")', "call screen room"],
  ['screen room():\n    key "x" action Jump("cellar")', "show screen room"],
  [`${ROOM}\ndefault room = Room()`, "$ room.enter()"],
  [ROOM, "$ Room().enter()"],
  [ROOM, "$ rooms[0].enter()"],
  [`${ROOM}\ndefault room = Room()\n${button("Function(room.enter)")}`, "call screen room"],
])("an action or a method that runs leads to its label: %j, %s", (declarations, line) => {
  expect(targetsOf(declarations, line)).toEqual(["cellar"]);
});

test.each([
  ['define config.label_overrides = {"attic": "cellar"}', "jump attic", ["cellar"]],
  ['define config.label_overrides["attic"] = "cellar"', "call attic", ["cellar"]],
  [python('config.label_overrides.update(attic="cellar")'), '$ renpy.jump("attic")', ["cellar"]],
  [python('config.label_overrides = dict(gone="cellar")'), "jump gone", ["cellar"]],
  [
    'define config.label_overrides = {"attic": "cellar", "cellar": "attic"}',
    "jump attic",
    ["cellar"],
  ],
  [
    python("if persistent.dark:", '    config.label_overrides["attic"] = "cellar"'),
    "jump attic",
    ["attic", "cellar"],
  ],
])("an override decides where a name leads: %j, %s", (declarations, line, targets) => {
  expect(targetsOf(declarations, line)).toEqual(targets);
});
