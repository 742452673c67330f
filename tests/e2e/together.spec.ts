import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join as joinPath } from "node:path";
import { chromium } from "@playwright/test";
import { strToU8, zipSync } from "fflate";
import { CHROMIUM_FLAGS, findChromium } from "../support/chromium.mjs";
import { retype } from "../support/screenplay.ts";
import { scratchGame, serve } from "../support/server.ts";
import { reloadOnceKept } from "./kept-in-browser.ts";
import { dropFiles } from "./support/drop.ts";
import { Editor, expect, expectAccessible, test } from "./support/index.ts";
import { nameAs, switchable } from "./support/teammates.ts";

const SCRIPT = `define a = Character("Ann")

label start:
    a "The tide is out."
    a "We can walk."
    jump island

label island:
    "Gulls everywhere."
    return
`;
const GAME = { "script.rpy": SCRIPT };

const line = ({ lines }: Editor, at = 0) => lines.nth(at);
const status = ({ page }: Editor) => page.getByRole("status", { name: "Save status" });

async function typeAt(editor: Editor, key: "Home" | "End", words: string, at = 0) {
  await line(editor, at).click();
  await editor.page.keyboard.press(key);
  await editor.page.keyboard.type(words, { delay: 15 });
}

test("teammates see each other's names, cursors, nodes and drags, and can follow", async ({
  open,
  join,
}) => {
  const ann = await open(GAME);
  const bo = await join(ann);
  await nameAs(bo, "Bo <b>");
  await bo.label("island").click();
  await expect(ann.label("island").getByTitle("Bo <b> is here")).toBeVisible();
  await expect(ann.page.locator(".teammate-cursor")).toHaveText("Bo <b>");

  // Hovering waits until the card has stopped moving.
  await Promise.all([ann, bo].map((editor) => editor.label("island").hover()));
  const before = await ann.label("island").boundingBox();
  const held = await bo.label("island").boundingBox();
  await bo.page.mouse.move(held.x + 40, held.y + 14);
  await bo.page.mouse.down();
  await bo.page.mouse.move(held.x + 40, held.y + 134, { steps: 6 });
  await expect
    .poll(async () => (await ann.label("island").boundingBox()).y - before.y)
    .toBeGreaterThan(60);
  await bo.page.mouse.up();

  await ann.page.getByRole("button", { name: "Follow Bo <b>" }).click();
  await expect(line(ann)).toHaveText("Gulls everywhere.");
  await bo.label("start").click();
  await expect(line(ann)).toHaveText("The tide is out.");
  await expectAccessible(ann.page);
  await ann.page.keyboard.press("Escape");
  await expect(ann.page.getByText("Following Bo")).toBeHidden();

  await bo.page.close();
  await expect(ann.page.getByRole("button", { name: /^Follow/ })).toBeHidden();
});

test("three people write, one over plain HTTP and one offline, through undo, another editor and git", async ({
  page,
  join,
}) => {
  const folder = scratchGame(GAME);
  const server = await serve({ game: folder, args: ["--origin", "http://studio.test"] });
  const args = [
    ...CHROMIUM_FLAGS,
    "--no-proxy-server",
    "--host-resolver-rules=MAP studio.test 127.0.0.1",
  ];
  const browser = await chromium.launch({ executablePath: await findChromium(), args });
  try {
    const [ann, bo] = [page, await browser.newPage()].map((own) => new Editor(own, server, folder));
    const link = new URL((await server.share("editor")).url);
    link.host = `studio.test:${new URL(server.origin).port}`;
    await Promise.all([ann.page.goto(server.url), bo.page.goto(link.href)]);
    expect(await bo.page.evaluate(() => [location.hostname, isSecureContext])).toEqual([
      "studio.test",
      false,
    ]);
    await Promise.all([typeAt(ann, "Home", "Look: "), typeAt(bo, "End", " At last!")]);
    for (const editor of [ann, bo])
      await expect(line(editor)).toHaveText("Look: The tide is out. At last!");
    await ann
      .expectScript()
      .toBe(SCRIPT.replace("The tide is out.", "Look: The tide is out. At last!"));

    const undo = bo.page.getByRole("button", { name: "Undo" });
    // How many steps the typing made depends on its pauses.
    await expect(async () => {
      await undo.click({ force: true });
      expect(await line(bo).textContent()).toBe("Look: The tide is out.");
    }).toPass({ intervals: [0] });
    await expect(undo).toBeDisabled();
    await expect(line(ann)).toHaveText("Look: The tide is out.");
    await bo.saved();

    const git = (...args: string[]) =>
      execFileSync("git", ["-c", "user.name=A", "-c", "user.email=a@example.org", ...args], {
        cwd: folder,
        stdio: "pipe",
      });
    const shared = SCRIPT.replace("The tide", "Look: The tide");
    await ann.expectScript().toBe(shared);
    const cy = await join(ann);
    const setOnline = await switchable(cy);
    await cy.run("island");
    await cy.saved();
    await setOnline(false);
    await typeAt(cy, "End", " Loud ones.");

    const onBranch = shared.replaceAll("island", "isle").replace("walk.", "wade.");
    for (const args of [
      ["init"],
      ["add", "."],
      ["commit", "-m", "One"],
      ["checkout", "-b", "isle"],
    ])
      git(...args);
    writeFileSync(joinPath(folder, "game/script.rpy"), onBranch);
    git("commit", "-am", "Two");
    await expect(bo.label("isle")).toBeVisible();
    git("checkout", "-");
    await expect(line(bo, 1)).toHaveText("We can walk.");
    git("checkout", "isle");
    await typeAt(bo, "End", " Now.");
    await setOnline(true);
    await ann
      .expectScript()
      .toBe(onBranch.replace("out.", "out. Now.").replace("where.", "where. Loud ones."));
    await expect(cy.label("isle")).toContainText("Loud ones.");
  } finally {
    await browser.close();
    await server.stop();
  }
});

