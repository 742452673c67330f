import { chmodSync, cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { forkline } from "../support/programs.ts";
import { retype } from "../support/screenplay.ts";
import { newFolder } from "../support/server.ts";
import { expect, test } from "./support/index.ts";

const GAME = { "script.rpy": 'label start:\n    "One."\n    "Two."\n    return\n' };

for (const way of ["restore --replace", "copying the data folder back"]) {
  test(`after ${way}, an open page's edits are there once @long`, async ({ open, page }) => {
    const editor = await open(GAME);
    const { data } = editor.server;
    const kept = join(newFolder(), "kept");
    const lines = editor.lines;
    await editor.saved();
    if (way === "restore --replace") await forkline("backup", kept, "--data", data);
    else cpSync(data, kept, { recursive: true });
    await retype(lines.first(), "One, saved.");
    await editor.expectScript().toContain("One, saved.");
    await editor.server.kill("SIGTERM");
    await expect(page.getByRole("status", { name: "Save status" })).toHaveText("Offline");
    await retype(lines.first(), "One, saved and offline.");
    if (way === "restore --replace") await forkline("restore", kept, "--data", data, "--replace");
    else {
      rmSync(data, { recursive: true });
      cpSync(kept, data, { recursive: true });
    }
    const server = await editor.server.startAgain();
    await editor.saved();
    expect(editor.script()).toBe(GAME["script.rpy"].replace("One", "One, saved and offline"));
    await expect(lines.first()).toHaveText("One, saved and offline.");
    await server.stop();
  });
}

test("the page names a script that is read-only, until it can be written", async ({
  open,
  page,
}) => {
  const editor = await open(GAME);
  const script = join(editor.folder, "game/script.rpy");
  chmodSync(script, 0o444);
  await retype(editor.lines.first(), "Kept.");
  const alert = page
    .getByRole("alert")
    .filter({ hasText: "script.rpy cannot be written, as it is read-only" });
  await expect(alert).toBeInViewport();
  expect(editor.script()).toBe(GAME["script.rpy"]);
  chmodSync(script, 0o644);
  await editor.expectScript().toContain("Kept.");
  await expect(alert).toBeHidden();
});
