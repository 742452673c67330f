import { describe, expect, test } from "vitest";
import { addGroup, changeGroup, removeGroup } from "../../codegen/index.ts";
import {
  layoutOf,
  mergeLayout,
  NO_LAYOUT,
  parseLayout,
  printLayout,
} from "../../collab-server/folder/layout-file.ts";
import * as map from "../../graph-model/index.ts";
import { restoreSnapshot, takeSnapshot } from "../../merge/index.ts";
import { CHAPTERS, SAGA } from "../support/saga.ts";
import { projectOf } from "../support/scripts.ts";

const outline = (group: map.Group) => group.subgroups.map(({ name, role }) => `${name}: ${role}`);

function boardOf(script: string, move = (place: map.Point) => place) {
  const { flow } = projectOf(script).live;
  const structure = map.structureOf(flow);
  const places = [...map.layOut(flow, structure)].map(([id, place]) => [id, move(place)] as const);
  return {
    flow,
    structure,
    board: map.wholeBoard(map.cardSetOf(flow, new Map(places)), structure),
  };
}

test("a story in one file comes apart into its spine, endings and helpers", () => {
  expect(outline(boardOf(SAGA).structure.root).sort()).toEqual(
    [
      "start: spine",
      "harbour: spine",
      "voyage: spine",
      "island: spine",
      "drowned: ending",
      "mara: ending",
      "exile: ending",
      "Helpers: helpers",
    ].sort(),
  );
});

test("chapters' titles name their groups, and a new title is a new shape", () => {
  const chapter = (title: string, names: string[], next: string) =>
    `# Chapter: ${title}\n\n${names.map((name, at) => `label ${name}:\n "A line."\n ${at < 9 ? `jump ${names[at + 1]}` : next}\n`).join("")}`;
  const names = (first: string, letter: string) => [
    first,
    ...[..."abcdefghi"].map((one) => letter + one),
  ];
  const flowOf = (title: string) =>
    projectOf({
      "script.rpy": chapter(title, names("start", "x"), "jump boat"),
      "two.rpy": chapter("At sea", names("boat", "y"), "jump shore"),
      "three.rpy": chapter("Landfall", names("shore", "z"), "return"),
    }).live.flow;
  const { subgroups } = map.structureOf(flowOf("The harbour")).root;
  expect(subgroups.map(({ name }) => name)).toEqual(["The harbour", "At sea", "Landfall"]);
  const flow = flowOf("The harbour");
  expect(map.sameShape(flow, { ...flow, chapters: flowOf("Leaving").chapters })).toBe(false);
});

test("a menu that skips to any chapter changes no shape, and is drawn as chips", () => {
  const choices = CHAPTERS.map((name) => `  "${name}":\n   jump ${name}_1\n`).join("");
  const { structure, board, flow } = boardOf(
    SAGA.replace(" jump harbour_1\n", ` menu:\n${choices}`),
  );
  expect(outline(structure.root).sort()).toEqual(outline(boardOf(SAGA).structure.root).sort());
  const menu = flow.outgoing.get(flow.labels.get("start").id)[0].target;
  expect(board.chips.get(menu).map(({ edge }) => edge.label)).toEqual(
    CHAPTERS.slice(1).map((name) => `${name}_1`),
  );
});

test("calls of a helper are chips, unless they are asked for in full", () => {
  const { board, structure } = boardOf(SAGA);
  const stubs = ({ wires }: map.Board) =>
    wires.filter(({ stub }) => stub).map(({ edge }) => edge.label);
  expect(stubs(board)).toEqual(CHAPTERS.map(() => "title_card"));
  const cardSet = { cards: board.cards, edges: board.wires.map(({ edge }) => edge) };
  expect(stubs(map.wholeBoard(cardSet, structure, { showsPlumbing: true }))).toEqual([]);
});

test("chapters that one label calls in turn follow each other, and a computed call makes a hub", () => {
  const part = (name: string) =>
    `label ${name}:\n${' menu:\n  "A":\n   pass\n'.repeat(8)} return\n`;
  const names = ["spring", "summer", "autumn", "winter"];
  const told = boardOf(
    `label start:\n${names.map((name) => ` call ${name}\n`).join("")} return\n${names.map(part).join("")}`,
  );
  expect(outline(told.structure.root).slice(-3)).toEqual([
    "summer: spine",
    "autumn: spine",
    "winter: spine",
  ]);
  const picked = boardOf(
    `label start:\n call expression season\n jump start\n${names.map(part).join("")}`,
  );
  expect(outline(picked.structure.root)).toEqual([
    "start: hub",
    ...names.map((name) => `${name}: picked`),
  ]);
});