test("words typed offline survive a reload, and a line deleted meanwhile comes back with one click @long", async ({
  open,
  join,
}) => {
  const ann = await open(GAME);
  const bo = await join(ann);
  const setOnline = await switchable(bo);
  await bo.saved();
  await setOnline(false);
  await expect(status(bo)).toHaveText("Offline");
  await typeAt(bo, "End", " Far out.");
  await typeAt(bo, "End", " Or swim.", 1);
  await reloadOnceKept(bo);
  await expect(line(bo, 1)).toHaveText("We can walk. Or swim.");
  await expect(status(bo)).toHaveText("Offline");

  await retype(line(ann, 1), "");
  await ann.page.keyboard.press("Backspace");
  await ann.expectScript().toContain('out."\n    jump island');
  await setOnline(true);
  await bo.saved();
  await expect(line(ann)).toHaveText("The tide is out. Far out.");
  await ann.page.getByRole("button", { name: "Review" }).click();
  const conflict = ann.page.getByRole("article", { name: "Conflict in start" });
  await expect(conflict).toContainText("Or swim.");
  await expectAccessible(ann.page);
  await conflict.getByRole("button", { name: "Put it back" }).click();
  await expect(line(bo, 1)).toHaveText(/Or swim\.$/);
  await ann.expectScript().toMatch(/Far out\."\n {4}a ".*Or swim\."\n {4}jump island/);
});

test("a thread follows its line, takes replies, is resolved, and stays out of the game @long", async ({
  open,
  join,
}) => {
  const ann = await open(GAME);
  const bo = await join(ann, "commenter");
  await nameAs(bo, "Bo");
  await expect(bo.screenplay).not.toBeEditable();
  const row = bo.row("We can walk.");
  await row.hover();
  await row.getByRole("button", { name: "Line actions" }).click();
  await bo.page.getByRole("menuitem", { name: "Comment on this line" }).click();
  await expect(bo.page.getByRole("textbox", { name: "Your comment" })).toBeFocused();
  await bo.page.keyboard.type("Too <i>far</i> to walk?\n");

  await expect(ann.label("start").getByTitle("1 open thread")).toBeVisible();
  const thread = (await ann.openPanel("Comments")).getByRole("article", {
    name: "Thread on start",
  });
  await expect(thread).toContainText("Too <i>far</i> to walk?");
  await typeAt(ann, "End", " Slowly.", 1);
  await ann.page.keyboard.press("Alt+ArrowUp");
  await expect(line(ann)).toHaveText("We can walk. Slowly.");
  await typeAt(ann, "Home", "Then ");
  await expect(thread).toContainText("Now: Then We can walk. Slowly.");
  await thread.getByRole("textbox", { name: "Reply" }).fill("It is a mile.");
  await ann.page.keyboard.press("Enter");
  await expectAccessible(ann.page);

  await bo.saved();
  await bo.page.reload();
  const panel = await bo.openPanel("Comments");
  await expect(panel.getByRole("article").getByRole("listitem")).toContainText([
    "to walk?",
    "It is a mile.",
  ]);
  await panel.getByRole("button", { name: "Resolve" }).click();
  await ann.page.getByRole("tab", { name: "Resolved (1)" }).click();
  await expect(thread).toContainText("Resolved by Bo");

  await bo.label("island").click();
  await expect(line(bo)).toHaveText("Gulls everywhere.");
  await panel.getByRole("button", { name: "Comment on the open card" }).click();
  await panel.getByRole("textbox", { name: "Your comment" }).fill("More birds.");
  await bo.page.keyboard.press("Enter");
  await expect(ann.label("island").getByTitle("1 open thread")).toBeVisible();
  await ann
    .expectScript()
    .toBe(SCRIPT.replace(/( +a "The.*\n)( +a ").*\n/, '$2Then We can walk. Slowly."\n$1'));
});

test("history says who changed which label, and a restore reaches the teammate and can be undone @long", async ({
  open,
  join,
}) => {
  const ann = await open(GAME);
  const bo = await join(ann);
  await nameAs(bo, "Bo");
  const panel = await ann.openPanel("History");
  await panel.getByRole("button", { name: "Save a version" }).click();
  await ann.page.getByRole("dialog").getByRole("textbox", { name: "Name" }).fill("First draft");
  await ann.page.keyboard.press("Enter");
  await expect(panel.getByRole("button", { name: /First draft/ })).toBeVisible();
  await typeAt(bo, "End", " Far out.");
  await bo.label("island").click();
  await expect(line(bo)).toHaveText("Gulls everywhere.");
  await typeAt(bo, "End", " Loud ones.");
  await bo.saved();

  const dialog = ann.page.getByRole("dialog");
  await panel.getByRole("button", { name: /^Now/ }).click();
  const change = dialog.getByRole("region", { name: "island" });
  await expect(change).toContainText("by Bo");
  await expect(change.getByRole("insertion")).toContainText("Loud ones.");
  await expectAccessible(ann.page);
  // The restore saves a version. The list hears of it only once the button is down on another.
  let release: () => void;
  const pressed = new Promise<void>((resolve) => {
    release = resolve;
  });
  await ann.page.route(/versions$/, async (route) => {
    if (route.request().method() === "GET") await pressed;
    await route.continue();
  });
  await change.getByRole("button", { name: "Restore island" }).click();
  await expect(line(bo)).toHaveText("Gulls everywhere.");
  const oneEdit = SCRIPT.replace("out.", "out. Far out.");
  await ann.expectScript().toBe(oneEdit);

  await panel.getByRole("button", { name: /First draft/ }).hover();
  await ann.page.mouse.down();
  const listed = ann.page.waitForEvent("requestfinished", (request) =>
    request.url().endsWith("/versions"),
  );
  release();
  await listed;
  await ann.page.evaluate(
    () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))),
  );
  await ann.page.mouse.up();
  await expect(dialog).toHaveAccessibleName("First draft");
  await dialog.getByRole("button", { name: "Restore the whole project" }).click();
  await dialog.getByRole("button", { name: "Restore", exact: true }).click();
  await ann.expectScript().toBe(SCRIPT);
  await ann.page.getByRole("banner").getByRole("button", { name: "Undo" }).click();
  await ann.expectScript().toBe(oneEdit);
  await expect(panel.getByRole("listitem").nth(1)).toContainText("Bo: start, island");
});

