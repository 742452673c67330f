import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join as joinPath } from "node:path";
import { PNG } from "pngjs";
import { firstLoadKb } from "../support/first-load.ts";
import { ROOT } from "../support/programs.ts";
import { retype } from "../support/screenplay.ts";
import { newFolder } from "../support/server.ts";
import { type Editor, expect, expectAccessible, test } from "./support/index.ts";

const STORY = `label start:
    "One."
    "Two."
    jump park

label park:
    "A park."
    return

label home:
    "<b>Home</b> & dry."
    return
`;

const portOf = (card, index = 0) => card.locator(".react-flow__handle.source").nth(index);
const placeOf = (card) => card.evaluate((element) => element.style.transform);
const edge = (editor: Editor, name: string) => editor.map.getByRole("img", { name, exact: true });

/** A straight edge has no height, so Playwright takes it for invisible. */
async function clickEdge(editor: Editor, name: string) {
  const { x, y } = await edge(editor, name)
    .locator(".wire-grip")
    .evaluate((path: SVGPathElement) => {
      const point = path
        .getPointAtLength(path.getTotalLength() / 2)
        .matrixTransform(path.getScreenCTM());
      return { x: point.x, y: point.y };
    });
  await editor.page.mouse.click(x, y);
}

test("connections are made, moved and removed with the mouse, each as one undo step", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": STORY });
  await expect(editor.label("home")).toContainText("<b>Home</b> & dry.");

  await editor.drag(portOf(editor.label("park")), editor.label("home"));
  const connected = STORY.replace('park."\n    return', 'park."\n    jump home');
  await editor.expectScript().toBe(connected);

  await editor.drag(
    edge(editor, "Jump from start to park").locator(".react-flow__edgeupdater"),
    editor.label("home"),
  );
  await editor.expectScript().toBe(connected.replace("jump park", "jump home"));
  await page.getByRole("button", { name: "Undo" }).click();
  await editor.expectScript().toBe(connected);

  await clickEdge(editor, "Jump from start to park");
  await page.getByRole("button", { name: "Turn into a call" }).click();
  await editor.expectScript().toContain("    call park\n    return\n");
  await clickEdge(editor, "Call from start to park");
  await page.keyboard.press("Delete");
  await editor.expectScript().toBe(connected.replace("jump park", "return"));

  await editor.drag(portOf(editor.label("home")), { x: 520, y: 560 });
  await expect(page.getByRole("textbox", { name: "Name of this scene" })).toBeFocused();
  await page.keyboard.type("The old mill\n");
  await editor
    .expectScript()
    .toContain("    jump The_old_mill\n\nlabel The_old_mill:\n    return\n");
  await expect(edge(editor, "Jump from home to The_old_mill")).toBeAttached();
});

test("a story can be shaped from the keyboard alone", async ({ open, page }) => {
  const editor = await open({ "script.rpy": STORY });
  await page.keyboard.press("F6");
  await expect(editor.label("start")).toBeFocused();
  await page.keyboard.press("ArrowRight");
  await expect(editor.label("park")).toBeFocused();
  await expect(page).toHaveURL(/label=park/);

  await page.keyboard.press("m");
  await expect(editor.map.getByRole("group", { name: "Menu in park" })).toBeVisible();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("c");
  await editor.pick("Second");
  await editor.pick("home");
  await editor
    .expectScript()
    .toContain(
      '"First choice":\n            return\n        "Second choice":\n            jump home\n',
    );
  const menu = editor.map.getByRole("group", { name: "Menu in park" });
  await expect(menu).toBeFocused();

  const before = await placeOf(menu);
  await page.keyboard.press("Control+ArrowDown");
  await expect.poll(() => placeOf(menu)).not.toBe(before);

  await page.keyboard.press("Shift+F10");
  await expect(page.getByRole("menuitem", { name: "Add a choice" })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(menu).toBeFocused();

  await page.keyboard.press("ArrowRight");
  await expect(editor.label("home")).toBeFocused();
  await page.keyboard.press("Delete");
  await expect(page.getByRole("dialog")).toContainText("park (“Second choice”) jumps to home");
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await editor.expectScript().not.toContain("home");
  await page.keyboard.press("Control+z");
  await expect(editor.label("home")).toBeVisible();
});

test("labels split, merge, move to a file and take a label between them", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": STORY });
  await editor.run("Split at a line");
  await editor.pick("Two");
  await editor
    .expectScript()
    .toContain('    "One."\n    jump start_2\n\nlabel start_2:\n    "Two."');
  await editor.run("Merge into the label before");
  await editor.expectScript().not.toContain("start_2");

  await editor.run("Connections: → park: Insert a label");
  await editor.expectScript().toContain("label new_label:\n    jump park");

  await editor.run("park");
  await editor.run("Move to a file");
  await editor.pick("outdoors");
  await editor.expectScript("outdoors.rpy").toContain("label park:");

  await expectAccessible(page);
});

