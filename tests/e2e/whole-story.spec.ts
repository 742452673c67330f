import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { PNG } from "pngjs";
import { hasEngine, jsonLines, NEEDS_ENGINE, renpyRef } from "../support/programs.ts";
import { caretAt, retype, wordsOf } from "../support/screenplay.ts";
import { newFolder } from "../support/server.ts";
import { expect, expectAccessible, test } from "./support/index.ts";

function picture() {
  const png = new PNG({ width: 1280, height: 720 });
  png.data.fill(200);
  return { name: "BG Old Harbor (1).PNG", mimeType: "image/png", buffer: PNG.sync.write(png) };
}

test("a whole branching story is written without any Ren'Py, and the real engine plays its three endings @long", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": "label start:\n    return\n" });
  const { keyboard } = page;
  const { writing } = editor;
  const dialog = page.getByRole("dialog");
  await page.goto(editor.server.origin);
  await page.getByRole("button", { name: "New project" }).click();
  await dialog.getByLabel("Name").fill("The Ferry");
  await keyboard.press("Enter");
  await editor.label("start").click();

  const characters = await editor.openPanel("Characters");
  await characters.getByRole("button", { name: "New character" }).click();
  await dialog.getByLabel("Name", { exact: true }).fill("Mara [the pilot]");
  await expectAccessible(page);
  await keyboard.press("Enter");
  const variables = await editor.openPanel("Variables");
  await variables.getByRole("button", { name: "New variable" }).click();
  await dialog.getByLabel("Name").fill("coins left");
  await dialog.getByLabel("Starts as").fill("1");
  await keyboard.press("Enter");

  await retype(editor.lines, "Fog.");
  await keyboard.type("\n/background\n");
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("option", { name: "Upload a picture" }).click();
  await (await chooser).setFiles(picture());
  await expect(
    writing.getByRole("button", { name: "Image: bg old harbor 1" }).locator("img"),
  ).toBeVisible();
  await keyboard.type('@mara\nIt\'s "100%" safe,  C:\\ferry {says [so.\n@Old Tom\nHm.\n/menu\n');

  // Enter in a choice starts its lines, and Enter in a line that is still blank goes on to the next
  // choice.
  await keyboard.type("Search the quay\n/variable\n");
  await dialog.getByLabel("Value").fill("2");
  await keyboard.press("Enter");
  await keyboard.type("\nWait\nNothing comes.\n");
  await writing.getByRole("button", { name: "Add a line" }).click();
  await keyboard.type("You have [coins_left].\n/menu\nSwim\n/jump\nswim\n");
  await wordsOf(page, "choice").last().click();
  await keyboard.type("Stay\n/jump\nstay\n");
  await writing.getByRole("button", { name: "Add choice" }).last().click();
  await keyboard.type("Pay the fare");
  await keyboard.press("Tab");
  await keyboard.press("Enter");
  await dialog.getByLabel("Value").fill("3");
  await expect(dialog.getByLabel("In Python")).toHaveValue("coins_left >= 3");
  await expectAccessible(page);
  await keyboard.press("Enter");
  await caretAt(wordsOf(page, "choice").last());
  await keyboard.type("\n/jump\nthe crossing\n");
  await expectAccessible(page);

  for (const ending of ["swim", "stay", "the_crossing"]) {
    await editor.run(ending);
    await expect(wordsOf(page, "blank")).toHaveText("");
    await retype(editor.lines, `End: ${ending}`);
  }
  await editor.saved();
  const download = page.waitForEvent("download");
  await editor.run("Download the game as a zip");
  const game = newFolder();
  for (const [path, bytes] of Object.entries(
    unzipSync(readFileSync(await (await download).path())),
  )) {
    mkdirSync(dirname(join(game, path)), { recursive: true });
    writeFileSync(join(game, path), bytes);
  }

  test.skip(!hasEngine, NEEDS_ENGINE);
  const lint = await renpyRef("lint", game);
  expect(lint.status, lint.stdout + lint.stderr).toBe(0);
  expect(lint.stdout).not.toMatch(/\.rpy:\d+/);
  const play = async (choices: string) =>
    jsonLines((await renpyRef("play", game, "--choices", choices)).stdout);
  const routes = [await play("1,0"), await play("1,1"), await play("0,2")];
  expect(
    routes.map((events) => events.slice(-2).map(({ what, reason }) => what ?? reason)),
  ).toEqual([
    ["End: swim", "return"],
    ["End: stay", "return"],
    ["End: the_crossing", "return"],
  ]);
  const [poor, , rich] = routes;
  // The engine reports a plain brace as it holds it, doubled.
  expect(poor[1]).toMatchObject({
    who: "Mara [the pilot]",
    what: 'It\'s "100%" safe,  C:\\ferry {{says [so.',
    images: ["bg 1 harbor old"],
  });
  expect(poor[2]).toMatchObject({ who: "Old Tom", what: "Hm." });
  expect(poor.findLast(({ choices }) => choices).choices).toEqual(["Swim", "Stay"]);
  expect(rich.findLast(({ choices }) => choices).choices).toEqual(["Swim", "Stay", "Pay the fare"]);
  expect(rich.map(({ what }) => what)).toContain("You have 3.");
});
