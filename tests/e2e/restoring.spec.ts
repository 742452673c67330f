import { execFileSync } from "node:child_process";
import { existsSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { retype } from "../support/screenplay.ts";
import { type Editor, expect, expectAccessible, test } from "./support/index.ts";

const SCRIPT = `label start:
    "Hello."
    jump park

label park:
    "A park."
    jump last

label last:
    "The end."
    return
`;

async function saveVersion(editor: Editor) {
  const panel = await editor.openPanel("History");
  await panel.getByRole("button", { name: "Save a version" }).click();
  await editor.page.getByRole("dialog").getByRole("textbox", { name: "Name" }).fill("First draft");
  await editor.page.keyboard.press("Enter");
  const version = panel.getByRole("button", { name: /First draft/ });
  await expect(version).toBeVisible();
  return version;
}

async function rename(editor: Editor, old: string, name: string) {
  await editor.run(old);
  const field = editor.writing.getByRole("textbox", { name: "Name of this scene" });
  await expect(field).toHaveValue(old);
  await field.fill(name);
  await field.press("Enter");
  await editor.expectScript().toContain(`label ${name}:`);
}

test("restoring a renamed label keeps every jump working, and is one undo step", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": SCRIPT });
  const version = await saveVersion(editor);
  await rename(editor, "last", "ending");
  await rename(editor, "park", "garden");
  await retype(editor.lines, "A garden.");
  await version.click();
  await page.getByRole("tab", { name: "Changed since" }).click();
  await page.getByRole("button", { name: "Restore garden" }).click();
  await editor.expectScript().toBe(SCRIPT.replaceAll("last", "ending"));
  const toasts = page.getByRole("region", { name: "Notifications" });
  await expect(toasts).toContainText("park is back as it was");
  await expect(toasts).toContainText("it has ending for last");
  await toasts.getByRole("button", { name: "Undo" }).click();
  await editor
    .expectScript()
    .toBe(SCRIPT.replaceAll("last", "ending").replaceAll("park", "garden"));
});

test("restoring the project shows what will go, asks, and asks again if more would", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": SCRIPT });
  const inGame = (path: string) => join(editor.folder, "game", path);
  execFileSync("git", ["init", "-q", "-b", "act-two"], { cwd: editor.folder });
  const version = await saveVersion(editor);
  await expect(version).toContainText("On act-two");
  await rename(editor, "park", "garden");
  writeFileSync(inGame("notes.txt"), "Notes");
  writeFileSync(inGame("extra.rpy"), "label extra:\n    return\n");
  await expect(editor.label("extra")).toBeAttached();
  await version.click();
  const question = page.getByRole("dialog", { name: "Restore the whole project?" });
  const deleted = question.getByRole("region", { name: "Will be deleted" });
  await page.getByRole("button", { name: "Restore the whole project" }).click();
  await expect(question).toContainText("It goes back to “");
  await expect(deleted).toContainText(/Labels\s*extra.*extra\.rpy.*notes\.txt/);
  await expect(question.getByRole("region", { name: "Will be replaced" })).toContainText(
    "garden (becomes park)",
  );
  await expectAccessible(page);
  await question.getByRole("button", { name: "Cancel" }).click();
  expect(editor.script()).toContain("label garden:");

  await page.getByRole("button", { name: "Restore the whole project" }).click();
  await expect(deleted).toBeVisible();
  writeFileSync(inGame("late.rpy"), "label late:\n    return\n");
  await expect(page.locator('[aria-label="Label late"]')).toBeAttached();
  await question.getByRole("button", { name: "Restore", exact: true }).click();
  await expect(deleted).toContainText("late.rpy");
  await question.getByRole("button", { name: "Restore", exact: true }).click();
  await editor.expectScript().toBe(SCRIPT);
  await expect.poll(() => existsSync(inGame("late.rpy"))).toBe(false);
});

test("a file whose content was never kept is named before and after restoring", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": SCRIPT, "film.webm": "", "notes.txt": "Notes" });
  const { server } = editor;
  const film = join(editor.folder, "game/film.webm");
  const resize = async (size: number) => {
    truncateSync(film, size);
    const now = () => server.api("GET", `/projects/${server.project}/versions/current`);
    await expect.poll(async () => (await now()).assets["film.webm"].size).toBe(size);
  };
  // Too large to be copied.
  await resize(101 * 1024 * 1024);
  const version = await saveVersion(editor);
  await resize(5);
  await rename(editor, "park", "garden");
  await version.click();
  await page.getByRole("button", { name: "Restore the whole project" }).click();
  const question = page.getByRole("dialog", { name: "Restore the whole project?" });
  await expect(question.getByRole("region", { name: "Cannot be restored" })).toContainText(
    "film.webm",
  );
  await expect(question.getByRole("region", { name: "Will be replaced" })).not.toContainText(
    "film.webm",
  );
  await question.getByRole("button", { name: "Restore", exact: true }).click();
  await expect(page.getByRole("region", { name: "Notifications" })).toContainText(
    "except for film.webm, which",
  );
  await editor.expectScript().toBe(SCRIPT);
  expect(statSync(film).size).toBe(5);
});
