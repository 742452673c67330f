import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join as joinPath } from "node:path";
import { structureOf } from "../../graph-model/index.ts";
import { hasEngine, ROOT, STORIES, TUTORIAL } from "../support/programs.ts";
import { SAGA } from "../support/saga.ts";
import { caretAt } from "../support/screenplay.ts";
import { projectOf, scriptsIn } from "../support/scripts.ts";
import { expectLegibleFromAfar } from "./support/far-view.ts";
import { expect, expectAccessible, test } from "./support/index.ts";

test("from afar the map names its groups, and leads from them to labels, lines and back", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": SAGA });
  await expect(page.getByRole("note", { name: "Three things to try" })).toBeVisible();
  const groups = await expectLegibleFromAfar(editor);
  expect(groups).toHaveLength(8);
  expect(groups).toContainEqual(["start", "Start"]);
  expect(groups).toContainEqual(["drowned", "Ending"]);
  await expectAccessible(page);
  const download = page.waitForEvent("download");
  await editor.run("Export the map as SVG");
  const svg = readFileSync(await (await download).path(), "utf8");
  expect([svg.includes(">On every route<"), svg.includes("Part 1")]).toEqual([true, false]);

  await editor.map
    .getByRole("button", { name: "Group voyage" })
    .click({ position: { x: 12, y: 10 } });
  await editor.label("voyage_1").click();
  await page.keyboard.press("Control+k");
  await page.getByRole("dialog").getByRole("combobox").fill("dont forget the lantern");
  await page.getByRole("option", { name: /lantern/ }).click();
  await expect(editor.label("harbour_12")).toBeInViewport();

  for (const name of ["voyage_1", "start"]) {
    await page.goBack();
    await expect(page).toHaveURL(new RegExp(`label=${name}`));
    await expect(editor.label(name)).toBeInViewport();
  }
  await page.evaluate(async () => {
    history.back();
    for (const _ of ["to the floor", "and up again"])
      await new Promise((resolve) => addEventListener("popstate", resolve, { once: true }));
  });
  await page.goForward();
  await expect(editor.label("voyage_1")).toBeInViewport();
});

test("groups are made, shared, folded and undone, and lenses colour the cards @long", async ({
  open,
  join,
  page,
}) => {
  const editor = await open({
    "script.rpy": SAGA.replace("label drowned", "# Status: draft\nlabel drowned"),
  });
  const viewer = await join(editor, "viewer");
  await editor.run("island_1");
  await expect(editor.label("island_1").getByRole("button", { name: "title_card" })).toBeVisible();
  await editor.run("Its group: Rename");
  await page.getByRole("textbox", { name: "Name", exact: true }).fill("Act 3");
  await page.keyboard.press("Enter");
  await editor.run("Its group: Colour: Purple");
  await expect
    .poll(() => editor.script("../forkline.layout.json"))
    .toContain('{"name":"Act 3","color":"purple"}');
  expect((await expectLegibleFromAfar(viewer)).map(([name]) => name)).toContain("Act 3");

  await editor.map.getByRole("button", { name: "Fold Act 3" }).click();
  await expect(editor.label("island_1")).toHaveCount(0);
  await expect(editor.map.getByRole("img", { name: "Jump from Menu to Act 3" })).toBeAttached();
  await editor.run("island_2");
  await expect(editor.label("island_2")).toBeInViewport();
  await editor.run("Its group: Ungroup");
  await expect(viewer.map.getByRole("button", { name: "Group Act 3" })).toHaveCount(0);
  await page.getByRole("banner").getByRole("button", { name: "Undo" }).click();
  await expect(viewer.map.getByRole("button", { name: "Group Act 3" })).toBeVisible();

  const legend = editor.map.getByRole("region", { name: "Legend" });
  await editor.run("Lens: Status");
  await editor.run("drowned");
  await expect(editor.label("drowned").locator(".card")).toHaveAttribute("data-tone", "orange");
  await editor.run("Lens: Character");
  await editor.run("harbour_12");
  await expect(editor.label("harbour_12").locator(".card")).toHaveAttribute("data-tone", "purple");
  await editor.run("Lens: Variable");
  await editor.run("voyage_12");
  await expect(editor.map.getByRole("group", { name: "Menu in voyage_12" })).toContainText(
    /Changes it.*trust \+1/,
  );
  await expectAccessible(page);
  await editor.run("Lens: Language");
  await expect(legend).toContainText("no translations");

  await editor.run("Save a version");
  const name = page.getByRole("dialog").getByRole("textbox", { name: "Name" });
  await name.fill("First");
  await name.press("Enter");
  await expect(page.getByText("Saved the version.")).toBeVisible();
  await editor.run("New label");
  await editor.run("Lens: Changes");
  await expect(legend.getByRole("combobox")).toContainText("Since First");
  await expect(editor.label("new_label").locator(".card")).toHaveAttribute("data-tone", "green");
  await legend.getByRole("button", { name: "Turn the lens off" }).click();
  await expect(legend).toHaveCount(0);
});

