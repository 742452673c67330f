import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join as joinPath } from "node:path";
import { hasEngine, NEEDS_ENGINE, STORIES, THE_QUESTION } from "../support/programs.ts";
import { expect, expectAccessible, test } from "./support/index.ts";

const idOf = (what: string) =>
  `start_${createHash("md5").update(`"${what}"\r\n`).digest("hex").slice(0, 8)}`;

test("problems show on the map and in the panel, and can be fixed, ignored or turned off @long", async ({
  open,
  page,
}) => {
  const editor = await open(joinPath(STORIES, "faults"));
  const panel = await editor.openPanel("Problems");
  const row = (text: string) => panel.getByRole("listitem").filter({ hasText: text });
  await expect(panel.getByRole("button", { name: "7 errors" })).toBeVisible();
  await expect(editor.label("start")).toContainText("problems");
  await expectAccessible(page);

  await panel.getByRole("button", { name: "Change to trust" }).click();
  await editor.expectScript().toContain("if trust > 1:");
  await row("no character named mara").getByRole("button", { name: "Fix or ignore" }).click();
  await page.getByRole("menuitem", { name: "Ignore on this line" }).click();
  await expect(panel.getByRole("button", { name: "5 errors" })).toBeVisible();

  await panel.getByRole("searchbox").fill("image-size");
  await expect(row("640×480")).toBeVisible();
  await panel.getByRole("button", { name: "Choose checks" }).click();
  await page.getByRole("checkbox", { name: "Backgrounds of the wrong size" }).uncheck();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(panel).toContainText("Nothing matches");
  await editor.expectScript("forkline.rpy").toContain("# forkline: disable image-size");
});

test("statistics chart the words, and save an actor's lines", async ({ open, page }) => {
  const editor = await open({
    "script.rpy":
      'define e = Character("Eve")\nlabel start:\n    e "One two three."\n    "Four."\n    return\n',
  });
  const panel = await editor.openPanel("Statistics");
  await expect(panel.getByRole("list", { name: "Words by character" })).toContainText(
    /Eve3 words.*Narrator1 word/,
  );
  await expectAccessible(page);
  const download = page.waitForEvent("download");
  await panel.getByRole("button", { name: "Save the lines of Eve as CSV" }).click();
  expect(readFileSync(await (await download).path(), "utf8")).toMatch(
    /"start_\w{8}","Eve","One two three\."/,
  );
});

test("a language is started and translated side by side", async ({ open, page }) => {
  const editor = await open({
    "script.rpy": 'label start:\n    "Hello."\n    menu:\n        "Go":\n            return\n',
  });
  await (await editor.openPanel("Translations"))
    .getByRole("button", { name: "Start a language" })
    .click();
  await page.getByRole("textbox", { name: "Language" }).fill("Dutch");
  await page.keyboard.press("Enter");
  await page.getByRole("textbox", { name: "Translation of Hello." }).fill("");
  await page.keyboard.type('Hallo "jij".\n');
  await expect(page.getByRole("textbox", { name: "Translation of Go" })).toBeFocused();
  await page.getByRole("textbox", { name: "Translation of Go" }).fill("Ga");
  await editor
    .expectScript("tl/dutch/script.rpy")
    .toMatch(/ {4}"Hallo \\"jij\\"\."\n[\s\S]*old "Go"\n {4}new "Ga"/);
  await expectAccessible(page);
});

test("a line reworded on disk is re-attached and reviewed @long", async ({ open, page }) => {
  test.skip(!hasEngine, NEEDS_ENGINE);
  const editor = await open(THE_QUESTION);
  writeFileSync(
    joinPath(editor.folder, "game/script.rpy"),
    editor.script().replace("How was class?", "How was the lecture?"),
  );
  await (await editor.openPanel("Translations"))
    .getByRole("button", { name: /^french.*1 orphaned/ })
    .click();
  await page.getByRole("tab", { name: "Orphaned (1)" }).click();
  await expectAccessible(page);
  await page.getByRole("button", { name: /^Re-attach \d+ sure matches/ }).click();
  await page.getByRole("tab", { name: "To review (1)" }).click();
  await page.getByRole("button", { name: "Still right" }).click();
  await expect(page.getByRole("tab", { name: "To review (0)" })).toBeVisible();
  await editor
    .expectScript("tl/french/script.rpy")
    .toContain('# s "Hi there! How was the lecture?"');
});

test("typing in the screenplay and in the script keeps a translation, and shows a problem as it is made", async ({
  open,
  page,
}) => {
  const editor = await open({
    "script.rpy": 'label start:\n    "Hello."\n    "Bye."\n    return\n',
    "tl/dutch/script.rpy": ["Hello.", "Bye."]
      .map((what) => `translate dutch ${idOf(what)}:\n    # "${what}"\n    "NL"\n`)
      .join(""),
  });
  await editor.label("start").click();
  await editor.lines.first().click();
  await page.keyboard.press("End");
  await page.keyboard.type(" Hi.");
  await editor.expectScript().toContain(`"Hello. Hi." id ${idOf("Hello.")}\n`);

  await editor.writing.getByRole("tab", { name: "Script" }).click();
  await editor.writing.getByText('"Bye."').click();
  await page.keyboard.press("End");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type(" Now.");
  await editor.expectScript().toContain(`"Bye. Now." id ${idOf("Bye.")}\n`);
  await page.keyboard.press("End");
  await page.keyboard.type("\njump nowhere");
  await expect(editor.label("start")).toContainText("1 problem");
  await expectAccessible(page);
});
