import { expect, test } from "./support/index.ts";

test("the game's release decides ids and syntax errors, and a writer can name another", async ({
  open,
  page,
}) => {
  const editor = await open({
    "script.rpy": 'transform t:\n    xrotate 5\n\nlabel start:\n    "One."\n    return\n',
    "script_version.txt": "(8, 0, 3)",
  });
  await expect(await editor.openPanel("Problems")).toContainText("This game is for 8.0.3");
  const panel = await editor.openPanel("Translations");
  await panel.getByText("Ren'Py release", { exact: true }).click();
  await expect(panel).toContainText("8.0 and earlier, going by script_version.txt (8.0.3)");
  await panel.getByRole("button", { name: "Name the release…" }).click();
  await page.getByRole("dialog").getByRole("textbox").fill("8.5.3");
  await page.keyboard.press("Enter");
  await expect(panel).toContainText("8.5.1 and later, going by its forkline comment (8.5.3)");
  await editor.expectScript("forkline.rpy").toContain("# forkline: renpy 8.5.3\n");
  await expect(await editor.openPanel("Problems")).not.toContainText("xrotate");
});