test.for([
  ["as laid out", (place: map.Point) => place],
  ["scattered", ({ x, y }: map.Point) => ({ x: (x * 37 + y) % 5000, y: (y * 53 + x) % 4000 })],
  ["piled up", () => ({ x: 0, y: 0 })],
] as const)(
  "from afar, with cards %s, no tile covers another and no way crosses one",
  ([, move]) => {
    const { board, structure } = boardOf(SAGA, move);
    for (const share of [1, 0.7]) {
      const zoom = Math.min(0.29, map.fitOverview(board.root, map.SMALL_PANE).zoom) * share;
      const { tiles, ways } = map.overviewOf(board.root, zoom, map.SMALL_PANE);
      expect(tiles.length).toBe(structure.root.subgroups.length);
      expect(
        tiles.filter((one) => tiles.some((other) => other !== one && map.overlaps(one, other))),
      ).toEqual([]);
      expect(ways.map(({ corners }) => corners.length > 1)).toEqual(Array(6).fill(true));
      const stretches = ways.flatMap(({ corners }) =>
        corners
          .slice(1)
          .map((corner, at) =>
            map.boundsOf([corner, corners[at]].map((end) => ({ ...end, width: 0, height: 0 }))),
          ),
      );
      expect(
        stretches.filter((stretch) => tiles.some((tile) => map.overlaps(tile, stretch))),
      ).toEqual([]);
    }
  },
);

test("from afar, a part of the map has the tiles that the whole has there, at any zoom before", () => {
  const { board } = boardOf(SAGA);
  const named = ({ tiles }) => tiles.map(({ frame, x, y }) => [frame.group.name, x, y]);
  const whole = map.overviewOf(boardOf(SAGA).board.root, 0.2, map.SMALL_PANE);
  map.overviewOf(board.root, 0.05, map.SMALL_PANE);
  for (const frame of board.root.subframes) {
    const there = whole.tiles.filter((tile) => map.overlaps(tile, map.scaled(frame, 0.2)));
    expect(there.length).toBeLessThan(whole.tiles.length);
    expect(named(map.overviewOf(board.root, 0.2, map.SMALL_PANE, frame))).toEqual(
      named({ tiles: there }),
    );
  }
});

test("an area's index finds what a look at everything finds", () => {
  const boxes = Array.from({ length: 500 }, (_, at) => ({
    x: (at * 7919) % 3000,
    y: at * 20,
    width: 100,
    height: 60,
  }));
  const index = new map.AreaIndex(boxes, (box) => box);
  for (const area of boxes.map((box) => map.grown(box, 300)))
    expect(index.within(area)).toEqual(boxes.filter((box) => map.overlaps(box, area)));
});

describe("writers' groups", () => {
  function grouped() {
    const story = projectOf(SAGA);
    const ids = (start: string) =>
      [...story.live.flow.labels]
        .filter(([name]) => name.startsWith(start))
        .map(([, { id }]) => id);
    const mara = story.run((draft) =>
      addGroup(draft, { name: "Mara", color: "purple" }, ids("mara")),
    );
    const act = story.run((draft) =>
      addGroup(draft, { name: "Act 2" }, [...ids("mara"), ...ids("exile")]),
    );
    return { ...story, ids, mara, act };
  }
  const own = ({ project, live }) => {
    const tree = ({ subgroups }: map.Group) =>
      subgroups
        .filter(({ isOwn }) => isOwn)
        .map((group) => [group.name, group.color, group.scenes.length, ...tree(group)]);
    return tree(map.structureOf(live.flow, map.ownGroupsOf(project)).root);
  };
  const NESTED = [["Act 2", undefined, 26, ["Mara", "purple", 13]]];

  test("a group whose labels are all chosen goes inside the new one, and some of a group's make one inside it", () => {
    const story = grouped();
    expect(own(story)).toEqual(NESTED);
    story.run((draft) => addGroup(draft, { name: "Vows" }, story.ids("mara_wedding")));
    expect(own(story)[0][3]).toEqual(["Mara", "purple", 13, ["Vows", undefined, 1]]);
    story.run((draft) => removeGroup(draft, story.mara));
    expect(own(story)).toEqual([["Act 2", undefined, 26, ["Vows", undefined, 1]]]);
  });

  test("a group cannot go inside itself, and two that teammates put inside each other both show", () => {
    const story = grouped();
    expect(() =>
      story.run((draft) => changeGroup(draft, story.act, { parent: story.mara })),
    ).toThrow("inside itself");
    story.project.groups.set(story.act, { name: "Act 2", parent: story.mara });
    expect(
      own(story)
        .map(([name]) => name)
        .sort(),
    ).toEqual(["Act 2", "Mara"]);
  });

  test("they travel in the layout file, which is version 1 without them", () => {
    const text = printLayout(layoutOf(grouped().project));
    const clone = projectOf(SAGA);
    expect(printLayout(layoutOf(clone.project))).toBe(
      '{\n  "version": 1,\n  "nodes": {},\n  "notes": {}\n}\n',
    );
    const layout = parseLayout(Buffer.from(text));
    mergeLayout(clone.project, NO_LAYOUT, layout);
    expect([JSON.parse(text).version, own(clone)]).toEqual([2, NESTED]);
    const older = '{"version":1,"nodes":{"mara_1":{"x":1,"y":2}},"notes":{}}';
    mergeLayout(clone.project, layout, parseLayout(Buffer.from(older)));
    expect(own(clone)).toEqual([]);
  });

  test("versions keep them, and a version from before there were any still restores", () => {
    const story = grouped();
    const { groups, ...older } = takeSnapshot(story.project);
    restoreSnapshot(story.project, older);
    expect(own(story)).toEqual([]);
    restoreSnapshot(story.project, { ...older, groups });
    expect(own(story)).toEqual(NESTED);
  });
});
