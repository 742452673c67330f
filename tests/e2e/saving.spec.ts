import { renameSync } from "node:fs";
import { retype } from "../support/screenplay.ts";
import { reloadOnceKept } from "./kept-in-browser.ts";
import { expect, test } from "./support/index.ts";

const GAME = { "script.rpy": 'label start:\n    "One."\n    "Two."\n    return\n' };

test("with the server down, an edit survives a reload, and merges when it is back", async ({
  open,
  page,
}) => {
  const editor = await open(GAME);
  const status = page.getByRole("status", { name: "Save status" });
  const line = editor.lines.first();
  await retype(line, "One, online.");
  await editor.saved();
  expect(editor.script()).toContain("One, online.");
  await page.evaluate(() => navigator.serviceWorker.ready);
  await editor.server.kill();
  await expect(status).toHaveText("Offline");
  await retype(line, "One, offline.");
  await reloadOnceKept(editor);
  await expect(line).toHaveText("One, offline.");
  await expect(status).toHaveText("Offline");
  const server = await editor.server.startAgain();
  await editor.saved();
  expect(editor.script()).toBe(GAME["script.rpy"].replace("One", "One, offline"));
  await server.stop();
});

test("when the browser loses its network, the status says so at once", async ({
  open,
  page,
  context,
}) => {
  const editor = await open(GAME);
  await editor.saved();
  await context.setOffline(true);
  await expect(page.getByRole("status", { name: "Save status" })).toHaveText("Offline");
  await context.setOffline(false);
  await editor.saved();
});

test("a write that fails shows in the page until it works", async ({ open, page }) => {
  const editor = await open(GAME);
  const [game, away] = [`${editor.folder}/game`, `${editor.folder}/away`];
  await editor.saved();
  renameSync(game, away);
  await retype(editor.lines.first(), "Kept.");
  const alert = page.getByRole("alert").filter({ hasText: "folder is not up to date" });
  await expect(alert).toBeVisible();
  await expect(page.getByRole("status", { name: "Save status" })).toHaveText("Saving…");
  renameSync(away, game);
  await editor.saved();
  await expect(alert).toBeHidden();
  expect(editor.script()).toContain("Kept.");
});
