import { expect, test } from "vitest";
import { buildFlow, nodeAt, sectionAt } from "../../graph-model/index.ts";
import { readScripts } from "../../importer/index.ts";

function flowOf(...rows: string[]) {
  const story = readScripts([["script.rpy", `${rows.join("\n")}\n`]]);
  const flow = buildFlow(story);
  const name = (id: string) => flow.nodes.get(id).name ?? `<${flow.nodes.get(id).kind}>`;
  const from = (port) => name(port.node) + (port.caption && `[${port.caption}]`);
  const edges = flow.edges
    .map(({ port, kind, target }) => `${from(port)} ${kind} ${name(target)}`)
    .sort();
  return { story, flow, name, edges, endings: [...flow.endings].map(from).sort() };
}

test("nothing follows a menu whose choices all leave", () => {
  const { edges, endings } = flowOf(
    "label start:",
    " menu:",
    "  'A':",
    "   jump b",
    "  'B':",
    "   return",
    "label a:",
    " 'x'",
    "label b:",
    " 'y'",
  );
  expect(edges).toEqual(["<menu>[A] jump b", "a fallthrough b", "start next <menu>"]);
  expect(endings).toEqual(["<menu>[B]", "b"]);
});

test("a menu whose choices may all be hidden can be passed", () => {
  expect(
    flowOf("label start:", " menu:", "  'A' if x:", "   return", "label a:", " return").edges,
  ).toContain("<menu>[No choice left] fallthrough a");
});

test("only a condition that changes the flow is a node", () => {
  expect(flowOf("label start:", " if x:", "  'Hi'", " return").edges).toEqual([]);
  expect(flowOf("label start:", " if x:", "  jump start", " 'Hi'").edges).toEqual([
    "<branch>[Otherwise] next <passage>",
    "<branch>[x] jump start",
    "start next <branch>",
  ]);
});

test("the return of a called label is no ending", () => {
  const { edges, endings } = flowOf("label start:", " call a", " return", "label a:", " return");
  expect(edges).toEqual(["start call a"]);
  expect(endings).toEqual(["start"]);
});

test("missing, computed and built-in targets get nodes, and a literal expression is followed", () => {
  const { edges } = flowOf(
    "label start:",
    " call _preferences",
    " call gone",
    " call expression where",
    " jump expression 'start'",
  );
  expect(edges).toEqual([
    "start call <computed>",
    "start call <engine>",
    "start call <missing>",
    "start jump start",
  ]);
});

test("a screen leads where its actions do, through use, and the story waits for it", () => {
  const { edges } = flowOf(
    ...["screen way(to):", " textbutton 'Go' action Jump(to)", "screen map():", " use way('b')"],
    ...["label start:", " call screen map", "label a:", " return", "label b:", " return"],
  );
  expect(edges).toEqual(["<screen>[b] screen b", "start screen <screen>"]);
});

test("Python jumps and calls, also from the game's own functions", () => {
  const { edges } = flowOf(
    "init python:",
    " def visit(name):",
    "  renpy.call(name)",
    "label start:",
    " $ visit('a')",
    " $ renpy.jump('start')",
    "label a:",
    " return",
  );
  expect(edges).toEqual(["start python a", "start python start"]);
});

test("flow passes over declarations, and not out of a file", () => {
  expect(flowOf("label start:", " 'x'", "default x = 1", "label a:", " return").edges).toEqual([
    "start fallthrough a",
  ]);
  expect(
    buildFlow(
      readScripts([
        ["a.rpy", "label a:\n 'x'\n"],
        ["b.rpy", "label b:\n 'y'\n"],
      ]),
    ).edges,
  ).toEqual([]);
});

test("each line belongs to the card that shows it", () => {
  const rows = [
    "default x = 1",
    "label start:",
    " 'a'",
    " menu:",
    "  'A':",
    "   if x:",
    "    jump start",
    "  'B':",
    "   'b'",
    " 'c'",
  ];
  const { story, flow, name } = flowOf(...rows);
  const cards = rows.map((_, index) =>
    nodeAt(flow, sectionAt(story, { file: "script.rpy", line: index + 1 })),
  );
  expect(cards.map((node) => node && name(node.id))).toEqual([
    null,
    "start",
    "start",
    "<menu>",
    "<menu>",
    "<branch>",
    "<branch>",
    "<menu>",
    "<menu>",
    "<passage>",
  ]);
});

test("a button's caption does not make its screen return", () => {
  const screen = ["screen s():", ' textbutton "Return" action Jump("b")'];
  const { edges } = flowOf(
    ...screen,
    "label start:",
    " call screen s",
    "label a:",
    " return",
    "label b:",
    " return",
  );
  expect(edges).not.toContain("start fallthrough a");
});

test("a jump in Python leaves, whichever label its argument picks", () => {
  const { edges } = flowOf(
    "label start:",
    ' $ renpy.jump("a" if x else "b")',
    "label c:",
    " return",
  );
  expect(edges).toEqual(["start python <computed>"]);
});
