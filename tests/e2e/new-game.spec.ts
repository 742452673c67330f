import { join } from "node:path";
import { hasEngine, NEEDS_ENGINE, ROOT, THE_QUESTION } from "../support/programs.ts";
import { expect, expectAccessible, test } from "./support/index.ts";

const SERIF = join(ROOT, "node_modules/dejavu-fonts-ttf/ttf/DejaVuSerif.ttf");

test("a new game takes its choices, and Game settings changes it in view", {
  tag: "@long",
}, async ({ open, page }) => {
  const editor = await open({ "script.rpy": "label start:\n    return\n" });
  const dialog = page.getByRole("dialog");
  await page.goto(editor.server.origin);
  await page.getByRole("button", { name: "New project" }).click();
  await dialog.getByLabel("Name").fill("Owl");
  await dialog.getByLabel("Language").selectOption("ja");
  await expect(dialog).toContainText("Noto Sans JP");
  await dialog.getByLabel("Language").selectOption("de");
  await dialog.getByRole("radio", { name: "paper" }).check();
  await dialog.getByRole("radio", { name: "hub" }).check();
  await expect(dialog.locator("img")).toHaveCount(4);
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Create" }).click();
  await expect(editor.label("square")).toBeVisible();

  await page.getByRole("button", { name: "Game settings" }).click();
  const sample = dialog.getByRole("region", { name: "Sample of the game" });
  await expect(sample.getByRole("button", { name: "Optionen" })).toBeVisible({ timeout: 90_000 });
  await dialog.getByLabel("Title", { exact: true }).fill("Night {Owl");
  await expect(dialog.getByRole("alert")).toContainText("markup");
  await dialog.getByLabel("Title", { exact: true }).fill("Night Owl");
  await expect(sample).toContainText("Night Owl");
  await expectAccessible(page);
  const chooser = page.waitForEvent("filechooser");
  await dialog.getByRole("button", { name: "Upload a font: Font of dialogue" }).click();
  await (await chooser).setFiles(SERIF);
  await expect(dialog.getByLabel("Font of menus", { exact: true })).toHaveValue(
    "fonts/DejaVuSerif.ttf",
  );
  await expect(sample).toContainText("This is how a line looks.");
  await dialog.getByLabel("Place").selectOption("Top");
  await dialog.getByRole("tab", { name: "Choices" }).click();
  await expect(sample.getByRole("button", { name: "Another answer" })).toBeVisible();
  await expect(sample.locator(".ui-notice")).toHaveCount(0);
});

test("Game settings edits a game made from Ren'Py's template, a line at a time", {
  tag: "@long",
}, async ({ open, page }) => {
  test.skip(!hasEngine, NEEDS_ENGINE);
  const editor = await open(THE_QUESTION);
  const before = editor.script("gui.rpy");
  await editor.run("Game settings");
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Accent").fill("#2266aa");
  await dialog.getByLabel("Size of dialogue").fill("30");
  await expect(dialog.getByRole("region", { name: "Sample of the game" })).toContainText(
    "This is how a line looks.",
    { timeout: 90_000 },
  );
  await editor
    .expectScript("gui.rpy")
    .toBe(
      before
        .replace(/(gui\.accent_color = .)#\w+/, "$1#2266aa")
        .replace(/(gui\.text_size = )\d+/, "$130"),
    );
});