test("the Language lens shows how far each card is translated, as that changes @long", async ({
  open,
  page,
}) => {
  const said = (words: string) =>
    createHash("md5").update(`"${words}"\r\n`).digest("hex").slice(0, 8);
  const block = (language: string, label: string, words: string) =>
    `translate ${language} ${label}_${said(words)}:\n    "${words} (${language})"\n\n`;
  const editor = await open({
    "script.rpy":
      'label start:\n    "One."\n\nlabel park:\n    "Two."\n    "Three."\n\nlabel home:\n    "Four."\n    return\n',
    "tl/french/script.rpy": block("french", "start", "One.") + block("french", "park", "Two."),
    "tl/german/script.rpy": block("german", "home", "Four."),
  });
  const tones = () =>
    Promise.all(
      ["start", "park", "home"].map((name) =>
        editor.label(name).locator(".card").getAttribute("data-tone"),
      ),
    );
  await editor.run("Lens: Language");
  await expect.poll(tones).toEqual(["green", "orange", "red"]);
  await expect(editor.label("park")).toContainText("1 of 2");
  const legend = editor.map.getByRole("region", { name: "Legend" });
  await legend.getByRole("combobox").selectOption("german");
  await expect.poll(tones).toEqual(["red", "red", "green"]);
  await editor.label("home").click();
  await caretAt(editor.lines.first());
  await page.keyboard.type("\nFive.");
  await expect.poll(tones).toEqual(["red", "red", "orange"]);
});

test("the hints lie below the map, and the minimap gives way to cards @long", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": SAGA });
  const hints = page.getByRole("note", { name: "Three things to try" });
  const pane = await editor.map.boundingBox();
  expect((await hints.boundingBox()).y).toBeGreaterThanOrEqual(pane.y + pane.height);
  // Beside a panel there is room for one, and the others are left out whole.
  await editor.openPanel("Outline");
  await expect(hints.getByRole("listitem").first()).toBeInViewport({ ratio: 1 });
  await expect(hints.getByRole("listitem").last()).not.toBeInViewport();
  await page.getByRole("button", { name: "Story", exact: true }).click();
  await hints.getByRole("button", { name: "Hide these hints" }).click();
  await editor.run("voyage_3");
  const minimap = editor.map.getByRole("img", { name: "Minimap" });
  const height = async () => (await minimap.boundingBox()).height;
  await expect(editor.label("voyage_3")).toBeInViewport();
  await editor.drag(editor.label("voyage_3"), {
    x: pane.x + pane.width - 130,
    y: pane.y + pane.height - 90,
  });
  await page.mouse.move(0, 0);
  await expect.poll(height).toBeLessThan(40);
  await minimap.hover();
  await expect.poll(height).toBeGreaterThan(100);
});

const gamesIn = (folder: string | undefined): string[] =>
  (folder ? readdirSync(folder) : [])
    .map((name) => joinPath(folder, name))
    .filter((game) => existsSync(joinPath(game, "game")));

const GAMES = [
  ...gamesIn(STORIES),
  ...gamesIn(joinPath(ROOT, "examples")),
  ...(hasEngine ? [TUTORIAL] : []),
  ...gamesIn(process.env.FUZZ_GAMES),
];

for (const game of GAMES) {
  test(`the whole map of ${game.split("/").at(-1)} can be read @long`, async ({ open }) => {
    const { flow } = projectOf(scriptsIn(joinPath(game, "game"))).live;
    const { root, scenes } = structureOf(flow);
    const editor = await open(game);
    const groups = await expectLegibleFromAfar(editor);
    if (groups.length === 0) {
      const names = [...scenes.byId.values()].filter(({ name, ends }) => ends || name === "start");
      for (const { name } of names)
        await expect(editor.label(name).first()).toBeInViewport({ ratio: 0.99 });
      return;
    }
    expect(groups).toHaveLength(Math.max(1, root.subgroups.length));
    expect(groups.flat().includes("Start")).toBe(flow.labels.has("start"));
    const hasEnding = [...scenes.byId.values()].some(({ ends }) => ends);
    expect(groups.flat().some((text) => /^End|^\d+ endings/.test(text))).toBe(hasEnding);
  });
}
