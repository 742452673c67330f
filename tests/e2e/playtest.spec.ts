import { expect, expectAccessible, test } from "./support/index.ts";
import { previewOf } from "./support/preview.ts";

const SCRIPT = `default drink = "nothing"

label start:
    # A comment that the player's copy lacks.
    "Welcome."
label order:
    menu:
        "Well?"
        "Tea":
            $ drink = "tea"
        "Coffee":
            $ drink = "coffee"
    "You sip your [drink]."
    $ spill()
    "The end."
`;

test("a playtester's note, crash and route reach the writer @long", async ({
  open,
  page,
  browser,
  pageErrors,
}) => {
  const editor = await open({ "script.rpy": SCRIPT });
  const panel = await editor.openPanel("Playtests");
  await panel.getByRole("button", { name: "New link" }).click();
  await page.getByLabel("Who it is for").fill("Friday's group");
  await page.getByRole("button", { name: "Make the link" }).click();
  const link = page.getByRole("textbox", { name: "New link" });
  await expect(link).toBeFocused();
  const url = await link.inputValue();
  await page.getByRole("button", { name: "Done" }).click();

  const tester = await (await browser.newContext()).newPage();
  tester.on("pageerror", (error) => pageErrors.push(error.message));
  const game = previewOf(tester);
  await tester.goto(url);
  await tester.getByRole("button", { name: "Record my choices" }).click({ timeout: 120_000 });
  await game.getByRole("button", { name: "Start Game" }).click();
  await expect(game).toContainText("Welcome.");
  await tester.keyboard.press("Space");
  await game.getByRole("button", { name: "Coffee" }).click();
  await expect(game).toContainText("You sip your coffee.");
  await tester.getByRole("button", { name: "Note" }).click();
  await tester.getByRole("textbox", { name: "Note" }).fill("<img src=x> Too hot to sip.");
  // A press beside the dialog leaves it open, and a closed one keeps the words.
  await tester.mouse.click(5, 400);
  await tester.getByRole("button", { name: "Cancel" }).click();
  await tester.getByRole("button", { name: "Note" }).click();
  await tester.getByLabel("Your name").fill("Kim");
  await tester.getByRole("button", { name: "Send" }).click();
  await expect(game.getByRole("group", { name: "Stage" })).toBeFocused();
  await tester.keyboard.press("Space");
  await expect(game).toContainText("script.rpy:14");
  await expect(tester.getByText("The writers have been told")).toBeVisible();

  const routes = panel.getByRole("region", { name: "Recorded routes" });
  await expect(routes).toContainText(/Tea0Coffee1/, { timeout: 60_000 });
  await tester.context().close();
  await expect(editor.map).toContainText("1 stopped");
  await expectAccessible(page);

  const threads = (await editor.openPanel("Comments")).getByRole("article");
  await expect(threads).toContainText([
    /You sip your.*Playtester Kim.*<img src=x> Too hot to sip\./,
    /spill\(\).*The game crashed: .*spill/,
  ]);
  await threads.first().getByRole("button", { name: "Play their route" }).click();
  await expect(previewOf(page)).toContainText("You sip your coffee.", { timeout: 120_000 });
  await expect(editor.screenplay).toContainText("You sip your");
  await threads.last().getByRole("button", { name: "Play their route" }).click();
  await expect(previewOf(page)).toContainText("The story stops with an error");
});
