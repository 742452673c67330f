import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/programs.ts";
import { expect, test } from "./support/index.ts";
import { choose, playFromHere, readUntil } from "./support/preview.ts";
import { silence } from "./support/silence.ts";

const DOT = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==",
  "base64",
);

test(
  "a game hears of typing, tracks and loading, and has its own pointer and old menus",
  { tag: "@long" },
  async ({ open, page }, info) => {
    const script = readFileSync(join(ROOT, "tests/fixtures/stage-settings.rpy"), "utf8");
    await open({ "script.rpy": script, "a.wav": silence(1), "b.wav": silence(60), "dot.png": DOT });
    const preview = await playFromHere(page);
    const stage = page.locator(".stage");

    await expect(preview).toContainText("Heard show slow_done.", { timeout: 120_000 });
    await expect(stage).toHaveCSS("cursor", /^url\("blob:/);
    await stage.press(" ");
    await expect(preview).toContainText("Heard show slow_done show slow_done.");

    await choose(page, "Play");
    await expect(preview).toContainText("Playing b.wav");
    await choose(page, "Leave");

    await readUntil(page, "The dot is (1, 1). Loaded 0 times.");
    await stage.press("Escape");
    await expect(preview).toContainText("1. Empty");
    await page.screenshot({ path: info.outputPath("save.png") });
    await stage.getByRole("button", { name: "1. Empty" }).press("Enter");
    await expect(preview).not.toContainText("1. Empty");
    await choose(page, "Preferences");
    await expect(preview).toContainText("Text Speed");
    await page.screenshot({ path: info.outputPath("preferences.png") });
    await choose(page, "Load Game");
    await stage.getByRole("button", { name: /^1\. / }).press("Enter");
    await choose(page, "Yes");
    await expect(preview).toContainText("Loaded 1 times.");
  },
);

test("a game reads how far its music has got", { tag: "@long" }, async ({ open, page }) => {
  const script = `init python:
    def progress(st, at):
        return Text("Past a second" if (renpy.music.get_pos() or 0) > 1 else "Early"), 0.1
label start:
    play music "b.wav"
    show expression DynamicDisplayable(progress)
    show expression im.Data(bytes.fromhex("${DOT.toString("hex")}"), "dot.png")
    "Listen."
    $ heard = renpy.music.get_pos() > 1, round(renpy.music.get_duration())
    "Heard [heard]."
`;
  await open({ "script.rpy": script, "b.wav": silence(60) });
  const preview = await playFromHere(page);
  await expect(preview).toContainText("Past a second", { timeout: 120_000 });
  await readUntil(page, "Heard (True, 60).");
  await expect(preview).not.toContainText(/dot\.png|\d notes?/);
});
