import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { codecOf } from "../../importer/index.ts";
import { hasEngine, jsonLines, NEEDS_ENGINE, renpyRef, THE_QUESTION } from "../support/programs.ts";
import { expect, expectAccessible, test } from "./support/index.ts";
import { previewOf } from "./support/preview.ts";

test("a translator types, exports and imports with a link, and the engine plays it @long", async ({
  open,
  join,
}) => {
  test.skip(!hasEngine, NEEDS_ENGINE);
  const owner = await open(THE_QUESTION);
  const script = owner.script();
  const { page } = await join(owner, "translator", "dutch");
  const lines = page.getByRole("dialog", { name: "Translation: dutch" });
  await expect(lines.getByRole("tab", { name: /^Missing \(\d{3}\)/ })).toBeVisible();
  await expect(lines.locator(".translation-meta strong").first()).toHaveText("Name");
  await lines.getByRole("textbox", { name: /^Translation of It's only when/ }).click();
  await page.keyboard.type("De les is 100% voorbij.");
  await owner.expectScript("tl/dutch/script.rpy").toContain('"De les is 100%% voorbij."');

  await expect(lines.getByRole("status", { name: "Save status" })).toHaveText("Saved");

  await lines.getByRole("button", { name: "Export…" }).click();
  await page.getByRole("checkbox", { name: "Only new and changed lines" }).check();
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download" }).click();
  const rows = parse(readFileSync(await (await download).path()), { bom: true, columns: true });
  const rowOf = (start: string) => rows.find(({ source }) => source.startsWith(start));
  rowOf("Professor Eileen").translation = "Eén college, {i}zó{/i} boeiend.";
  rowOf("I've had a lot").translation = "Ik dacht aan [iets].";
  rowOf("To ask her right").translation = "Meteen vragen.";
  const saved = stringify(rows.reverse(), { header: true, delimiter: ";" });
  const buffer = Buffer.from(codecOf("windows-1252").encode(saved.replace(/[^\0-ÿ]/gu, "?")));

  const chooser = page.waitForEvent("filechooser");
  await lines.getByRole("button", { name: "Import…" }).click();
  await (await chooser).setFiles({ name: "dutch.csv", mimeType: "text/csv", buffer });
  const preview = page.getByRole("dialog", { name: "Import dutch.csv into dutch" });
  await expect(preview).toContainText("[iets] is not a variable of this game");
  await preview.getByRole("tab", { name: "To apply (2)" }).click();
  await expect(preview).toContainText("Eén college");
  await expectAccessible(page);
  expect(owner.script("tl/dutch/script.rpy")).not.toContain("college");
  await preview.getByRole("button", { name: "Apply 2 changes" }).click();
  await owner.expectScript("tl/dutch/script.rpy").toContain("Meteen vragen.");

  await lines.getByRole("button", { name: "Play this line in dutch" }).first().click();
  await expect(previewOf(page)).toContainText("De les is 100% voorbij.", { timeout: 120_000 });
  await page.getByRole("button", { name: /^dutch/ }).click();
  await lines.getByRole("tab", { name: /^Engine/ }).click();
  await lines.getByRole("searchbox").fill("Saved screenshot as");
  await lines.getByRole("textbox", { name: /^Translation of/ }).fill("Bewaard.");
  await lines.getByRole("searchbox").focus();
  await expect(lines).toContainText("The game would stop here. It must have %s");

  await lines.getByRole("combobox", { name: "Language" }).selectOption("french");
  await expect(page.getByRole("textbox", { name: /^Translation of/ }).first()).not.toBeEditable();
  expect(owner.script()).toBe(script);
  const events = jsonLines((await renpyRef("play", owner.folder, "--language", "dutch")).stdout);
  expect(events.slice(0, 2).map(({ what }) => what)).toEqual([
    "De les is 100% voorbij.",
    "Eén college, {i}zó{/i} boeiend.",
  ]);
  expect(events.find(({ choices }) => choices).choices[0]).toBe("Meteen vragen.");
});

test("the owner changes a link's role, and its open page follows @long", async ({ open, join }) => {
  const owner = await open({ "script.rpy": 'label start:\n    "Hello."\n    return\n' });
  const { page } = await join(owner, "viewer");
  await owner.page.getByRole("button", { name: "Share" }).click();
  const change = async (role: string, language?: string) => {
    await owner.page.getByRole("button", { name: /^Change the role of/ }).click();
    const dialog = owner.page.getByRole("dialog", { name: "Change this link's role" });
    await dialog.getByRole("combobox", { name: "Role" }).selectOption(role);
    if (language) await dialog.getByRole("combobox", { name: "Language" }).fill(language);
    await dialog.getByRole("button", { name: "Change role" }).click();
  };
  await change("Translator", "dutch");
  await page.getByRole("textbox", { name: "Translation of Hello." }).fill("Hallo.");
  await owner.expectScript("tl/dutch/script.rpy").toContain('"Hallo."');
  await page.getByRole("button", { name: "Undo" }).click();
  await owner.expectScript("tl/dutch/script.rpy").toBe("");
  await owner.page.getByRole("combobox", { name: "Role" }).selectOption("Translator");
  await change("Editor");
  await expect(page.getByRole("button", { name: "New language" })).toBeVisible();
  await change("Commenter");
  await expect(page.getByRole("alert")).toContainText("You can now only read and comment");
  await expect(page.getByText("Can comment")).toBeVisible();
});
