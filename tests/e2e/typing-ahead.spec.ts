import { caretAt, screenplayOf } from "../support/screenplay.ts";
import { expect, test } from "./support/index.ts";

const SCRIPT = 'label start:\n    "One."\n    "Two."\n    return\n';

// The offline copy of the editor would answer before the test can hold a file back.
test.use({ serviceWorkers: "block" });

test("keys typed while a dialog or a panel loads reach it, and never the script @long", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": SCRIPT });
  let loading = Promise.resolve();
  await page.route("**/assets/*.js", async (route) => {
    await loading;
    await route.continue();
  });
  /** Types before the code that a gesture asks for has arrived. */
  const typeAhead = async (gesture: () => Promise<void>, keys: string) => {
    let arrive = () => {};
    loading = new Promise((resolve) => {
      arrive = resolve;
    });
    await gesture();
    await page.keyboard.type(keys);
    arrive();
  };
  const fromPalette = async (action: string, keys: string) => {
    await caretAt(editor.lines.first());
    await page.keyboard.press("Control+K");
    await page.getByRole("dialog").getByRole("combobox").fill(action);
    await expect(page.getByRole("option", { selected: true })).toContainText(action);
    await typeAhead(() => page.keyboard.press("Enter"), keys);
  };

  await fromPalette("Save a version", "First draft\n");
  const versions = () => editor.server.api("GET", `/projects/${editor.server.project}/versions`);
  await expect.poll(versions).toContainEqual(expect.objectContaining({ name: "First draft" }));

  await caretAt(editor.lines.first());
  await typeAhead(() => page.keyboard.press("Control+Alt+M"), "Too short\n");
  await expect(page.getByRole("complementary").getByRole("article")).toContainText("Too short");

  // The second time, the panel is open already.
  for (const word of ["One", "Two"]) {
    await caretAt(editor.lines.first());
    await typeAhead(() => page.keyboard.press("Control+Shift+F"), word);
    await expect(page.getByRole("searchbox", { name: "Find" })).toHaveValue(word);
  }

  await fromPalette("Turn suggesting on or off", "Well");
  await expect(screenplayOf(page).locator("ins")).toContainText("Well");
  await editor.saved();
  expect(editor.script()).toBe(SCRIPT);
});

test("a comment that cannot be started offline is not typed into the script @long", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": SCRIPT });
  await caretAt(editor.lines.first());
  await page.route("**/assets/*.js", (route) => route.abort());
  await page.keyboard.press("Control+Alt+M");
  await expect(page.getByRole("complementary")).toContainText("Waiting for the server");
  await page.keyboard.type("Too short");
  await expect(editor.lines).toHaveText(["One.", "Two."]);
});
