import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { hasEngine, NEEDS_ENGINE, renpyRef, THE_QUESTION } from "../support/programs.ts";
import { silentWav, voicedLines } from "../support/voices.ts";
import { dropFiles } from "./support/drop.ts";
import { expect, expectAccessible, test } from "./support/index.ts";

test("an actor gets a script, and the engine plays the takes that come back @long", async ({
  open,
  page,
}) => {
  test.skip(!hasEngine, NEEDS_ENGINE);
  const editor = await open(THE_QUESTION);
  const panel = await editor.openPanel("Recording");
  await panel.getByRole("button", { name: /^Sylvie/ }).click();
  const script = page.getByRole("dialog", { name: "Recording script: Sylvie" });
  const download = page.waitForEvent("download");
  await script.getByRole("button", { name: "Save as a sheet" }).click();
  const rows = parse(readFileSync(await (await download).path()), { bom: true, columns: true });
  expect(rows[0]).toMatchObject({
    Dialogue: "Hi there! How was class?",
    After: "Me: Good...",
    State: "not recorded",
  });

  await page.evaluate(() => Object.assign(window, { print() {} }));
  await script.getByRole("button", { name: "Print" }).click();
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".printed-script .cue-words:visible")).toHaveCount(rows.length);
  await expect(script).toBeHidden();
  await page.emulateMedia({ media: "screen" });

  const music = readFileSync(join(THE_QUESTION, "game/illurock.opus"));
  const takes = {
    [`${rows[0].Id}.wav`]: silentWav(),
    [`Sylvie ${rows[1].Id} take 2.opus`]: music.subarray(0, 20_000),
    "warm-up.wav": silentWav(),
  };
  await dropFiles(page, takes, script);
  await expect(page.getByRole("dialog", { name: "Attach takes" })).toContainText(
    "No line has an id",
  );
  await page.getByRole("button", { name: "Attach 2 takes" }).click();
  await expect(script.getByRole("tab", { name: "Recorded (2)" })).toBeVisible();
  await expectAccessible(page);
  await editor.expectScript().toContain("config.auto_voice");
  await editor.expectScript(`voice/${rows[0].Id}.wav`).toContain("RIFF");
  await editor.expectScript(`voice/${rows[1].Id}.opus`).toContain("Opus");
  await editor.expectScript("options.rpy").toContain("config.has_voice = True");
  const voiced = (await voicedLines(editor.folder)).filter((line) => line.endsWith(">"));
  expect(voiced).toEqual([
    `${rows[0].Dialogue} <voice/${rows[0].Id}.wav>`,
    `${rows[1].Dialogue} <voice/${rows[1].Id}.opus>`,
  ]);

  writeFileSync(
    join(editor.folder, "game/script.rpy"),
    editor.script().replace(rows[1].Dialogue, "Going home?"),
  );
  await expect(script).toContainText(`Recorded as: ${rows[1].Dialogue}`);
  await script.getByRole("button", { name: "Still right" }).click();
  await expect(script.getByRole("tab", { name: "Reworded since (0)" })).toBeVisible();
});

test("an artist sees what is missing, and a file dropped on a row fills it @long", async ({
  open,
  page,
}) => {
  test.skip(!hasEngine, NEEDS_ENGINE);
  const editor = await open({
    "script.rpy": `label start:
    scene bg park
    show Eve
    play sound knock
    play music "music/theme.ogg"
    "Hello."
    scene bg park
    return
`,
  });
  const panel = await editor.openPanel("Art and sound");
  const row = (name: string) =>
    panel.getByRole("listitem").filter({ hasText: name }).locator(".need");
  await expect(row("bg park")).toContainText("2 uses in start");
  await row("bg park").getByRole("button").first().click();
  await expect(row("bg park")).toContainText("script.rpy:7");
  await expectAccessible(page);
  const picture = readFileSync(join(THE_QUESTION, "game/gui/window_icon.png"));
  await dropFiles(page, { "knock.png": picture }, row("knock"));
  await expect(page.getByText("knock needs a sound")).toBeVisible();
  for (const name of ["bg park", "Eve", "knock", "music/theme.ogg"]) {
    const isSound = /knock|music/.test(name);
    await dropFiles(
      page,
      isSound ? { "Mix 3.wav": silentWav() } : { "Final.png": picture },
      row(name),
    );
    await expect(row(name)).toBeHidden();
  }
  await expect(panel).toContainText("Nothing is missing");
  await editor.saved();
  expect(existsSync(join(editor.folder, "game/music/theme.wav"))).toBe(true);
  const { stdout } = await renpyRef("lint", editor.folder);
  expect(stdout).toContain("Statistics");
  expect(stdout).not.toMatch(/script\.rpy:\d+/);
});
