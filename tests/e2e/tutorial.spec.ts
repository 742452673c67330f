import { selectLines } from "../support/screenplay.ts";
import { expect, test } from "./support/index.ts";
import { playFromHere, previewOf } from "./support/preview.ts";

test("the steps of docs/tutorial.md do what it says @long", async ({ open, page }) => {
  const editor = await open({ "script.rpy": "label start:\n    return\n" });
  const { keyboard } = page;
  const dialog = page.getByRole("dialog");
  await page.goto(editor.server.origin);
  await page.getByRole("button", { name: "New project" }).click();
  await dialog.getByLabel("Name").fill("The Ferry");
  await dialog.getByRole("button", { name: "Create" }).click();

  await selectLines(editor.lines.first());
  await keyboard.type("Fog lies on the quay.\n");
  for (const line of ["Mara: Is that the ferry?", "Old Tom: What is left of it."]) {
    await keyboard.type(line);
    for (const key of ["Tab", "Enter"]) await keyboard.press(key);
  }

  await keyboard.type("/menu\nHelp him bail\n/variable\n");
  await dialog.getByRole("button", { name: "New variable" }).click();
  await dialog.getByLabel("Name", { exact: true }).fill("trust");
  await keyboard.press("Enter");
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(editor.screenplay).toContainText("trust goes up by 1");
  await keyboard.type(
    "Old Tom: Good hands.\n\nWait on the quay\nMara: I am not getting wet.\n\n\n",
  );

  await keyboard.type("/jump\nthe crossing\n");
  await expect(editor.screenplay).toContainText("the_crossing");
  await keyboard.press("Enter");
  await expect(editor.screenplay).not.toContainText("Fog");
  await keyboard.type("The ferry pushes off.\n/condition\n");
  await dialog.getByLabel("Value").fill("2");
  await keyboard.press("Enter");
  await expect(editor.screenplay).toContainText("trust is at least 2");
  await keyboard.type("/jump\nthe far bank\n");
  await expect(editor.screenplay).toContainText("the_far_bank");
  await keyboard.type("\nThe current carries them back.");
  await keyboard.press("Control+k");
  await editor.pick("the far bank");
  await expect(editor.screenplay).not.toContainText("ferry");
  await expect(editor.screenplay).toBeFocused();
  await keyboard.type("Mara: Dry land.");

  const problems = await editor.openPanel("Problems");
  const ending = problems.getByRole("listitem").filter({ hasText: "the ending the_far_bank" });
  await expect(ending).toContainText("at most 1");
  await ending.getByRole("button", { name: "Why not?" }).click();
  await expect(page.getByRole("complementary", { name: "Reach" })).toContainText("Help him bail");
  await editor.run("the_crossing");
  await editor.screenplay.getByText("trust is at least 2").click();
  await dialog.getByLabel("Value").fill("1");
  await keyboard.press("Enter");
  await expect(await editor.openPanel("Problems")).toContainText("No problems");

  await editor.run("the_far_bank");
  await expect(await playFromHere(page)).toContainText("Dry land.", { timeout: 90_000 });
  await selectLines(editor.lines.first());
  await keyboard.type("Solid ground.");
  await expect(previewOf(page)).toContainText("Solid ground.");
});