test("many cards are selected, moved, copied and marked, and a teammate sees it all @long", async ({
  open,
  join,
  page,
}) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  const editor = await open({ "script.rpy": STORY });
  const viewer = await join(editor, "viewer");
  await expect(viewer.page.getByRole("button", { name: "New label" })).toHaveCount(0);

  const [start, park] = [
    await editor.label("start").boundingBox(),
    await editor.label("park").boundingBox(),
  ];
  await page.keyboard.down("Shift");
  await page.mouse.move(start.x - 20, start.y - 20);
  await page.mouse.down();
  await page.mouse.move(park.x + 30, park.y + 30, { steps: 4 });
  await page.mouse.up();
  await page.keyboard.up("Shift");
  await expect(editor.map).toContainText("2 selected");

  const before = await placeOf(editor.label("park"));
  await editor.drag(editor.label("start"), { x: start.x + start.width / 2, y: start.y - 20 });
  await expect.poll(() => placeOf(viewer.label("park"))).not.toBe(before);
  expect(await placeOf(viewer.label("park"))).toBe(await placeOf(editor.label("park")));

  await editor.run("Colour: Green");
  await editor.run("Tags");
  await page.keyboard.type("draft\n");
  await expect(viewer.label("park")).toContainText("#draft");
  await expect(viewer.label("park").locator(".card")).toHaveAttribute("data-tone", "green");

  await editor.label("park").focus();
  await page.keyboard.press("Control+c");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    STORY.slice(0, STORY.indexOf("\nlabel home")),
  );
  await page.keyboard.press("Control+v");
  await editor
    .expectScript()
    .toContain('label start_2:\n    "One."\n    "Two."\n    jump park_2\n');
  await expect(editor.label("park_2")).toContainText("#draft");
  await editor.label("start_2").click({ modifiers: ["Shift"] });
  await expect(editor.map).not.toContainText("2 selected");

  await editor.run("New note");
  await page.keyboard.type("Ask about the dog");
  await expect(viewer.map.getByRole("textbox", { name: "Text of the note" })).toHaveValue(
    "Ask about the dog",
  );

  const saving = async (action: string) => {
    const download = page.waitForEvent("download");
    await editor.run(action);
    return readFileSync(await (await download).path());
  };
  expect(String(await saving("Export the map as SVG"))).toMatch(/park_2.*Ask about the dog/s);
  const { data } = PNG.sync.read(await saving("Export the map as PNG"));
  expect(data.includes(Buffer.from("d8efd8ff", "hex"))).toBe(true);
  expect((await saving("Download the game as a zip")).includes("game/script.rpy")).toBe(true);
});

test("each kind of flow shows, and dragging a screen's edge rewrites its Jump @long", async ({
  open,
  page,
}) => {
  const screens = 'screen doors():\n    textbutton "Out" action Jump("park")\n';
  const script = `label start:\n    call expression where\n    call lost\n    call screen doors\nlabel park:\n    "x"\nlabel home:\n    $ renpy.jump("start")\n`;
  const editor = await open({ "screens.rpy": screens, "script.rpy": script });
  await editor.run("Show the whole map");
  for (const name of [
    "Call from start to where",
    "Call from start to lost",
    "Screen from doors to park",
    "Falls through from park to home",
    "Python from home to start",
  ])
    await expect(edge(editor, name)).toBeAttached();
  await editor.drag(
    portOf(editor.map.getByRole("group", { name: "Screen doors" })),
    editor.label("home"),
  );
  await editor.expectScript("screens.rpy").toBe(screens.replace("park", "home"));

  await editor.map.getByRole("group", { name: "Missing target lost" }).click();
  await page.getByRole("button", { name: "Create it" }).click();
  await expect(editor.label("lost")).toContainText("Return");
  for (const theme of ["Dark", "Light"]) {
    await editor.run(`Theme: ${theme}`);
    await expect(page.locator("html")).toHaveAttribute("data-theme", theme.toLowerCase());
    await expectAccessible(page);
  }
});

test("a large story opens at start, keeps few cards in the page, and is reached by name and address @long", async ({
  open,
  page,
}) => {
  const game = newFolder();
  execFileSync(process.execPath, [joinPath(ROOT, "tests/tools/make-story"), "400", game]);
  const editor = await open(game);
  const cards = editor.map.locator(".react-flow__node-card");
  await expect(editor.label("start")).toBeInViewport({ ratio: 0.99 });
  expect((await editor.label("start").boundingBox()).width).toBeGreaterThan(190);

  await editor.run("part_321");
  await expect(editor.label("part_321")).toBeInViewport({ ratio: 0.99 });
  await expect(editor.label("start")).toHaveCount(0);
  const place = await placeOf(editor.label("part_321"));
  await editor.saved();
  await page.reload();
  await expect(editor.label("part_321")).toBeInViewport({ ratio: 0.99 });
  expect(await placeOf(editor.label("part_321"))).toBe(place);

  await editor.run("Show the whole map");
  await expect(
    editor.map.getByRole("button", { name: "Group chapter 7" }).first(),
  ).toBeInViewport();
  await expect(cards).toHaveCount(0);

  await editor.run("Focus on what leads to and from it");
  await expect(editor.label("part_322")).toBeInViewport();
  await page.getByRole("button", { name: "Leave focus" }).click();
  await expect.poll(() => placeOf(editor.label("part_321"))).toBe(place);

  const outline = await editor.openPanel("Outline");
  await outline.getByRole("searchbox").fill("part 7");
  await outline.getByRole("button", { name: "Part 7", exact: true }).click();
  await expect(editor.label("part_7")).toBeInViewport();
  await page.keyboard.press("Control+k");
  await expectAccessible(page);
});

test("keys that were meant for the writing pane never reach the map", async ({ open, page }) => {
  const editor = await open({ "script.rpy": STORY });
  await editor.label("home").click();
  await page.keyboard.press("Enter");
  const line = editor.lines;
  await expect(editor.screenplay).toBeFocused();
  await editor.screenplay.blur();
  await page.keyboard.press("Backspace");
  await page.keyboard.press("n");
  await retype(line, "Dry.");
  await editor.expectScript().toBe(STORY.replace("<b>Home</b> & dry.", "Dry."));
  await expect(editor.label("home")).toContainText("Dry.");
});

test("the editor's first load is under 500 kB of gzipped script", async ({ open, page }) => {
  await open({ "script.rpy": STORY });
  const size = await firstLoadKb(page);
  expect(size).toBeGreaterThan(100);
  expect(size).toBeLessThan(500);
});
