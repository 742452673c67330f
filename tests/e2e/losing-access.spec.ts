import { readFileSync, renameSync } from "node:fs";
import { retype } from "../support/screenplay.ts";
import { reloadOnceKept } from "./kept-in-browser.ts";
import { expectInSight } from "./support/in-sight.ts";
import { type Editor, expect, expectAccessible, test } from "./support/index.ts";

const GAME = {
  "script.rpy": 'label start:\n    "One."\n    jump bay\n\nlabel bay:\n    "Two."\n    return\n',
};

const lineOf = ({ lines }: Editor) => lines.first();
const statusOf = ({ page }: Editor) => page.getByRole("status", { name: "Save status" });
const noticeOf = ({ page }: Editor) =>
  page.getByRole("alert").filter({ hasText: "Editing has stopped" });

/** Gives a browser one more link, as opening it in another tab does. */
async function giveLink({ page, server }: Editor, role: string) {
  const link = await server.share(role);
  await page.request.get(`${server.origin}/enter?key=${link.key}`);
  return link;
}

async function revokeEditors({ server }: Editor) {
  const path = `/projects/${server.project}/links`;
  for (const { id, role } of await server.api("GET", path))
    if (role === "editor") await server.api("DELETE", `${path}/${id}`);
}

async function typeOffline(guest: Editor, words: string) {
  await guest.saved();
  await guest.page.context().setOffline(true);
  await expect(statusOf(guest)).toHaveText("Offline");
  await retype(lineOf(guest), words);
}

async function downloaded({ page }: Editor) {
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download unsaved text" }).click();
  return readFileSync(await (await download).path(), "utf8");
}

test("when a link is revoked, its holder is told, and editing stops everywhere", async ({
  open,
  join,
}) => {
  const owner = await open(GAME);
  const guest = await join(owner);
  const { page } = guest;
  await retype(lineOf(guest), "Saved words.");
  await guest.saved();
  await revokeEditors(guest);
  await expectInSight(page.getByRole("alert").filter({ hasText: "revoked" }));
  await expect(noticeOf(guest)).toContainText("Everything that you wrote was saved.");
  await expect(statusOf(guest)).toHaveText("Offline");

  await expect(guest.screenplay).not.toBeEditable();
  await guest.label("start").click();
  for (const key of ["Control+z", "n", "Delete"]) await page.keyboard.press(key);
  await expect(guest.label("start")).not.toHaveClass(/draggable/);
  await expect(
    (await guest.openPanel("Characters")).getByRole("button", { name: "New character" }),
  ).toBeHidden();
  await guest.writing.getByRole("tab", { name: "Script" }).click();
  const script = guest.writing.getByRole("textbox", { name: /^Script of/ });
  await script.click();
  await page.keyboard.type("typed");
  await expect(script).toHaveText(/^label start:\s+"Saved words."\s+jump bay\s*$/);
  await expect(guest.map.getByRole("group", { name: /^Label / })).toHaveCount(2);
});

test("unsaved words can be copied, outlast a reload, and arrive with a new link @long", async ({
  open,
  join,
}) => {
  const owner = await open(GAME);
  const guest = await join(owner);
  const { page } = guest;
  await typeOffline(guest, "Unsaved words.");
  await revokeEditors(guest);
  await page.context().setOffline(false);
  await expectInSight(noticeOf(guest));
  await expectAccessible(page);
  await page.context().grantPermissions(["clipboard-read"]);
  await page.getByRole("button", { name: "Copy unsaved text" }).click();
  const unsaved = '# From script.rpy\nlabel start:\n    "Unsaved words."\n    jump bay\n';
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(unsaved);

  await reloadOnceKept(guest);
  await expectInSight(noticeOf(guest));
  expect(await downloaded(guest)).toBe(unsaved);
  await giveLink(guest, "editor");
  await owner.expectScript().toContain("Unsaved words.");
  await expect(noticeOf(guest)).toBeHidden();
  await retype(lineOf(guest), "And more.");
  await guest.saved();
  expect(owner.script()).toContain("And more.");
});

test("an editor who is left with a commenter's link stops editing, and goes on reading", async ({
  open,
  join,
}) => {
  const owner = await open(GAME);
  const guest = await join(owner);
  await giveLink(guest, "commenter");
  await guest.saved();
  await revokeEditors(guest);
  await expectInSight(noticeOf(guest));
  await expect(guest.screenplay).not.toBeEditable();
  await expect(guest.page.getByText("Can comment")).toBeVisible();
  await retype(lineOf(owner), "News.");
  await expect(lineOf(guest)).toHaveText("News.");
  await guest.saved();
});

