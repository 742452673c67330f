import { PNG } from "pngjs";
import { expect, expectAccessible, test } from "./support/index.ts";

const GAME = {
  "script.rpy": `define ann = Character("Ann", image="ann")
define config.has_music = True
default hide_count = 0
image poster = "art/poster.png"

label start:
    scene bg park with fade
    ann "One."
    jump park_gate

label park_gate:
    return
`,
  ...Object.fromEntries(
    ["images/bg park.png", "images/ann glad.png", "art/poster.png"].map((path) => [
      path,
      PNG.sync.write(new PNG({ width: 8, height: 4 })),
    ]),
  ),
};

async function scriptOf({ writing }) {
  await writing.getByRole("tab", { name: "Script" }).click();
  return writing.getByRole("textbox", { name: "Script of script.rpy" });
}

test("Enter takes only a completion that was asked for", async ({ open, page }) => {
  const editor = await open(GAME);
  const script = await scriptOf(editor);
  const { keyboard } = page;
  const options = page.getByRole("option");
  await script.getByText("One.").click();
  await keyboard.press("End");

  await keyboard.type("\nstop mu");
  await expect(options).toHaveText(["music"]);
  await keyboard.type("sic\nwindow hi");
  await expect(options).toHaveText(["hide"]);
  await keyboard.type("de\ncall park");
  await expect(options).toHaveText(["park_gate"]);
  await keyboard.type("\nscene bl");
  await expect(options).toHaveText([/^black/]);
  await keyboard.press("Tab");
  await keyboard.type("\nann gl");
  await expect(options).toHaveText(["glad"]);
  await keyboard.press("ArrowDown");
  await keyboard.type('\n "Two."\n$ hide_c');
  await keyboard.press("Control+Space");
  await expect(page.getByRole("option", { selected: true })).toHaveText("hide_count");
  await keyboard.type("\n += 1");
  await editor
    .expectScript()
    .toContain(
      [
        "stop music",
        "window hide",
        "call park",
        "scene black",
        'ann glad "Two."',
        "$ hide_count += 1",
      ]
        .map((line) => `    ${line}\n`)
        .join(""),
    );
});

test("an engine function shows its parameters, and which one is being typed", async ({
  open,
  page,
}) => {
  const script = await scriptOf(await open(GAME));
  const { keyboard } = page;
  const hint = page.getByRole("status", { name: "Parameters" });
  await script.getByText("One.").click();
  await keyboard.press("End");
  await keyboard.type("\n$ renpy.music.pl");
  await expect(page.getByRole("option").first()).toContainText("renpy.music.play(filenames");
  await keyboard.press("Tab");
  await keyboard.type("(");
  await expect(hint).toContainText("renpy.music.play(filenames, channel='music'");
  await expect(hint.locator("strong")).toHaveText("filenames");
  await keyboard.type('"a.ogg", fadei');
  await expect(page.getByRole("option", { name: "fadein=" })).toBeVisible();
  await keyboard.type("n=");
  await expect(hint.locator("strong")).toHaveText(/^fadein/);
  await expectAccessible(page);
  await keyboard.type("1)");
  await expect(hint).toBeHidden();
});

test("F12 on an image that is a file, or on a path, opens the file", async ({ open, page }) => {
  const editor = await open(GAME);
  const script = await scriptOf(editor);
  const assets = page.getByRole("complementary", { name: "Assets" });
  await script.getByText("scene", { exact: true }).click();
  await page.keyboard.press("Control+ArrowRight");
  await page.keyboard.press("Control+ArrowRight");
  await page.keyboard.press("F12");
  await expect(assets.locator(".catalog-page")).toContainText("images/bg park.png");
  await editor.writing.getByRole("button", { name: "Whole file" }).click();
  await script.getByText("art/poster.png").click({ modifiers: ["Control"] });
  await expect(assets.locator(".catalog-page")).toContainText("art/poster.png");
});
