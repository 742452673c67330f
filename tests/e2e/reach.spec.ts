import { expect, expectAccessible, test } from "./support/index.ts";
import { previewOf } from "./support/preview.ts";

const STORY = `default love = 0
default letter = False

label start:
    scene black
    show ada calm
    menu:
        "Write to her":
            $ letter = True
        "Visit":
            show ada happy
            $ love += 2
    menu:
        "Dance":
            $ love += 3
        "Sulk":
            $ love -= 1

label finale:
    "The last evening."
    if love >= 4 and letter:
        jump vow
    return

label vow:
    "I do."
    return
`;

test("an impossible ending says why, and the answer follows the edit that mends it @long", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": STORY });
  const problems = await editor.openPanel("Problems");
  await problems.getByRole("button", { name: "Why not?" }).first().click();
  await expect(page.getByRole("complementary", { name: "Reach" })).toContainText(
    "No player can take this branch.",
  );
  await editor.openPanel("Problems");
  await problems
    .getByRole("listitem")
    .filter({ hasText: "No player can reach the ending vow" })
    .getByRole("button", { name: "Why not?" })
    .click();
  const panel = page.getByRole("complementary", { name: "Reach" });
  await expect(panel).toContainText("No player can get here.");
  await expect(panel).toContainText("Needs love >= 4; with letter, love is at most 3.");
  await expectAccessible(page);

  await panel.getByRole("button", { name: /^Dance/ }).click();
  await editor.writing.getByRole("tab", { name: "Script" }).click();
  await editor.writing.locator(".cm-line", { hasText: "love += 3" }).click();
  await page.keyboard.press("End");
  await page.keyboard.type(" + 1");
  await expect(panel.getByRole("region", { name: "Variables here" })).toContainText(
    "letterTruelove4",
  );
  await expect(panel.getByRole("region", { name: "On stage" })).toContainText("adacalm");
  await panel.getByRole("button", { name: "Try it in the preview" }).click();
  await expect(previewOf(page)).toContainText("I do.", { timeout: 60_000 });
  await expectAccessible(page);
});

test("a pinned fact that a route breaks is a problem, with that route", async ({ open, page }) => {
  const editor = await open({ "script.rpy": STORY });
  await editor.label("finale").click();
  const row = editor.row("The last evening.");
  await row.hover();
  await row.getByRole("button", { name: "Line actions" }).click();
  await page.getByRole("menuitem", { name: "Pin a fact…" }).click();
  await page.getByRole("textbox", { name: "Always true here" }).fill("love = 0");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toContainText("That is not a condition.");
  await page.getByRole("textbox", { name: "Always true here" }).fill("love >= 0");
  await page.keyboard.press("Enter");
  await editor.expectScript().toContain('    # forkline: always love >= 0\n    "The last');

  const problems = await editor.openPanel("Problems");
  await expect(problems).toContainText("is false for a player who picks “Write to her”, “Sulk”");
  await problems.getByRole("button", { name: "Show the route" }).click();
  const panel = page.getByRole("complementary", { name: "Reach" });
  await expect(panel.getByRole("listitem")).toHaveText(["Write to her", "Sulk"]);
  await expect(panel.getByRole("region", { name: "Variables here" })).toContainText("love-1");
});
