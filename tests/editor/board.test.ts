import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { addGroup, moveNodes, setColor } from "../../codegen/index.ts";
import { useBoard } from "../../editor/canvas/board/board.ts";
import { keepBoard } from "../../editor/canvas/board/keep-board.ts";
import { setCollapsed } from "../../editor/canvas/board/map-state.ts";
import { titleOfItem } from "../../graph-model/index.ts";
import { projectOf } from "../support/scripts.ts";

const STORY = `label start:
    "Hello"
    menu:
        "Left":
            jump left
        "Stay":
            pass
    menu:
        "Right":
            jump right
        "Lost":
            jump nowhere
label left:
    "Left"
label right:
    return
`;

let stop: () => void;
beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal("localStorage", { getItem: () => null, setItem: () => {} });
});
afterEach(() => stop());

async function open(scripts = STORY, canEdit = true) {
  const story = projectOf(scripts);
  stop = keepBoard({ id: "test", canEdit, ...story });
  await vi.runAllTimersAsync();
  /** Types over some text in the section of a label, and lets the map catch up. */
  const typist = (label: string) => {
    const { text } = story.project.section(story.live.flow.labels.get(label).section.id);
    return async (old: string, typed: string) => {
      const at = text.toString().indexOf(old);
      story.project.doc.transact(() => {
        text.delete(at, old.length);
        text.insert(at, typed);
      });
      await vi.runAllTimersAsync();
    };
  };
  return { ...story, typist };
}

const board = () => useBoard.getState().board;
const nameOf = ({ node }) => (node.kind === "menu" ? node.ports[0].caption : node.title);
const places = () =>
  Object.fromEntries([...board().cards.values()].map((card) => [nameOf(card), [card.x, card.y]]));
const picture = () => ({
  places: places(),
  wires: board()
    .wires.map(({ source, target }) => `${nameOf(source)} ${nameOf(target)}`)
    .sort(),
});

test("first places are stored by an editor, and not by a viewer, who sees the same", async () => {
  const { project, live } = await open();
  const seen = picture();
  expect([...project.positions.keys()].sort()).toEqual([...live.flow.nodes.keys()].sort());
  stop();
  expect((await open(STORY, false)).project.positions.size).toBe(0);
  expect(picture()).toEqual(seen);
});

test.for([
  ["start", "menu:", "men"],
  ["start", '"Hello"', '"Hello'],
  ["start", "jump nowhere", "jump"],
  ["left", "label left:", "label left"],
  ["left", "label left:", "labe left:"],
  ["left", '"Left"', "$ x = ("],
])("in %s, %s half typed as %s moves and hides nothing", async ([label, whole, half]) => {
  const type = (await open()).typist(label);
  const before = picture();
  await type(whole, half);
  expect([...board().cards.values()].some(({ broken }) => broken)).toBe(true);
  expect(picture()).toEqual(before);
  await type(half, whole);
  expect(picture()).toEqual(before);
});

test("a typed label gets a card, and no other moves", async () => {
  const type = (await open()).typist("right");
  const before = places();
  await type("    return\n", "    jump fresh\nlabel fresh:\n    return\n");
  expect(places()).toEqual({ ...before, fresh: expect.anything() });
});

test("menus keep their places and colours when another comes or goes above them", async () => {
  const { typist, run } = await open();
  const right = [...board().cards.values()].find((card) => nameOf(card) === "Right");
  run((draft) => {
    moveNodes(draft, [[right.id, { x: 900, y: 900 }]]);
    setColor(draft, [right.id], "red");
  });
  await vi.runAllTimersAsync();
  const [before, type] = [places(), typist("start")];
  const added = 'menu:\n        "New":\n            pass';
  await type('"Hello"', added);
  expect(places()).toEqual({ ...before, New: expect.anything() });
  expect([...board().cards.values()].filter(({ marks }) => marks?.color).map(nameOf)).toEqual([
    "Right",
  ]);
  await type(added, '"Hello"');
  expect(places()).toEqual(before);
});

test("a folded group stands in for its cards", async () => {
  const { run, live } = await open(
    "label start:\n    jump a\nlabel a:\n    'x'\nlabel b:\n    jump start\n",
  );
  const ids = ["a", "b"].map((name) => live.flow.labels.get(name).id);
  setCollapsed([run((draft) => addGroup(draft, { name: "Two" }, ids))], true);
  await vi.runAllTimersAsync();
  expect(Object.keys(places())).toEqual(["start"]);
  expect(board().wires.map(({ source, target }) => [source, target].map(titleOfItem))).toEqual([
    ["start", "Two"],
    ["Two", "start"],
  ]);
});

test("writing lines makes only their card again, and a new way finds the structure anew", async () => {
  const type = (await open()).typist("left");
  const { structure } = useBoard.getState();
  const { wires } = board();
  await type('"Left"', '"Left, and more"');
  expect(useBoard.getState().structure).toBe(structure);
  expect(board().wires).toBe(wires);
  const left = [...board().cards.values()].find(({ node }) => node.name === "left");
  expect(left.node.section.text).toContain("and more");
  await type('"Left, and more"', "jump start");
  expect(useBoard.getState().structure).not.toBe(structure);
});

test("nonsense in the shared document is passed over", async () => {
  const { project, live } = await open();
  const { id } = live.flow.labels.get("start");
  project.positions.set(id, { x: "far" });
  project.marks.set(id, { tags: 7 });
  project.notes.set("note~1", null);
  project.groups.set("group~1", null);
  await vi.runAllTimersAsync();
  expect(board().cards.get(id)).toMatchObject({ x: expect.any(Number), marks: undefined });
  expect(board().notes.size).toBe(0);
});
