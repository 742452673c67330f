import { caretAt, retype, selectLines, wordsOf } from "../support/screenplay.ts";
import { expect, expectAccessible, test } from "./support/index.ts";

const HEAD = 'define a = Character("Ann")\ndefine b = Character("Bo")\ndefault name = "Kit"\n\n';
const story = (body: string) => ({ "script.rpy": `${HEAD}label start:\n${body}` });
const TWO_LINES = '    a "One."\n    b "Two."\n    return\n';

const lines = ({ lines }) => lines;
const expectBody = (editor, body: string) =>
  editor.expectScript().toBe(`${HEAD}label start:\n${body}`);

test("lines are typed, split, joined and given speakers from the keyboard, in the file's style", async ({
  open,
  page,
}) => {
  const editor = await open(story("  a 'One.' # kept\n  return\n"));
  const { keyboard } = page;
  await retype(lines(editor).first(), "It's 100% [odd] {");
  await expect(lines(editor).first()).toHaveText("It's 100% [odd] {");
  await keyboard.press("Enter");
  await keyboard.type("@bo\nHello  [name]. Go on.");
  await expectBody(
    editor,
    "  a 'It\\'s 100%% [[odd] {{' # kept\n  b 'Hello \\ [name]. Go on.'\n  return\n",
  );

  for (const _ of "Go on.") await keyboard.press("ArrowLeft");
  await keyboard.press("Enter");
  await keyboard.press("Shift+End");
  await keyboard.press("Control+b");
  await editor.expectScript().toContain("  b 'Hello \\ [name].'\n  b '{b}Go on.{/b}'\n");
  await keyboard.press("Home");
  await keyboard.press("Backspace");
  await keyboard.type("Do. ");
  await editor.expectScript().toContain("  b 'Hello \\ [name]. Do. {b}Go on.{/b}'\n  return");

  await keyboard.press("Control+j");
  await keyboard.press("Enter");
  await editor.expectScript().toContain("  a 'Hello");
  await keyboard.press("Control+z");
  await editor.expectScript().toContain("  b 'Hello");
  await keyboard.press("End");
  await keyboard.type("\n//path");
  await editor.expectScript().toContain("  b '/path'\n  return");
  await expectAccessible(page);
});

test("an input method's text is stored once, and its Enter starts no new line", async ({
  open,
  page,
}) => {
  const editor = await open(story("    return\n"));
  await lines(editor).click();
  const devtools = await page.context().newCDPSession(page);
  for (const text of ["n", "に", "にほん"])
    await devtools.send("Input.imeSetComposition", {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  await devtools.send("Input.dispatchKeyEvent", {
    type: "rawKeyDown",
    key: "Enter",
    windowsVirtualKeyCode: 229,
  });
  const teammate = await editor.server.connect();
  teammate.type("    return\n", "    # later\n");
  await expect(wordsOf(page, "note")).toHaveText("later");
  await devtools.send("Input.insertText", { text: "日本" });
  await page.keyboard.type("!");
  await expectBody(editor, '    "日本!"\n    return\n    # later\n');
  await expect(lines(editor)).toHaveCount(1);
});

test("lines move by key and by drag, into a choice and out again", async ({ open, page }) => {
  const menu = (inner: string) => `    menu:\n        "Go":\n${inner}            return\n`;
  const editor = await open(story(`    a "One."\n    b "Two."\n${menu("")}`));
  await caretAt(lines(editor).first());
  await page.keyboard.press("Alt+ArrowDown");
  await expectBody(editor, `    b "Two."\n    a "One."\n${menu("")}`);
  await page.keyboard.press("Alt+ArrowDown");
  await page.keyboard.type("!");
  await expectBody(editor, `    b "Two."\n${menu('            a "One.!"\n')}`);

  const top = await lines(editor).first().boundingBox();
  const row = editor.row("One.");
  await editor.drag(row.getByRole("button", { name: "Line actions" }), {
    x: top.x + 20,
    y: top.y + 3,
  });
  await expectBody(editor, `    a "One.!"\n    b "Two."\n${menu("")}`);

  await row.getByRole("button", { name: "Line actions" }).click();
  await page.getByRole("menuitem", { name: "Delete" }).click();
  await expectBody(editor, `    b "Two."\n${menu("")}`);
});

test("pasted text becomes dialogue, and what has no form is edited as code in place", async ({
  open,
  page,
}) => {
  const editor = await open(story("    $ print(1)\n    return\n"));
  await lines(editor).click();
  await editor.screenplay.evaluate((field) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "ANN: Hi.\r\n\r\nShe had one rule: run.\nOld Tom: “Hm.”");
    field.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  });
  await editor
    .expectScript()
    .toContain('    a "Hi."\n    "She had one rule: run."\n    old_tom "Hm."\n');
  await editor.expectScript().toContain('define old_tom = Character(_("Old Tom"))\n');

  const code = wordsOf(page, "code");
  await retype(code, "python");
  await editor.screenplay.blur();
  await expect(editor.row("python")).toContainText(/needs a colon/);
  await expect(code).toHaveText("python");
  await retype(code, "python:\n    print(2)");
  await editor.screenplay.blur();
  await editor.expectScript().toContain("    python:\n        print(2)\n    return\n");
});

