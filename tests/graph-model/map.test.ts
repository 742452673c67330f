import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as map from "../../graph-model/index.ts";
import { buildFlow } from "../../graph-model/index.ts";
import { wrapText } from "../../graph-model/map/short-names.ts";
import { readScripts } from "../../importer/index.ts";
import { hasEngine, NEEDS_ENGINE, ROOT, scratchFolder, TUTORIAL } from "../support/programs.ts";
import { projectOf, scriptsIn } from "../support/scripts.ts";

const flowOf = (text: string) => buildFlow(readScripts([["script.rpy", text]]));
const chain = (count: number) =>
  Array.from({ length: count }, (_, at) => `label l${at}:\n "x"\n`).join("");
const overlapping = (all) =>
  all.filter((one, at) => all.slice(at + 1).some((other) => map.overlaps(one, other)));

function expectReadable(game: string) {
  const { flow } = projectOf(scriptsIn(join(game, "game"))).live;
  const places = map.layOut(flow);
  const cards = [...flow.nodes.values()].map((node) => ({
    node,
    ...places.get(node.id),
    ...map.sizeOf(node),
  }));
  expect(cards.filter(({ x, y }) => !Number.isInteger(x) || !Number.isInteger(y))).toEqual([]);
  expect(overlapping(cards)).toEqual([]);
  const { root } = map.wholeBoard(map.cardSetOf(flow, places), map.structureOf(flow));
  for (const { subframes } of [root, ...map.framesIn(root)])
    expect(overlapping(subframes)).toEqual([]);
  const { width, height } = map.boundsOf(cards);
  expect(Math.max(width / height, height / width)).toBeLessThan(3);
  const forwards = flow.edges.filter(
    ({ port, target }) => places.get(port.node).x < places.get(target).x,
  );
  expect(forwards.length / flow.edges.length).toBeGreaterThan(0.7);
}

test("a large story is laid out forwards, in the shape of a page, with no card or group on another", () => {
  const game = scratchFolder();
  execFileSync(process.execPath, [join(ROOT, "tests/tools/make-story"), "400", game]);
  expectReadable(game);
});

test.skipIf(!hasEngine)(`so is the Tutorial (${NEEDS_ENGINE})`, () => expectReadable(TUTORIAL));

test.for([15, 24, 60])("a chain of %i labels lies between 3:4 and 3:1", (count) => {
  const flow = flowOf(chain(count));
  const { width, height } = map.plainBoard(map.cardSetOf(flow, map.layOut(flow))).bounds;
  expect(width / height).toBeGreaterThanOrEqual(3 / 4);
  expect(width / height).toBeLessThanOrEqual(3);
});

test("the spine is straight, and a branch lies on the side of it that its choice does", () => {
  const flow = flowOf(
    "label start:\n menu:\n  'Up':\n   jump up\n  'On':\n   jump on\n  'Down':\n   jump down\n" +
      "label up:\n return\nlabel down:\n return\nlabel on:\n 'x'\nlabel further:\n 'x'\nlabel last:\n return\n",
  );
  const places = map.layOut(flow);
  const y = (name: string) => places.get(flow.labels.get(name).id).y;
  expect(new Set(["start", "on", "further", "last"].map(y)).size).toBe(1);
  expect([y("up") < y("on"), y("on") < y("down")]).toEqual([true, true]);
});

test("tidying leaves each note under the card that it was beside, and on no other", () => {
  const flow = flowOf(chain(15));
  const before = [...map.cardSetOf(flow, map.layOut(flow)).cards.values()];
  const notes = map.notesByCard([{ id: "note", ...map.NOTE, x: before[1].x, y: -150 }], before);
  const places = map.runLayout(map.planLayout(flow, map.structureOf(flow), { notes }));
  const [[, place]] = map.placeNotes(flow, notes, places);
  const { cards } = map.cardSetOf(flow, places);
  const card = cards.get(before[1].id);
  expect([place.x - card.x, place.y - card.y - card.height]).toEqual([0, 24]);
  expect(overlapping([{ ...place, ...map.NOTE }, ...cards.values()])).toEqual([]);
});

test("an edge that skips a card goes round it", () => {
  const flow = flowOf("label a:\n jump c\nlabel b:\n return\nlabel c:\n return\n");
  const row = new Map([...flow.nodes.keys()].map((id, at) => [id, { x: at * 330, y: 0 }]));
  const { wires, lanes } = map.plainBoard(map.cardSetOf(flow, row));
  expect(lanes.of(wires[0]).y).toBeLessThan(-10);
});

