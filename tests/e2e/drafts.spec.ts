import type { Page } from "@playwright/test";
import { SAMPLE_DRAFTS } from "../support/drafts.ts";
import { dropFiles } from "./support/drop.ts";
import { expect, expectAccessible, test } from "./support/index.ts";

const GAME = {
  "script.rpy": 'define m = Character("Mara")\n\nlabel start:\n    "Hello."\n    return\n',
};

const label = (page: Page, name: string) => page.getByLabel(`Label ${name}`, { exact: true });
const goHome = (page: Page) => page.getByRole("link", { name: "All projects" }).click();
const pasteText = (page: Page, text: string) =>
  page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    document.activeElement.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);

function fileDrag() {
  const drag = new DataTransfer();
  drag.items.add(new File([], "a.txt"));
  return drag;
}

test("a dropped draft is previewed, corrected and added, and each kind is read", async ({
  open,
  page,
}) => {
  const editor = await open(GAME);
  const dialog = page.getByRole("dialog");
  // What takes a drop loads after the page does.
  await expect(async () => {
    await page
      .locator("body")
      .dispatchEvent("dragover", { dataTransfer: await page.evaluateHandle(fileDrag) });
    await expect(page.locator(".drop-target")).toBeVisible({ timeout: 500 });
  }).toPass();
  await dropFiles(page, { "script.txt": SAMPLE_DRAFTS["script.txt"] });
  await expect(dialog).toContainText("2 times, already in the cast");
  await expectAccessible(page);
  await dialog.getByRole("combobox", { name: "What Old Tom is" }).selectOption("narration");
  await expect(dialog.getByRole("list", { name: "The story" })).toContainText('Old Tom: "Never');
  await dialog.getByRole("textbox", { name: "Name for Иван" }).fill("Mara");
  await dialog.getByRole("textbox", { name: "Name of the new chapter" }).fill("Pier");
  await dialog.getByRole("button", { name: "Add to the project" }).click();
  await editor.expectScript("pier.rpy").toContain('m "Я знаю');
  expect(editor.script("pier.rpy")).toContain('m "Is it 100%% safe?"\n    "Old Tom: ');

  const kinds = {
    "story.md": "{i}thick{/i}",
    "film.fountain": "label ext_pier_night:",
    "letter.docx": 'm "It is {i}hers{/i}."',
    "sugarcube.twee": '"Pay" if gold >= 3:',
    "harlowe.html": "$ oil -= 1",
  };
  for (const [name, line] of Object.entries(kinds)) {
    await dropFiles(page, { [name]: SAMPLE_DRAFTS[name] });
    await dialog.getByRole("textbox", { name: "Name of the new chapter" }).fill(name);
    await page.keyboard.press("Enter");
    await editor.expectScript(`${name.replace(".", "_")}.rpy`).toContain(line);
  }
});

test("Home makes a project of a dropped or pasted draft, and says why a damaged one fails @long", async ({
  open,
  page,
}) => {
  await open(GAME);
  await goHome(page);
  await page.getByRole("button", { name: "New project" }).waitFor();
  await dropFiles(page, { "broken.docx": "no zip" });
  await expect(page.getByRole("alert")).toContainText("broken.docx is damaged");
  await page.keyboard.press("Escape");
  await dropFiles(page, { "toll.twee": SAMPLE_DRAFTS["sugarcube.twee"] });
  await page.getByRole("tab", { name: "Not converted (2)" }).click();
  await expect(page.getByRole("dialog")).toContainText('<<audio "wind" play>>');
  await page.getByRole("button", { name: "Create project" }).click();
  await expect(label(page, "start")).toBeVisible();
  await goHome(page);
  await expect(page.getByRole("list", { name: "Projects" })).toContainText("The Toll");
  await pasteText(page, "Scene 1: Dawn\nMara: Up already?");
  await page.getByRole("button", { name: "Create project" }).click();
  await expect(label(page, "scene_1_dawn")).toBeVisible();
});

test("prose that is pasted on the map is previewed, and one Undo takes it out @long", async ({
  open,
  page,
}) => {
  const editor = await open(GAME);
  await label(page, "start").click();
  await label(page, "start").focus();
  await pasteText(page, "Scene 1: Dawn\nMara: Up already?\nTom: Always.");
  await page.getByRole("button", { name: "Add to the project" }).click();
  await editor.expectScript("scene_1_dawn.rpy").toContain('tom "Always."');
  await page
    .getByRole("region", { name: "Notifications" })
    .getByRole("button", { name: "Undo" })
    .click();
  await editor.expectScript("scene_1_dawn.rpy").toBe("");
});

test("a long paste in the screenplay is previewed, and a short one can be corrected @long", async ({
  open,
  page,
}) => {
  const editor = await open(GAME);
  await page
    .getByRole("textbox", { name: /^(Screenplay|Dialogue)/ })
    .getByText("Hello.")
    .click();
  await page.keyboard.press("End");
  await pasteText(page, "MARA (whispering): Look.\nSign: Closed.");
  await editor
    .expectScript()
    .toContain('"Hello."\n    # (whispering)\n    m "Look."\n    sign "Closed."');
  await page.getByRole("button", { name: "Correct…" }).click();
  await page.getByRole("combobox", { name: "What Sign is" }).selectOption("narration");
  await page.getByRole("button", { name: "Paste", exact: true }).click();
  const corrected = GAME["script.rpy"].replace(
    "    return",
    '    # (whispering)\n    m "Look."\n    "Sign: Closed."\n    return',
  );
  await editor.expectScript().toBe(corrected);

  await pasteText(page, `Scene 1:\n${"Tom: Again.\n".repeat(20)}`);
  await expect(page.getByRole("dialog")).toContainText("20 times, new in the cast");
  await page.getByRole("button", { name: "Paste", exact: true }).click();
  await editor
    .expectScript()
    .toContain(
      '"Sign: Closed."\n    jump scene_1\n\n# Title: Scene 1\nlabel scene_1:\n    tom "Again."',
    );
});
