import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { SOUND, withBadLine } from "../support/bad-lines.ts";
import { retype, wordsOf } from "../support/screenplay.ts";
import { expect, expectAccessible, test } from "./support/index.ts";

const STORY = `label start:
    "One."
    python:
        x = 1
    "Two."
    jump park

label park:
    "A park."
    return
`;
const withCode = (code: string) =>
  STORY.replace("python:\n        x = 1", code.replaceAll("\n", "\n    "));
const codeOf = ({ page }) => wordsOf(page, "code");
const linesOf = ({ lines }) => lines;
const expectCode = (editor, code: string) =>
  expect.poll(() => codeOf(editor).allTextContents()).toEqual(code.split("\n"));
const errorOf = ({ screenplay }) => screenplay.locator(".line-last[aria-invalid]");

test("a code block with a typo is stored and marked, however it is left", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": STORY });
  const code = codeOf(editor);
  await retype(code, "python:\n    x = (2");
  await page.keyboard.press("Escape");
  await expect(errorOf(editor)).toContainText("A ( is never closed.");
  await expect(editor.screenplay.getByText("A ( is never closed.")).toBeVisible();
  await editor.expectScript().toBe(withCode("python:\n    x = (2"));
  await expectAccessible(page);

  const menu = 'menu:\n    "Stay":\n        pass\n    "Go:\n        return';
  await retype(code, menu);
  await editor.label("park").click();
  await expect(linesOf(editor)).toHaveText("A park.");
  await editor.label("start").click();
  await expectCode(editor, menu);
  await expect(errorOf(editor)).toContainText(/string is never closed/);

  await retype(code, "pyhton:\n    x = 3");
  await editor.saved();
  await page.close();
  await editor.expectScript().toBe(withCode("pyhton:\n    x = 3"));
});

test("code stays one block while it is typed, whatever it reads as, and an emptied one goes", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": STORY });
  const typed = 'if x:\n    "Yes."\nelse:\n    pause\n$ y = [1]';
  await retype(codeOf(editor), "");
  await page.keyboard.type(typed);
  await expectCode(editor, typed);
  await editor.expectScript().toBe(withCode(typed));
  await linesOf(editor).first().click();
  await expect(linesOf(editor).nth(1)).toHaveText("Yes.");
  await retype(codeOf(editor), "");
  await editor.screenplay.blur();
  await editor.expectScript().toBe(withCode(typed.replace("\n$ y = [1]", "")));
});

test("every label keeps its card when a bad line is pasted, typed or saved on disk", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": SOUND });
  const places = () =>
    Promise.all(
      ["start", "harbor", "fork", "last"].map((name) =>
        editor.label(name).evaluate((card) => card.style.transform),
      ),
    );
  const before = await places();
  await editor.writing.getByRole("tab", { name: "Script" }).click();
  await editor.writing.getByRole("button", { name: "Whole file" }).click();
  const script = editor.writing.getByRole("textbox", { name: "Script of script.rpy" });
  const saved = withBadLine('>e """Slip', 1).text.replace("Short.", "From disk.");
  writeFileSync(join(editor.folder, "game/script.rpy"), saved);
  await expect(editor.label("last")).toContainText("From disk.");
  await script.getByText('"One."').click();
  await page.keyboard.press("End");
  await page.keyboard.type("\ne 'Typed");
  await expect(script.locator(".cm-lintRange-error")).toHaveText(["e 'Typed", 'e """Slip']);
  await editor.expectScript().toBe(saved.replace('"One."', '"One."\n    e \'Typed'));
  expect(await places()).toEqual(before);

  for (const [round, bad] of ['>e """Slip', ">e 'Slip", ">$ slip = max(1"].entries()) {
    const text = withBadLine(bad, 0).text.replace("Short.", `Round ${round}.`);
    await script.click();
    await page.keyboard.press("Control+a");
    await page.keyboard.insertText(text);
    await editor.expectScript().toBe(text);
    await expect(editor.label("last")).toContainText(`Round ${round}.`);
    await expect(script.locator(".cm-lintRange-error").first()).toContainText(/slip/i);
    expect(await places()).toEqual(before);
  }
});

test("labels pasted into one label's script get cards, though one line is bad", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": 'label start:\n    "Old."\n' });
  await editor.writing.getByRole("tab", { name: "Script" }).click();
  const script = editor.writing.getByRole("textbox", { name: "Script of script.rpy" });
  const { text } = withBadLine('>e "Slip', 1);
  await script.click();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(text);
  await editor.expectScript().toBe(text);
  await expect(editor.label("harbor")).toContainText("A monologue.");
  await expect(script).toContainText("label harbor:");
  await page.keyboard.press("Control+z");
  await editor.expectScript().toBe('label start:\n    "Old."\n');
  await page.keyboard.press("Control+Shift+z");
  await expect(script).toContainText("label harbor:");
  await page.keyboard.press("Control+End");
  await page.keyboard.type("# End");
  await editor.expectScript().toBe(`${text}# End`);
});

test("joining lines keeps what the second carries, or says why not", async ({ open, page }) => {
  const body = (lines: string) =>
    `define e = Character("Eve")\n\nlabel start:\n${lines}    e sad "Four."\n`;
  const editor = await open({
    "script.rpy": body('    e "One."\n    e glad "Two." # Smiles\n    e "Three." with vpunch\n'),
  });
  await linesOf(editor).nth(1).click();
  await page.keyboard.press("Home");
  await page.keyboard.press("Backspace");
  await page.keyboard.press("End");
  await page.keyboard.press("Delete");
  const joined = body('    e glad "One. Two. Three." with vpunch # Smiles\n');
  await editor.expectScript().toBe(joined);
  await page.keyboard.press("End");
  await page.keyboard.press("Delete");
  await expect(page.getByRole("alert")).toContainText("different expressions, glad and sad");
  await expect(linesOf(editor)).toHaveCount(2);
});