test("a viewer's link lets them only read, and revoking it shuts them out at once", async ({
  open,
  browser,
}) => {
  const ann = await open(GAME);
  await ann.page.getByRole("button", { name: "Share" }).click();
  const dialog = ann.page.getByRole("dialog");
  await dialog.getByLabel("Who it is for").fill("Testers");
  await dialog.getByLabel("Role").selectOption("viewer");
  await dialog.getByLabel("Expires").selectOption("In a day");
  await dialog.getByRole("button", { name: "Make a link" }).click();
  await expect(dialog.getByRole("listitem")).toContainText(
    /Testers.*expires (in 24 hours|tomorrow).*Viewer/,
  );
  await expectAccessible(ann.page);

  const link = await dialog.getByLabel("New link").inputValue();
  const guest = new Editor(await browser.newPage(), ann.server, ann.folder);
  await guest.page.goto(link);
  await expect(guest.screenplay).not.toBeEditable();
  await expect(guest.page.getByRole("button", { name: "Share" })).toBeHidden();
  await expect(await guest.openPanel("Comments")).toContainText(
    "Your link lets you read comments.",
  );

  await dialog.getByRole("button", { name: "Revoke Testers" }).click();
  await ann.page.getByRole("button", { name: "Revoke", exact: true }).click();
  await expect(guest.page.getByRole("alert")).toContainText("revoked");
  await expect(status(guest)).toHaveText("Offline");
  await guest.page.reload();
  await expect(guest.page.getByText(/revoked/)).toBeVisible();
  await expect(guest.map).toBeHidden();
  await guest.page.close();
});

test("a newer zip that is dropped on a project shows what will change, and merges with typing", async ({
  open,
}) => {
  const ann = await open(GAME);
  await typeAt(ann, "End", " Far out.");
  const newer = SCRIPT.replace("Gulls", "Seals");
  await dropFiles(ann.page, {
    "newer.zip": zipSync({ "game/script.rpy": strToU8(newer), "game/notes.txt": strToU8("Hi") }),
  });
  const dialog = ann.page.getByRole("dialog", { name: "Merge this into the project?" });
  await expect(dialog.getByRole("insertion")).toHaveText(['"Seals everywhere."']);
  await expect(dialog.getByRole("region", { name: "Files" })).toContainText("notes.txt");
  expect(ann.script()).not.toContain("Seals");
  await dialog.getByRole("button", { name: "Merge" }).click();
  await ann.expectScript().toBe(newer.replace("out.", "out. Far out."));
  await ann.expectScript("notes.txt").toBe("Hi");
});
