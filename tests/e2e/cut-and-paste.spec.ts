import { readFileSync, writeFileSync } from "node:fs";
import { gitIn, repository } from "../support/git.ts";
import { scratchGame } from "../support/server.ts";
import { type Editor, expect, test } from "./support/index.ts";

const START = 'label start:\n    "One."\n    jump bay\n\n';
const BAY =
  'label bay:\n    menu:\n        "Stay":\n            return\n        "Go":\n            jump cove\n\n';
const COVE = 'label cove:\n    "Three."\n    return\n';
const NODES = {
  bay: { x: 300, y: 260, color: "red", tags: ["draft"] },
  "bay~menu0": { x: 600, y: 260, color: "blue" },
  cove: { x: 600, y: 0, color: "green" },
  start: { x: 0, y: 0 },
};

function game() {
  const folder = scratchGame({ "script.rpy": START + BAY + COVE });
  writeFileSync(
    `${folder}/forkline.layout.json`,
    JSON.stringify({ version: 1, nodes: NODES, notes: {} }),
  );
  return folder;
}

const nodesOf = ({ folder }: Editor) =>
  JSON.parse(readFileSync(`${folder}/forkline.layout.json`, "utf8")).nodes;
const expectNodes = (editor: Editor) => expect.poll(() => nodesOf(editor));

/** Opens the whole file, and gives a way to select lines of it by the keyboard. */
async function wholeFile({ page, writing }: Editor) {
  await writing.getByRole("tab", { name: "Script" }).click();
  await writing.getByRole("button", { name: "Whole file" }).click();
  return async (line: number, count = 0) => {
    await writing.getByRole("textbox", { name: /^Script of/ }).focus();
    await page.keyboard.press("Control+Home");
    for (let at = 1; at < line; at++) await page.keyboard.press("ArrowDown");
    for (let at = 0; at < count; at++) await page.keyboard.press("Shift+ArrowDown");
  };
}

test("a label that is cut and pasted on the map goes back to its place", async ({ open, page }) => {
  const editor = await open(game());
  await editor.run("bay");
  await editor.label("bay").click();
  await page.keyboard.press("Control+x");
  await expectNodes(editor).toEqual({ start: NODES.start, cove: NODES.cove });
  await page.keyboard.press("Control+v");
  await expectNodes(editor).toEqual(NODES);
  await editor.expectScript().toBe(START + BAY + COVE);

  await page.keyboard.press("Control+v");
  await expectNodes(editor).toHaveProperty("bay_2");
  const nodes = nodesOf(editor);
  expect(nodes).toMatchObject(NODES);
  expect([nodes.bay_2.x, nodes.bay_2.y]).not.toEqual([NODES.bay.x, NODES.bay.y]);
  await page.keyboard.press("Control+z");
  await expectNodes(editor).toEqual(NODES);
});

test("a label's text that is cut and pasted keeps its places and colours", async ({
  open,
  page,
}) => {
  const editor = await open(game());
  const select = await wholeFile(editor);
  await select(5, 7);
  await page.keyboard.press("Control+x");
  await expectNodes(editor).toEqual({ start: NODES.start, cove: NODES.cove });
  await page.keyboard.press("Control+v");
  await editor.expectScript().toBe(START + BAY + COVE);
  await expectNodes(editor).toEqual(NODES);

  await select(5, 7);
  await page.keyboard.press("Control+x");
  await select(1);
  await page.keyboard.press("Control+v");
  await editor.expectScript().toBe(BAY + START + COVE);
  await expectNodes(editor).toEqual(NODES);
  await editor.writing.getByRole("tab", { name: "Screenplay" }).click();
  await editor.saved();
  await expectNodes(editor).toEqual(NODES);
});

test("a menu that is cut leaves no key behind, and has its place again when pasted", async ({
  open,
  page,
}) => {
  const editor = await open(game());
  await (await wholeFile(editor))(1);
  await page.keyboard.press("Control+End");
  await page.keyboard.insertText(
    '\nlabel end:\n    "Bye."\n    menu:\n        "Again":\n            jump start\n',
  );
  await expectNodes(editor).toHaveProperty("end~menu0");
  const before = nodesOf(editor);
  for (let line = 0; line < 3; line++) await page.keyboard.press("Shift+ArrowUp");
  await page.keyboard.press("Control+x");
  await expectNodes(editor).not.toHaveProperty("end~menu0");
  await page.keyboard.press("Control+v");
  await expectNodes(editor).toEqual(before);
});

test("a copy that is pasted above its original takes nothing from it", async ({ open, page }) => {
  const editor = await open(game());
  await editor.run("bay");
  await editor.writing.getByRole("tab", { name: "Script" }).click();
  await editor.writing.getByRole("textbox", { name: /^Script of/ }).click();
  for (const key of [
    "Control+a",
    "Control+c",
    "Control+Home",
    "Control+v",
    "Control+Home",
    "End",
    "ArrowLeft",
  ])
    await page.keyboard.press(key);
  await page.keyboard.type("_copy");
  await expectNodes(editor).toHaveProperty("bay_copy~menu0");
  await expectNodes(editor).toMatchObject(NODES);
  await editor.writing.getByRole("tab", { name: "Screenplay" }).click();
  await editor.saved();
  const { bay_copy: label, "bay_copy~menu0": menu, ...others } = nodesOf(editor);
  expect(others).toEqual(NODES);
  expect([label, menu].map(Object.keys)).toEqual([
    ["x", "y"],
    ["x", "y"],
  ]);
  expect(label).not.toEqual({ x: NODES.bay.x, y: NODES.bay.y });
});

test("a label that git takes away and brings back has its place, and the tree stays clean", async ({
  open,
}) => {
  const folder = game();
  const first = repository(folder);
  first("checkout", "-b", "short");
  writeFileSync(`${folder}/game/script.rpy`, START + BAY.replace("jump cove", "return"));
  first.commit();
  first("checkout", "main");
  const editor = await open(folder);
  const git = gitIn(editor.folder);
  await editor.run("cove");
  const place = await editor.label("cove").evaluate(({ style }) => style.transform);
  git("checkout", "-q", "short");
  await expect(editor.label("cove")).toHaveCount(0);
  git("checkout", "-q", "main");
  await expect
    .poll(() => editor.label("cove").evaluate(({ style }) => style.transform))
    .toBe(place);
  await editor.saved();
  expect(git.status()).toBe("");
});
