import { expect, expectAccessible, test } from "./support/index.ts";

const STORY = `define ann = Character("Ann")
default trust = 0
image bg park = "#484"

label start:
  ann "One."
  jump park

label park:
  "A park."
  return
`;

async function scriptOf({ writing }) {
  await writing.getByRole("tab", { name: "Script" }).click();
  return writing.getByRole("textbox", { name: "Script of script.rpy" });
}

test("the script completes names, marks errors, and goes to definitions", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": STORY.replaceAll("\n", "\r\n") });
  const script = await scriptOf(editor);
  const { keyboard } = page;
  await expect(script).not.toContainText("A park.");
  await script.getByText("One.").click();
  await keyboard.press("End");
  for (const [typed, offered] of [
    ["scene bg p", "bg park"],
    ["$ tru", "trust"],
    ["call pa", "park"],
    ["an", "ann"],
  ]) {
    await keyboard.type(`\n${typed}`);
    await page.getByRole("option", { name: offered }).first().click();
  }
  await expect(script.locator(".cm-lintRange-error")).toHaveText("ann");
  await keyboard.type(' "Two."');
  await expect(script.locator(".cm-lintRange-error")).toHaveCount(0);
  await editor
    .expectScript()
    .toContain(
      '"One."\r\n  scene bg park\r\n  $ trust\r\n  call park\r\n  ann "Two."\r\n  jump park\r\n',
    );
  await expectAccessible(page);

  await keyboard.press("ArrowDown");
  await keyboard.press("F12");
  await expect(script).toContainText("A park.");
  await editor.writing.getByRole("button", { name: "Whole file" }).click();
  await script
    .getByText("ann", { exact: true })
    .last()
    .click({ modifiers: ["Control"] });
  await expect(script.locator(".cm-activeLine")).toHaveText('define ann = Character("Ann")');
});

test("typing a label makes its node, and half-typed code moves none", async ({ open, page }) => {
  const editor = await open({ "script.rpy": STORY });
  const script = await scriptOf(editor);
  const places = () =>
    Promise.all(
      ["start", "park"].map((name) => editor.label(name).evaluate((card) => card.style.transform)),
    );
  const before = await places();
  await script.click();
  await page.keyboard.press("Control+End");
  await page.keyboard.type('label cellar:\n"Dark (');
  await expect(script.locator(".cm-lintRange-error").first()).toBeVisible();
  expect(await places()).toEqual(before);
  await page.keyboard.type('very)."\nreturn\n');
  await page.keyboard.press("Escape");
  await editor.run("cellar");
  await expect(editor.label("cellar")).toContainText("Dark (very).");

  await editor.writing.getByRole("tab", { name: "Screenplay" }).click();
  await expect(editor.lines).toHaveText("Dark (very).");
  await editor.run("start");
  expect(await places()).toEqual(before);
  await editor.expectScript().toContain('label cellar:\n  "Dark (very)."\n  return\n');
});

test("a caret in the script shows in a teammate's screenplay, and theirs in the script", async ({
  open,
  join,
}) => {
  const ada = await open({ "script.rpy": STORY });
  const ben = await join(ada);
  const script = await scriptOf(ada);
  await script.getByText("One.").click();
  await ada.page.keyboard.press("End");
  await ada.page.keyboard.press("ArrowLeft");
  await expect(ben.row("One.").locator(".teammate-caret")).toHaveCount(1);
  const line = ben.lines;
  await line.click();
  await ben.page.keyboard.press("Home");
  await Promise.all([ada.page.keyboard.type(" After."), ben.page.keyboard.type("Before. ")]);
  await expect(line).toHaveText("Before. One. After.");
  await ben.page.keyboard.press("Shift+Home");
  await expect(script.locator(".teammate-selection")).toHaveText("Before.");

  await expect(async () => {
    await ada.page.keyboard.press("Control+z");
    await expect(line).toHaveText("Before. One.", { timeout: 1000 });
  }).toPass({ timeout: 15_000 });
});
