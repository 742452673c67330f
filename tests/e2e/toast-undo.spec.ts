import { retype } from "../support/screenplay.ts";
import { type Editor, expect, test } from "./support/index.ts";

const SCRIPT = 'label start:\n    "One."\n    return\n\nlabel bay:\n    "Two."\n    return\n';

const lineOf = ({ lines }: Editor) => lines.first();
const toastsOf = ({ page }: Editor) => page.getByRole("region", { name: "Notifications" });

async function write(editor: Editor, label: string, words: string) {
  await editor.label(label).click();
  await expect(editor.page.getByLabel("Name of this scene")).toHaveValue(label);
  await retype(lineOf(editor), words);
}

/** Stops the page's timers from running a toast out, however slow the machine is. */
const holdToast = (editor: Editor, name: string) =>
  toastsOf(editor).getByRole("button", { name }).dispatchEvent("pointerover");

async function restoreBay(editor: Editor) {
  const { page, server } = editor;
  await server.api("POST", `/projects/${server.project}/versions`, { name: "First draft" });
  await write(editor, "bay", "Changed.");
  await editor.saved();
  await (await editor.openPanel("History")).getByRole("button", { name: /^First draft/ }).click();
  await page.getByRole("tab", { name: "Changed since" }).click();
  await page.getByRole("button", { name: "Restore bay" }).click();
  await holdToast(editor, "Undo");
  await editor.expectScript().toBe(SCRIPT);
}

test("a toast takes back its own action, and leaves later edits elsewhere", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": SCRIPT });
  await editor.label("bay").click();
  await page.keyboard.press("Delete");
  await holdToast(editor, "Bring back");
  await write(editor, "start", "Later.");
  await toastsOf(editor).getByRole("button", { name: "Bring back" }).click();
  await editor.expectScript().toBe(SCRIPT.replace("One", "Later"));
  await page.getByRole("button", { name: "Undo" }).click();
  await editor.expectScript().toBe(SCRIPT);
});

test("a toast says why it cannot undo what later edits build on", async ({ open }) => {
  const editor = await open({ "script.rpy": SCRIPT });
  await restoreBay(editor);
  await retype(lineOf(editor), "Two, and more.");
  await toastsOf(editor).getByRole("button", { name: "Undo" }).click();
  await expect(toastsOf(editor).getByRole("alert")).toContainText(
    "you have edited the same part since",
  );
  await editor.expectScript().toBe(SCRIPT.replace("Two", "Two, and more"));
});
