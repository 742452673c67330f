import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as map from "../../graph-model/index.ts";
import { buildFlow, groupBy } from "../../graph-model/index.ts";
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
  expect(
    overlapping(
      [...groupBy(cards, ({ node }) => map.chapterOf(flow, node)).values()].map(map.frameAround),
    ),
  ).toEqual([]);
  const { width, height } = map.boundsOf(cards);
  expect(Math.max(width / height, height / width)).toBeLessThan(3);
  const forwards = flow.edges.filter(
    ({ port, target }) => places.get(port.node).x < places.get(target).x,
  );
  expect(forwards.length / flow.edges.length).toBeGreaterThan(0.7);
}

test("a large story is laid out forwards, in the shape of a page, with no card or chapter on another", () => {
  const game = scratchFolder();
  execFileSync(process.execPath, [join(ROOT, "tests/tools/make-story"), "400", game]);
  expectReadable(game);
});

test.skipIf(!hasEngine)(`so is the Tutorial (${NEEDS_ENGINE})`, () => expectReadable(TUTORIAL));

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
  expect([...map.align(cards, "left").values()]).toEqual([0, 136, 900].map((y) => ({ x: 0, y })));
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
  const decor = {
    notes: [{ x: 0, y: 0, text: "<img>" }],
    marks: new Map([[flow.labels.get("start").id, { tags: ["<u>"] }]]),
  };
  const svg = map.mapAsSvg(flow, map.layOut(flow), decor);
  expect(new Set(svg.match(/<\w+/g))).toEqual(new Set(["<svg", "<rect", "<text", "<g", "<path"]));
  expect(svg).toContain("&#60;script&#62;&#38;");
  expect(map.mapAsDot(flow)).toContain('label="<b>\\"];x->y|"');
  expect(map.mapAsMermaid(flow)).toContain('|"#60;b#62;#34;#93;#59;x-#62;y#124;"|');
});
