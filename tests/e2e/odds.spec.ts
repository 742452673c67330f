import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, expectAccessible, test } from "./support/index.ts";

const SCRIPT = `default coins = 0
label start:
    "A fork in the road."
    menu:
        "Work":
            $ coins += 2
            jump town
        "Rest":
            jump town
        "Fly" if coins > 5:
            return
label town:
    "You arrive."
    return
`;

test("the odds are charted and shown on the map until the story changes, and can be stopped @long", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": SCRIPT });
  const panel = await editor.openPanel("Statistics");
  await panel.getByRole("tab", { name: "Odds" }).click();
  await panel.getByRole("button", { name: "Simulate" }).click();
  await expect(panel.getByRole("status")).toContainText("1,000 players", { timeout: 90_000 });
  await expect(panel.getByRole("region", { name: "Endings" })).toContainText("town100%");
  await expect(panel.getByRole("img", { name: /^0: [45]\d%, 1: 0%, 2: [45]\d%$/ })).toBeVisible();
  await expect(panel.getByRole("region", { name: "Words read" })).toContainText("always 8");
  await expect(editor.label("town")).toContainText("100% end");
  await expect(editor.map.locator(".wire-note")).toHaveText(["100%", /[45]\d%/, /[45]\d%/]);
  await expectAccessible(page);

  // Only the interpreter can play this line, and it takes its time.
  const slow = SCRIPT.replace('"You arrive."', "$ total = sum(n for n in range(300000))");
  writeFileSync(join(editor.folder, "game/script.rpy"), slow);
  await expect(panel).toContainText("The story has been edited since");
  await expect(editor.map.locator(".wire-note")).toHaveCount(0);
  await panel.getByRole("combobox", { name: "Players" }).selectOption("10000");
  await panel.getByRole("button", { name: "Simulate" }).click();
  await expect(panel).toContainText("so far", { timeout: 90_000 });
  await panel.getByRole("button", { name: "Stop" }).click();
  await expect(panel.getByRole("status")).toContainText("Stopped early");
});