test("two people type in one line, and see each other's caret and selection", async ({
  open,
  join,
}) => {
  const ada = await open(story(TWO_LINES));
  const ben = await join(ada);
  const phrases = [' alpha "and" 50% more', " beta, then gamma"];
  for (const editor of [ada, ben]) {
    await lines(editor).first().click();
    await editor.page.keyboard.press("End");
  }
  await expect(ada.writing.locator(".teammate-caret")).toHaveCount(1);

  // While the server stands still, both start with a space at the same spot. Then they go on
  // together.
  process.kill(ada.server.pid, "SIGSTOP");
  await Promise.all([ada, ben].map(({ page }) => page.keyboard.type(" "))).finally(() =>
    process.kill(ada.server.pid, "SIGCONT"),
  );
  await Promise.all([ada.saved(), ben.saved()]);
  await ada.expectScript().toContain('"One.  "');
  await Promise.all(
    [ada, ben].map(({ page }, at) => page.keyboard.type(phrases[at].slice(1), { delay: 15 })),
  );
  const merged = [phrases, phrases.toReversed()].map((order) => `One.${order.join("")}`);
  for (const editor of [ada, ben])
    await expect
      .poll(async () => merged.includes(await lines(editor).first().textContent()))
      .toBe(true);

  await selectLines(lines(ben).first());
  await expect(ada.writing.locator(".teammate-selection").first()).toContainText("One.");
});

test("a viewer reads the lines and can change none", async ({ open, join }) => {
  const viewer = await join(await open(story(TWO_LINES)), "viewer");
  await expect(lines(viewer).first()).toHaveText("One.");
  await expect(viewer.screenplay).not.toBeEditable();
  await expect(viewer.writing.getByRole("button", { name: "Insert" })).toHaveCount(0);
});

test("a long label draws only the lines in view, and keeps the caret when it scrolls away", async ({
  open,
  page,
}) => {
  const editor = await open(
    story(Array.from({ length: 3000 }, (_, at) => `    "Line ${at}."\n`).join("")),
  );
  await caretAt(lines(editor).first());
  await editor.writing
    .locator(".cm-scroller")
    .evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(lines(editor).last()).toHaveText(/Line 29\d\d/);
  expect(await lines(editor).count()).toBeLessThan(100);
  await page.keyboard.type("!");
  await expect(lines(editor).first()).toBeInViewport({ ratio: 1 });
  await page.keyboard.type("\nNext");
  await editor.expectScript().toContain('    "Line 0.!"\n    "Next"\n    "Line 1."\n');
  // Words that wrap at the foot of the pane stay in view.
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type(" and on".repeat(70));
  await expect(lines(editor).last()).toBeInViewport({ ratio: 1 });
});

test("typing goes on in place when a teammate deletes the line, and code that both edit keeps both changes", async ({
  open,
  page,
}) => {
  const editor = await open(
    story(`    python:\n        x = 1\n        pass\n        y = 1\n${TWO_LINES}`),
  );
  const teammate = await editor.server.connect();
  const { text } = teammate.section("Two.");
  await lines(editor).last().click();
  text.delete(text.toString().indexOf('    b "Two."'), '    b "Two."\n'.length);
  await expect(lines(editor).last()).toHaveText("");
  await page.keyboard.type("Again.");
  await editor.expectScript().toContain('    a "One."\n    b "Again."\n    return\n');

  const code = wordsOf(page, "code");
  await retype(code, "python:\n    x = (2\n    pass\n    y = 1");
  await caretAt(code.nth(1));
  teammate.type("y = 1", "0");
  teammate.type('"One.', "!");
  await expect(lines(editor).first()).toHaveText("One.!");
  await expect(code).toHaveText(["python:", "x = (2", "pass", "y = 10"]);
  await page.keyboard.type(")");
  await editor.expectScript().toContain("        x = (2)\n        pass\n        y = 10\n");
});

test("a condition is built from tests, and gains an otherwise", async ({ open, page }) => {
  const editor = await open(story(TWO_LINES));
  await caretAt(lines(editor).last());
  await page.keyboard.type("\n/condition\n");
  const dialog = page.getByRole("dialog", { name: "Play these lines only if" });
  await dialog.getByLabel("In Python").fill("name = 1");
  await page.keyboard.press("Enter");
  await expect(dialog.getByRole("alert")).toContainText("write ==");
  await dialog.getByLabel("In Python").fill('name != "Al"');
  await expect(dialog.getByLabel("Comparison")).toHaveValue("!=");
  await dialog.getByLabel("Value").fill('"Kit"');
  await page.keyboard.press("Enter");
  await page.keyboard.type("Yes.");
  await editor.writing.getByRole("button", { name: "+ otherwise" }).click();
  await page.keyboard.type("/note\nTo do");
  await editor
    .expectScript()
    .toContain(
      '    if name != "\\"Kit\\"":\n        "Yes."\n    else:\n        # To do\n        pass\n    return\n',
    );
});