test("a choice shows its condition and its effects, and a card has no tags", () => {
  const flow = flowOf(`# Title: At the gate
label start:
 call screen card(_("{i}Chapter 1{/i}"))
 menu:
  "{b}Trust{/b} her" if met:
   $ trust += 1
   $ gold = gold - 5
   $ told = True
  "{image=gui/door.png}":
   pass
`);
  const [start, menu] = flow.nodes.values();
  expect(map.summaryOf(start)).toMatchObject({
    title: "At the gate",
    lines: [{ text: "“Chapter 1”" }],
  });
  expect(menu.ports.map((port) => [map.captionOf(port), map.detailsOf(port)])).toEqual([
    ["Trust her", { condition: "if met", effects: "trust +1, gold −5, told = True" }],
    ["A picture", { condition: "", effects: "" }],
  ]);
});

test.for([
  [
    ["day_activity_park", "day_activity_relax", "day_end"],
    ["…park", "…relax", "day_end"],
  ],
  [
    ["cp4_start.part11", "cp4_start.part12"],
    ["…part11", "…part12"],
  ],
  [
    ["interrogation12", "interrogation13"],
    ["interro…2", "interro…3"],
  ],
  [
    ["lighthouse_keeper", "harbour"],
    ["lighthou…", "harbour"],
  ],
])("shortened, %j still differ", ([names, short]) => {
  expect(names.map((name) => map.shortName(name, names, (text) => text.length <= 9))).toEqual(
    short,
  );
});

test("a name is broken between its words, at a hyphen too", () => {
  expect(wrapText("script-farewells", 90, 12)).toEqual(["script-", "farewells"]);
});

test("a chain of 20,000 labels does not overflow the stack", () => {
  expect(map.layOut(flowOf(chain(20_000))).size).toBe(20_000);
});

test("targets stand in the order of their choices", () => {
  const flow = flowOf(
    "label start:\n menu:\n  'C':\n   jump c\n  'A':\n   jump a\n  'B':\n   jump b\nlabel a:\n return\nlabel b:\n return\nlabel c:\n return\n",
  );
  const places = map.layOut(flow);
  expect(
    ["a", "b", "c"].sort(
      (a, b) => places.get(flow.labels.get(a).id).y - places.get(flow.labels.get(b).id).y,
    ),
  ).toEqual(["c", "a", "b"]);
});

test("a new node goes after what leads to it, clear of what is there", () => {
  const flow = flowOf(chain(3));
  const [first, second, third] = flow.nodes.values();
  const stored = new Map([
    [first.id, { x: 0, y: 0 }],
    [third.id, { x: 330, y: 0 }],
  ]);
  const places = map.placeNewNodes(flow, [second], (id) => stored.get(id));
  expect([...places.keys()]).toEqual([second.id]);
  expect(places.get(second.id).x).toBeGreaterThan(map.CARD.width);
  expect(places.get(second.id).y).toBeGreaterThan(map.CARD.label);
});

test("aligning never piles cards up", () => {
  const cards = [0, 10, 900].map((y, at) => ({
    id: `c${at}`,
    x: at * 300,
    y,
    width: 100,
    height: 100,
  }));
  expect([...map.align(cards, "left").values()]).toEqual([0, 144, 900].map((y) => ({ x: 0, y })));
  expect([...map.align(cards, "down").values()].map(({ y }) => y)).toEqual([0, 450, 900]);
});

test("a focus has what leads to a node on its left and what follows on its right, even in a loop", () => {
  const flow = flowOf(`${chain(5)} jump l0\n`);
  const places = [...map.layOutAround(flow, flow.labels.get("l0").id, 2)].sort(
    ([, a], [, b]) => a.x - b.x,
  );
  expect(places.map(([id]) => flow.nodes.get(id).name)).toEqual(["l3", "l4", "l0", "l1", "l2"]);
  expect(map.layOutAround(flow, flow.labels.get("l0").id, 1).size).toBe(3);
});

test("a story's text stays text in SVG, DOT and Mermaid", () => {
  const flow = flowOf('label start:\n "<script>&"\n menu:\n  "<b>\\"];x->y|":\n   jump start\n');
  const cardSet = map.cardSetOf(flow, map.layOut(flow));
  const notes = new Map([
    ["n", { id: "n", x: 0, y: 0, ...map.NOTE, note: { x: 0, y: 0, text: "<img>" } }],
  ]);
  const members = new Map([[flow.labels.get("start").id, "g"]]);
  const structure = map.structureOf(flow, { groups: new Map([["g", { name: "<u>" }]]), members });
  const board = map.wholeBoard(cardSet, structure, { notes });
  const svg = [1, 0.4, 0.1]
    .map((zoom) => map.boardAsSvg(flow, board, { zoom, pane: map.SMALL_PANE, title: "<a>" }))
    .join();
  expect(new Set(svg.match(/<\w+/g))).toEqual(new Set(["<svg", "<rect", "<text", "<g", "<path"]));
  expect(svg).toContain("&#60;script&#62;&#38;");
  expect(map.mapAsDot(flow)).toContain('label="<b>\\"];x->y|"');
  expect(map.mapAsMermaid(flow)).toContain('|"#60;b#62;#34;#93;#59;x-#62;y#124;"|');
});
