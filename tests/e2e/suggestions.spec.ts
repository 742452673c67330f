import { readFileSync } from "node:fs";
import { join as joinPath } from "node:path";
import type { Page } from "@playwright/test";
import { hasEngine, jsonLines, NEEDS_ENGINE, renpyRef, THE_QUESTION } from "../support/programs.ts";
import { caretAt, linesOf, screenplayOf, selectLines, selectWords } from "../support/screenplay.ts";
import { expect, expectAccessible, test } from "./support/index.ts";

const SCRIPT = `define e = Character("Eve")

label start:
    e "The tide is out."
    "Nobody cares."
    e "We could walk."
    return
`;

async function startSuggesting(page: Page) {
  const button = page.getByRole("button", { name: "Suggest", exact: true });
  await button.click();
  await expect(button).toHaveAttribute("aria-pressed", "true");
}

test("a commenter suggests, an editor accepts, and the engine plays it @long", async ({
  open,
  join,
}) => {
  const editor = await open({ "script.rpy": SCRIPT });
  const { page } = await join(editor, "commenter");
  await startSuggesting(page);
  await selectWords(linesOf(page).first(), "out");
  await page.keyboard.type("in");
  await caretAt(linesOf(page).last());
  await page.keyboard.type("\nOr swim.");
  await selectLines(linesOf(page).filter({ hasText: "Nobody" }));
  for (const _ of [1, 2]) await page.keyboard.press("Backspace");
  for (const screenplay of [screenplayOf(page), screenplayOf(editor.page)]) {
    await expect(screenplay.locator("ins")).toHaveText(["in", "Or swim."]);
    await expect(screenplay.locator("del")).toHaveText(["out", "Nobody cares."]);
  }
  expect(editor.script()).toBe(SCRIPT);

  const panel = await editor.openPanel("Suggestions");
  await expect(panel.getByRole("article")).toHaveCount(3);
  await expectAccessible(editor.page);
  await panel.getByRole("button", { name: "Accept", exact: true }).first().click();
  await editor.expectScript().toBe(SCRIPT.replace("out", "in"));
  await editor.run("Undo");
  await expect(panel.getByRole("article")).toHaveCount(3);
  await editor.run("Redo");
  await expect(panel.getByRole("article")).toHaveCount(2);

  // Editing the line above suggested ones must not join it to the next, or move the caret.
  const above = linesOf(editor.page).filter({ hasText: "We could" });
  await caretAt(above);
  await editor.page.keyboard.press("ArrowLeft");
  await editor.page.keyboard.type("ed");
  await editor.expectScript().toContain('walked."\n    return');
  for (const _ of [1, 2]) await editor.page.keyboard.press("Backspace");
  await panel.getByRole("button", { name: "Accept all" }).click();
  await editor.expectScript().toContain("swim");
  await expect(screenplayOf(page).locator("ins, del")).toHaveCount(0);
  const lines = ["The tide is in.", "We could walk.", "Or swim."];
  await expect(linesOf(page)).toHaveText(lines);
  test.skip(!hasEngine, NEEDS_ENGINE);
  const events = jsonLines((await renpyRef("play", editor.folder)).stdout);
  expect(events.flatMap(({ what }) => what ?? [])).toEqual(lines);
});

test("an editor suggests in a translated game, plays it, and sees the line change under it @long", async ({
  open,
  join,
  page,
}) => {
  test.skip(!hasEngine, NEEDS_ENGINE);
  const editor = await open(THE_QUESTION);
  const original = readFileSync(joinPath(THE_QUESTION, "game/script.rpy"), "utf8");
  await startSuggesting(page);
  await selectWords(linesOf(page).first(), "only");
  await page.keyboard.type("just");
  await caretAt(linesOf(page).nth(1));
  await page.keyboard.type(" Oops.");
  await page.keyboard.press("Control+Z");
  await expect(screenplayOf(page).locator("ins")).toHaveText(["just"]);
  await page.keyboard.type("\nSylvie: Wake up!");
  await screenplayOf(page).locator("[data-kind=direction]").first().click({ button: "right" });
  await page.getByRole("menuitem", { name: "Delete" }).click();
  await expect(page.getByText("For anything else, leave a comment")).toBeVisible();

  const panel = await editor.openPanel("Suggestions");
  await expect(panel.getByRole("article")).toContainText(["just", "Sylvie: Wake up!"]);
  await panel.getByRole("checkbox", { name: "Play with suggestions applied" }).check();
  await page.getByRole("button", { name: "Play from here" }).click();
  const preview = page.getByRole("region", { name: "Preview" });
  await expect(preview).toContainText("It's just when I hear", { timeout: 120_000 });
  await preview.getByRole("button", { name: "With suggestions" }).click();
  await expect(preview).toContainText("It's only when I hear");
  await preview.getByRole("button", { name: "Stop playing" }).click();
  expect(editor.script()).toBe(original);

  const other = await join(editor);
  await caretAt(linesOf(other.page).first());
  await other.page.keyboard.type(" At last.");
  const first = panel.getByRole("article").first();
  await expect(first).toContainText("The line has changed since");
  await panel.getByRole("button", { name: "Accept all" }).click();
  await editor.expectScript().toContain('s "Wake up!"');
  await first.getByRole("button", { name: "Accept anyway" }).click();
  await editor.expectScript().toMatch(/"It's just when .* At last\." id start_/);
  const [french] = jsonLines(
    (await renpyRef("play", editor.folder, "--language", "french")).stdout,
  );
  expect(french.what).toMatch(/^C’est seulement/);
});
