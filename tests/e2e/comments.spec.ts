import { writeFileSync } from "node:fs";
import { selectLines } from "../support/screenplay.ts";
import { type Editor, expect, test } from "./support/index.ts";

const SCRIPT =
  'label start:\n    "Good morning."\n    "We sail in August."\n    "Pack your bags."\n    return\n';

const lineOf = ({ lines }: Editor) => lines.nth(1);

async function startThread(editor: Editor) {
  const row = editor.row("We sail");
  await row.hover();
  await row.getByRole("button", { name: "Line actions" }).click();
  await editor.page.getByRole("menuitem", { name: "Comment on this line" }).click();
  return editor.page.getByRole("textbox", { name: "Your comment" });
}

test("a half-written comment, reply or edit outlasts other panels and a reload", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": SCRIPT });
  const comeBack = async () => {
    await editor.openPanel("Outline");
    await editor.openPanel("Comments");
  };
  const comment = await startThread(editor);
  await comment.fill("Too late?");
  await comeBack();
  await expect(comment).toHaveValue("Too late?");
  await comment.press("Enter");

  const reply = page.getByRole("textbox", { name: "Reply" });
  await reply.fill("Half a reply");
  await page.getByRole("button", { name: "Actions for this comment" }).click();
  await page.getByRole("menuitem", { name: "Edit" }).click();
  await comment.fill("Too late in the year?");
  await comeBack();
  await editor.saved();
  await page.reload();
  await editor.openPanel("Comments");
  await expect(reply).toHaveValue("Half a reply");
  await expect(comment).toHaveValue("Too late in the year?");
  await comment.press("Enter");
  await reply.press("Enter");
  await comeBack();
  await expect(page.getByRole("article").locator("li > p")).toHaveText([
    "Too late in the year?",
    "Half a reply",
  ]);
  await expect(reply).toHaveValue("");
});

test("a thread follows its line through any rewording, and quotes what it was about @long", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": SCRIPT });
  const comment = await startThread(editor);
  await comment.fill("Too late?");
  await comment.press("Enter");
  const thread = page.getByRole("article", { name: "Thread on start" });
  const expectNow = async (words: string) => {
    await expect(thread).toContainText(`Now: ${words}`);
    await expect(thread.locator("q")).toHaveText("We sail in August.");
  };
  await selectLines(lineOf(editor));
  await page.keyboard.type("Off at dawn!");
  await expectNow("Off at dawn!");

  await editor.writing.getByRole("tab", { name: "Script" }).click();
  await editor.writing.getByRole("textbox", { name: /^Script of/ }).click();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(SCRIPT.replace("We sail in August.", "Nobody leaves"));
  await expectNow("Nobody leaves");

  await editor.saved();
  writeFileSync(
    `${editor.folder}/game/script.rpy`,
    SCRIPT.replace('"We sail in August."', 'e "Stay." with fade'),
  );
  await expectNow("Stay.");
  await page.reload();
  await editor.openPanel("Comments");
  await expectNow("Stay.");
});