for (const isFromRelease of [false, true]) {
  const stored = isFromRelease ? "as 0.1.0 stored them" : "through a reload";
  test(`an editor who comes back as a viewer keeps their words, ${stored} @long`, async ({
    open,
    join,
  }) => {
    const owner = await open(GAME);
    const guest = await join(owner);
    const { page, server } = guest;
    await giveLink(guest, "viewer");
    await typeOffline(guest, "Unsaved words.");
    await revokeEditors(guest);
    const key = `forkline/${server.project}`;
    const asEditor = await page.evaluate((name) => localStorage.getItem(name), key);
    await page.context().setOffline(false);
    await expectInSight(noticeOf(guest));
    if (isFromRelease) {
      // It kept the document and the last role, but no record of what was unsaved.
      await page.evaluate((name) => localStorage.removeItem(`${name}/story/unsaved`), key);
      await page.evaluate(([name, value]) => localStorage.setItem(name, value), [key, asEditor]);
    }
    await reloadOnceKept(guest);
    await expectInSight(noticeOf(guest));
    expect(await downloaded(guest)).toContain("Unsaved words.");
    await expect(statusOf(guest)).toHaveText("Offline");
    await page.goto(`${server.origin}/enter?key=${(await server.share("editor")).key}`);
    await guest.saved();
    expect(owner.script()).toContain("Unsaved words.");
  });
}

test("a link that expires ends editing as one that is revoked does @long", async ({
  open,
  join,
}) => {
  const guest = await join(await open(GAME));
  const { page, server } = guest;
  const path = `/projects/${server.project}/links`;
  const [lasting] = await server.api("GET", path);
  const { key } = await server.share("editor", { expires: Date.now() + 4000 });
  await page.request.get(`${server.origin}/enter?key=${key}`);
  await server.api("DELETE", `${path}/${lasting.id}`);
  await expectInSight(noticeOf(guest));
  await expect(noticeOf(guest)).toContainText("expired");
  await expect(guest.screenplay).not.toBeEditable();
});

test("losing one of two editor's links stops nothing", async ({ open, join }) => {
  const owner = await open(GAME);
  const guest = await join(owner);
  const path = `/projects/${owner.server.project}/links`;
  const [first] = await owner.server.api("GET", path);
  await giveLink(guest, "editor");
  await owner.server.api("DELETE", `${path}/${first.id}`);
  await retype(lineOf(guest), "Still here.");
  await owner.expectScript().toContain("Still here.");
  await expect(noticeOf(guest)).toBeHidden();
});

test("a deleted project is announced over an open dialog, and goes on once recovered", async ({
  open,
  page,
}) => {
  const editor = await open(GAME);
  const { server } = editor;
  await editor.saved();
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await server.api("DELETE", `/projects/${server.project}`);
  await expectInSight(page.getByRole("alert").filter({ hasText: "has been deleted" }));
  await expect(editor.screenplay).not.toBeEditable();
  await server.api("POST", `/projects/${server.project}/recover`);
  await expect(editor.screenplay).toBeEditable();
  await retype(lineOf(editor), "Back.");
  await editor.expectScript().toContain("Back.");
});

test("an edit that is too large can be downloaded, and discarded to go on", async ({
  open,
  page,
}) => {
  // Stands in for the server's limit, which takes 64 MB to reach.
  await page.routeWebSocket(/sync\/story/, (socket) => {
    const server = socket.connectToServer();
    socket.onMessage((data) =>
      data.includes("Vast") ? socket.close({ code: 1009 }) : server.send(data),
    );
  });
  const editor = await open(GAME);
  await editor.saved();
  await retype(lineOf(editor), "Vast.");
  await expectInSight(page.getByRole("alert").filter({ hasText: "too large" }));
  await expect(editor.screenplay).not.toBeEditable();
  expect(await downloaded(editor)).toContain('"Vast."');
  await page.getByRole("button", { name: "Discard…" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Discard" }).click();
  await expect(lineOf(editor)).toHaveText("One.");
  await editor.saved();
  await expect(editor.screenplay).toBeEditable();
});

test("that the server cannot save is in plain sight", async ({ open, page }) => {
  const editor = await open(GAME);
  await editor.saved();
  renameSync(`${editor.folder}/game`, `${editor.folder}/away`);
  await retype(lineOf(editor), "Kept.");
  await expectInSight(page.getByRole("alert").filter({ hasText: "folder" }).first());
  await expect(statusOf(editor)).toHaveText("Saving…");
});
