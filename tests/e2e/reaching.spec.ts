import { expect, expectAccessible, test } from "./support/index.ts";
import { playFromHere, previewOf } from "./support/preview.ts";

const STORY = `default coins = 0
default persistent.visits = 0
screen pong():
    drag:
        text "Ball"

label start:
    $ persistent.visits += 1
    "Visit [persistent.visits]."
    call screen pong
    $ coins = _return

label prize:
    # forkline: always coins < 5
    "You have [coins]."
    return
`;

test("a mini-game is passed by an assumption, a state is kept, and persistent lasts until it is reset @long", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": STORY });
  const preview = await playFromHere(page);
  const fromMenu = async (...names: string[]): Promise<void> => {
    await preview.getByRole("button", { name: "More for the preview" }).click();
    for (const name of names) await page.getByRole("menu").getByText(name, { exact: true }).click();
  };
  const type = async (text: string): Promise<void> => {
    await page.getByRole("dialog").getByRole("textbox").fill(text);
    await page.keyboard.press("Enter");
  };
  await expect(preview).toContainText("Visit 1.");
  await preview.getByRole("button", { name: "Restart" }).click();
  await expect(preview).toContainText("Visit 2.");
  await fromMenu("Reset persistent data");
  await expect(preview).toContainText("Visit 1.");

  await editor.run("prize");
  await playFromHere(page);
  await preview.getByRole("button", { name: "No route found" }).click();
  await page.getByRole("button", { name: "Assume its outcome…" }).click();
  await type("return 7");
  await expect(preview).toContainText("You have 7.");
  await expect(preview).toContainText("Via an assumption");

  await fromMenu("State", "Keep this state…");
  await type("winner");
  await fromMenu("State", "winner");
  await expect(preview).toContainText("With “winner”");
  await expect(previewOf(page)).toContainText("You have 7.");

  const panel = await editor.openPanel("Explorer");
  await panel.getByRole("button", { name: "Explore the story" }).click();
  const broken = panel.getByRole("region", { name: "Broken facts" });
  await expect(broken).toContainText('Needs the assumption "return 7"', { timeout: 120_000 });
  await expect(panel.getByRole("region", { name: "Reached only by an assumption" })).toContainText(
    "prize",
  );
  await expectAccessible(page);
  await editor.map.getByRole("button", { name: "New label" }).click();
  await expect(panel).toContainText("The story has been edited since this search.");
});
