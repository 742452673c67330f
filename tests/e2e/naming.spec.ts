import { expectInSight } from "./support/in-sight.ts";
import { expect, test } from "./support/index.ts";

const SCRIPT = 'label start:\n    "One."\n    jump bay\n\nlabel bay:\n    "Two."\n    return\n';

test("a name that is refused stays in its field, with the reason", async ({ open }) => {
  const editor = await open({ "script.rpy": SCRIPT });
  await editor.run("bay");
  const field = editor.writing.getByRole("textbox", { name: "Name of this scene" });
  await expect(field).toHaveValue("bay");
  for (const [name, key, reason] of [
    ["???", "Tab", /starts with a letter/],
    ["start", "Enter", /already/],
  ] as const) {
    await field.fill(name);
    await field.press(key);
    await expect(field).toHaveAccessibleDescription(reason);
    await expect(field).toHaveValue(name);
  }
  await expectInSight(editor.writing.getByRole("alert"));
  await editor.page.keyboard.type("_again");
  await field.press("Enter");
  await editor.expectScript().toBe(SCRIPT.replaceAll("bay", "start_again"));
  await expect(field).toHaveAttribute("aria-invalid", "false");
});
