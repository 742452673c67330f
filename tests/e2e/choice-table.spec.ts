import { readFileSync } from "node:fs";
import { expect, expectAccessible, test } from "./support/index.ts";

const day = (number: number) => `label day_${number}:
    menu:
        "Work ${number}":
            $ coins += ${number}
        "Rest ${number}" if coins > 1:
            $ rested = True
            "You sleep."
`;
const DAYS = Array.from({ length: 1000 }, (_, at) => day(at + 1)).join("");
const SCRIPT = `default coins = 0\ndefault rested = False\nlabel start:\n    "Hello."\n${DAYS}    return\n`;

test("what choices change is sorted, edited, undone and saved as a table @long", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": SCRIPT });
  const panel = await editor.openPanel("Variables");
  await panel.getByRole("button", { name: "Choices by variables" }).click();
  const dialog = page.getByRole("dialog", { name: "Choices by variables" });
  const cell = (name: string) => dialog.getByRole("textbox", { name, exact: true });
  await expect(dialog.getByRole("status")).toHaveText("2,000 choices, 2 variables");
  await expect(cell("Condition for Rest 1")).toHaveValue("coins > 1");
  expect(await dialog.getByRole("row").count()).toBeLessThan(50);

  await cell("coins for Work 1").fill("+7");
  await page.keyboard.press("Enter");
  await expect(cell("coins for Rest 1")).toBeFocused();
  await page.keyboard.type("-1");
  await cell("rested for Rest 1").fill("");
  await page.keyboard.press("Enter");
  const changed = SCRIPT.replace("+= 1\n", "+= 7\n").replace("rested = True", "coins -= 1");
  await editor.expectScript().toBe(changed);

  await cell("coins for Work 2").fill("lots");
  await page.keyboard.press("Enter");
  await expect(dialog.getByRole("alert")).toContainText("“Work 2” was not changed");
  await expect(cell("coins for Work 2")).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(cell("coins for Work 2")).toHaveValue("+2");
  await page.keyboard.press("ControlOrMeta+Z");
  await page.keyboard.press("ControlOrMeta+Z");
  await dialog.getByRole("button", { name: "Undo" }).click();
  await editor.expectScript().toBe(SCRIPT);

  await dialog.getByRole("button", { name: "coins", exact: true }).click();
  await expect(dialog.getByRole("rowheader").first()).toContainText("Work 1000");
  const download = page.waitForEvent("download");
  await dialog.getByRole("button", { name: "Save as CSV" }).click();
  const lines = readFileSync(await (await download).path(), "utf8").split("\r\n");
  expect(lines).toHaveLength(2002);
  expect(lines[1]).toBe(`"Work 1000","day_1000","script.rpy",7000,"","'+1000",""`);

  await dialog.getByRole("button", { name: /^Work 999/ }).click();
  await expect(editor.writing).toContainText("Work 999");
});
