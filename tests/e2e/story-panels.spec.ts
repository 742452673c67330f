import { existsSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { rpaOf } from "../support/rpa.ts";
import { expect, expectAccessible, test } from "./support/index.ts";

const STORY = `define a = Character("Ann", color="#c8ffc8")
default trust = 0

label start:
    scene bg park
    play music "audio/hum.wav"
    a "I trust \\"you\\", [trust] times."
    $ trust += 1
    $ key = "trust"
    a "Do you?"
    return
`;

const png = PNG.sync.write(new PNG({ width: 8, height: 4 }));

/** Half a minute of silence. */
function wav() {
  const header = Buffer.from(
    "RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data....",
    "latin1",
  );
  header.writeUInt32LE(240_036, 4);
  header.writeUInt32LE(240_000, 40);
  return Buffer.concat([header, Buffer.alloc(240_000, 128)]);
}

test("characters and variables are edited and renamed, with the doubtful uses listed", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": STORY });
  const dialog = page.getByRole("dialog");
  const characters = await editor.openPanel("Characters");
  await characters.getByRole("button", { name: "Ann a · 2 lines" }).click();
  await characters.getByRole("button", { name: "Edit" }).click();
  await dialog.getByLabel("Image tag").fill("ann");
  await dialog.getByLabel("How lines are shown").selectOption("nvl");
  await dialog.getByRole("button", { name: "Save" }).click();
  await characters.getByRole("button", { name: "Rename" }).click();
  await page.keyboard.type("trust\n");
  await expect(dialog.getByRole("alert")).toHaveText("The name trust is already in use.");
  await dialog.getByLabel("New name").fill("ann");
  await page.keyboard.press("Enter");
  await editor
    .expectScript()
    .toContain('define ann = Character("Ann", color="#c8ffc8", image="ann", kind=nvl)\n');
  await expectAccessible(page);

  const variables = await editor.openPanel("Variables");
  await variables.getByRole("button", { name: "trust Starts as 0" }).click();
  await expect(variables.getByRole("region", { name: "Set in" })).toContainText(
    "$ trust += 1script.rpy:8",
  );
  await expect(variables.getByRole("region", { name: "Read in" })).toContainText("script.rpy:7");
  await variables.getByRole("button", { name: "Rename" }).click();
  await page.keyboard.type("faith\n");
  await expect(page.getByRole("dialog", { name: "Renamed, with some doubts" })).toContainText(
    '$ key = "trust"',
  );
  await editor
    .expectScript()
    .toContain(
      '    ann "I trust \\"you\\", [faith] times."\n    $ faith += 1\n    $ key = "trust"\n',
    );
});

test("assets are listed with those in archives, and can be heard, uploaded and renamed", async ({
  open,
  page,
}) => {
  const archive = rpaOf({ "images/ann glad.png": png, "audio/hum.wav": wav() });
  const editor = await open({
    "script.rpy": STORY,
    "images/bg park.png": png,
    "art.rpa": archive,
    "bad.rpa": "RPA-9",
  });
  const assets = await editor.openPanel("Assets");
  await expect(assets).toContainText("bad.rpa cannot be read");
  for (const name of ["ann glad", "bg park"])
    await expect(assets.getByRole("button", { name }).locator("img")).toHaveJSProperty(
      "naturalWidth",
      8,
    );
  await expectAccessible(page);

  await assets.getByRole("button", { name: "bg park" }).click();
  await expect(assets.getByRole("region", { name: "Used in" })).toContainText("scene bg park");
  await assets.getByRole("button", { name: "Rename" }).click();
  await page.keyboard.type("bg garden\n");
  await editor.expectScript().toContain("scene bg garden");
  await expect
    .poll(() =>
      ["park", "garden"].map((name) =>
        existsSync(join(editor.folder, `game/images/bg ${name}.png`)),
      ),
    )
    .toEqual([false, true]);

  await assets.getByRole("button", { name: "All assets" }).click();
  const chooser = page.waitForEvent("filechooser");
  await assets.getByRole("button", { name: "Upload files" }).click();
  await (await chooser).setFiles({ name: "rain.wav", mimeType: "audio/wav", buffer: wav() });
  await expect(assets.getByRole("button", { name: "Listen to rain.wav" })).toBeVisible();
  await page.evaluate(() => {
    const { play } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.play = function () {
      return play
        .call(this)
        .then(() => document.body.setAttribute("data-seconds", String(this.duration)));
    };
  });
  await assets.getByRole("button", { name: "Listen to hum.wav" }).click();
  await expect(page.locator("body")).toHaveAttribute("data-seconds", "30");
});

test("a replacement is previewed, spares the lines that are unticked, and is one undo step", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": STORY });
  const search = await editor.openPanel("Search");
  await search.getByRole("searchbox", { name: "Find" }).fill("you");
  await search.getByRole("button", { name: "Replace", exact: true }).click();
  await page.keyboard.type('50% of "them"');
  await expect(search.getByRole("list", { name: "Results" }).locator("ins")).toHaveText([
    '50% of "them"',
    '50% of "them"',
  ]);
  await search.getByRole("checkbox", { name: "line 7" }).uncheck();
  await expectAccessible(page);
  await search.getByRole("button", { name: "Replace in 1 line" }).click();
  await editor.expectScript().toBe(STORY.replace("Do you", 'Do 50%% of \\"them\\"'));
  await editor.run("Undo");
  await editor.expectScript().toBe(STORY);

  await search.getByRole("searchbox", { name: "Find" }).fill("label start");
  await expect(search).toContainText("It is in 1 other line");
  await search.getByRole("button", { name: "Search all of the script" }).click();
  await expect(search.getByRole("list", { name: "Results" })).toContainText("label start");
  await search.getByRole("button", { name: "Regular expression" }).click();
  await search.getByRole("searchbox", { name: "Find" }).fill("(\\w+ ?)+!");
  await expect(search.getByRole("alert")).toContainText("could freeze the page");
});
