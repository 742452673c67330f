import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, expectAccessible, test } from "./support/index.ts";

const STORY = `define config.name = "Harbor"
define a = Character("Ann")
default trust = 0
default save_name = ""

label start:
    $ hero = "Bo"
    a "I am Ann, [hero]."
    "Ann waves at Anna."
    jump park

label park:
    "Trees."
    return
`;

test("an edit that could break the game says why first, and can be made anyway", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": STORY });
  const dialog = page.getByRole("dialog");
  await editor.label("start").click({ button: "right" });
  await page.getByRole("menuitem", { name: "Delete" }).click();
  await expect(dialog).toContainText("The game begins at start");
  await dialog.getByRole("button", { name: "Cancel" }).click();

  const search = await editor.openPanel("Search");
  await search.getByLabel("Where").selectOption("script");
  await search.getByRole("searchbox", { name: "Find" }).fill("$ hero");
  await search.getByRole("button", { name: "Replace", exact: true }).click();
  await search.getByLabel("Replace with").fill("$ friend");
  await search.getByRole("button", { name: "Replace in 1 line" }).click();
  await expect(dialog).toContainText("script.rpy, line 8 needs hero");
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await expect(dialog).toBeHidden();
  await editor.saved();
  expect(editor.script()).toBe(STORY);

  await search.getByRole("button", { name: "Replace in 1 line" }).click();
  await dialog.getByRole("button", { name: "Do it anyway" }).click();
  await editor.expectScript().toBe(STORY.replace("$ hero", "$ friend"));
  await editor.run("Undo");
  await editor.expectScript().toBe(STORY);
});

test("renaming a character offers the shown name and its mentions, as one undo step", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": STORY });
  const dialog = page.getByRole("dialog");
  const characters = await editor.openPanel("Characters");
  await characters.getByRole("button", { name: "Ann a" }).click();
  await characters.getByRole("button", { name: "Rename" }).click();
  await dialog.getByLabel("New name").fill("bea");
  await dialog.getByLabel("Shown to players as").fill("Bea");
  await expect(dialog.getByRole("list", { name: "Mentions" }).locator("ins")).toHaveCount(2);
  await dialog.getByRole("checkbox", { name: "line 8" }).uncheck();
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Rename", exact: true }).click();
  await editor
    .expectScript()
    .toBe(
      STORY.replace('a = Character("Ann', 'bea = Character("Bea')
        .replace('a "I', 'bea "I')
        .replace("Ann waves", "Bea waves"),
    );
  await editor.run("Undo");
  await editor.expectScript().toBe(STORY);
});

test("a slip in a condition is refused with its mending, and so is a sound that cannot play", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": STORY });
  const dialog = page.getByRole("dialog");
  await editor.label("park").click({ button: "right" });
  await page.getByRole("menuitem", { name: "Add a condition" }).click();
  await dialog.getByLabel("Python").fill("trust = 2");
  await page.keyboard.press("Enter");
  await expect(dialog.getByRole("alert")).toContainText("write == between them");
  await dialog.getByRole("button", { name: "Change to trust == 2" }).click();
  await dialog.getByRole("button", { name: "Save" }).click();
  await editor.expectScript().toContain("    if trust == 2:\n");

  const variables = await editor.openPanel("Variables");
  await expect(variables).toContainText("trust");
  await expect(variables).not.toContainText(/save_name|config/);

  const assets = await editor.openPanel("Assets");
  const chooser = page.waitForEvent("filechooser");
  await assets.getByRole("button", { name: "Upload files" }).first().click();
  await (await chooser).setFiles({
    name: "memo.m4a",
    mimeType: "audio/mp4",
    buffer: Buffer.alloc(20),
  });
  await expect(page.getByText("which Ren'Py cannot play")).toBeVisible();
  expect(existsSync(join(editor.folder, "game/memo.m4a"))).toBe(false);
});

test("a translation is escaped as the screenplay is", async ({ open, page }) => {
  const editor = await open({ "script.rpy": STORY });
  const translations = await editor.openPanel("Translations");
  await translations.getByRole("button", { name: "New language" }).first().click();
  await page.keyboard.type("french\n");
  const field = page.getByRole("textbox", { name: "Translation of I am Ann" });
  await field.fill("");
  await field.pressSequentially("[soupir] 100% [hero]");
  await expect(field).toHaveValue("[soupir] 100% [hero]");
  await editor.expectScript("tl/french/script.rpy").toContain('a "[[soupir] 100%% [hero]"');
});

test("renaming a project offers the game's title", async ({ open, page }) => {
  const editor = await open({ "script.rpy": STORY });
  await page.goto(editor.server.origin);
  await page.getByRole("button", { name: /^Actions for/ }).click();
  await page.getByRole("menuitem", { name: "Rename" }).click();
  await page.getByRole("textbox", { name: "Name" }).fill("Low Tide");
  await page.getByRole("checkbox", { name: "now “Harbor”" }).check();
  await page.getByRole("button", { name: "Rename", exact: true }).click();
  await editor.expectScript().toBe(STORY.replace("Harbor", "Low Tide"));
});
