import { expect, expectAccessible, test } from "./support/index.ts";

const GAME = {
  "script.rpy": `define m = Character("Mara")

label start:
    m "We leave at nine."

# The boat is late.
label pier:
    "Fog." # TODO: more fog

label boat:
    "Waves."
    return
`,
  "island.rpy": 'label island:\n    "Sand."\n    return\n',
  "images/mara smile.png": "",
};

const labelsIn = (script: string) => [...script.matchAll(/^label (\w+)/gm)].map(([, name]) => name);

test("a story is planned and reordered in the outline and on cards", async ({ open, page }) => {
  const editor = await open(GAME);
  const outline = await editor.openPanel("Outline");
  const row = (name: string) => outline.getByRole("button", { name, exact: true });
  await expect(row("Start")).toContainText("4 words · Mara");
  await expect(row("Pier")).toContainText("The boat is late.");

  await row("Pier").press("Alt+ArrowDown");
  await editor
    .expectScript()
    .toMatch(/jump pier\n.*label boat:.*# The boat is late.\nlabel pier:.*jump boat/s);
  await expect(row("Pier")).toBeFocused();
  await row("Boat").dragTo(row("Chapter Island"));
  await expect.poll(() => labelsIn(editor.script("island.rpy"))).toEqual(["boat", "island"]);
  await expectAccessible(page);

  await outline.getByRole("button", { name: "Index cards" }).click();
  await page.getByRole("textbox", { name: "Title of pier" }).fill("On the pier");
  await page.getByRole("combobox", { name: "Status of pier" }).selectOption("revised");
  await page.getByRole("button", { name: "Plan a scene in Script" }).click();
  await page.keyboard.type("The storm\n");
  await page.getByRole("textbox", { name: "Synopsis of the_storm" }).fill("All hands.");
  await page.keyboard.press("Escape");
  await editor
    .expectScript()
    .toContain("# Status: planned\n# All hands.\nlabel the_storm:\n    jump boat");
  expect(editor.script()).toContain("# Title: On the pier\n# Status: revised\n# The boat is late.");

  const toDo = await editor.openPanel("To do");
  await expect(toDo.getByRole("listitem")).toHaveText([/More fog/, /Write The storm/]);
  await toDo.getByRole("button", { name: "Done: More fog" }).click();
  await editor.expectScript().toContain('"Fog."\n');
});

test("cards move by key and by drag, chapters are reordered, and a goal is set @long", async ({
  open,
  page,
}) => {
  const editor = await open(GAME);
  const outline = await editor.openPanel("Outline");
  await outline.getByRole("button", { name: "Chapter Island", exact: true }).press("Alt+ArrowUp");
  await editor.expectScript().toContain('# forkline: chapters "island.rpy", "script.rpy"');
  await outline.getByRole("button", { name: "Set a goal" }).click();
  await page.keyboard.type("1,000\n");
  await expect(outline.getByRole("progressbar")).toHaveAccessibleName("7 of 1,000 words (0%)");

  await outline.getByRole("button", { name: "Index cards" }).click();
  await expectAccessible(page);
  const grip = (title: string) => page.getByRole("button", { name: `Move ${title}` });
  await grip("Start").press("Alt+ArrowLeft");
  await expect(grip("Start")).toBeFocused();
  await page.keyboard.press("Alt+ArrowLeft");
  await expect.poll(() => labelsIn(editor.script("island.rpy"))).toEqual(["start", "island"]);
  await grip("Boat").dragTo(page.getByRole("article", { name: "Pier" }), {
    targetPosition: { x: 9, y: 9 },
  });
  await expect.poll(() => labelsIn(editor.script())).toEqual(["boat", "pier"]);
  const cards = page.getByRole("dialog", { name: "Index cards" });
  await expect(cards.getByRole("status")).toContainText("Boat is now 1 of 2");
  await cards.getByRole("button", { name: "Undo" }).click();
  await expect.poll(() => labelsIn(editor.script())).toEqual(["pier", "boat"]);
  await expect(cards.getByRole("status")).toBeEmpty();
  await cards.getByRole("button", { name: "Plan a chapter" }).click();
  await page.keyboard.type("Homeward\n");
  await expect(cards.getByRole("button", { name: "Chapter Homeward" })).toBeInViewport();
});

test("a character gets notes and a portrait, which a teammate sees @long", async ({
  open,
  join,
}) => {
  const editor = await open(GAME);
  const viewer = await join(editor, "viewer");
  const [mine, theirs] = [
    await editor.openPanel("Characters"),
    await viewer.openPanel("Characters"),
  ];
  for (const panel of [mine, theirs]) await panel.getByRole("button", { name: /^Mara/ }).click();
  await mine.getByRole("combobox", { name: "Portrait" }).selectOption("mara smile");
  await mine.getByRole("textbox", { name: "Notes" }).pressSequentially("Never on time.\nTwenty.");
  await editor
    .expectScript()
    .toContain("# Portrait: mara smile\n# About:\n# Never on time.\n# Twenty.\ndefine m");
  await expect(theirs.getByRole("textbox", { name: "Notes" })).toHaveValue(
    "Never on time.\nTwenty.",
  );
  await expect(theirs.getByRole("textbox", { name: "Notes" })).not.toBeEditable();
});
