import { expectInSight } from "./support/in-sight.ts";
import { test } from "./support/index.ts";

test("a dialog's refusal is in sight in a window too low for the whole form", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": 'label start:\n    "One."\n    return\n' });
  await (await editor.openPanel("Variables")).getByRole("button", { name: "New variable" }).click();
  await page.getByRole("dialog").getByLabel("Name").fill("if");
  await page.setViewportSize({ width: 1280, height: 280 });
  await page.getByRole("dialog").locator("[type=submit]").click();
  await expectInSight(page.getByRole("dialog").getByRole("alert").last());
});
