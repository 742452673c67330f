import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { STORIES } from "../support/programs.ts";
import { retype } from "../support/screenplay.ts";
import { expect, expectAccessible, test } from "./support/index.ts";
import { choose, playFromHere, previewOf, readUntil } from "./support/preview.ts";

const STORY = `default coins = 1
define config.overlay_screens = ["quick_menu"]

label start:
    $ name = renpy.input("Who goes there?")
    menu:
        "Work":
            $ coins += 4
        "Idle":
            pass
    jump market

label market:
    "[name] has [coins]."
    "<b>Plain</b> words."
    $ coins = coins // 0
    "After the error."
    return
`;

test("a node plays with a real route's state, follows edits, and can be steered", async ({
  open,
  join,
  page,
}) => {
  const editor = await open({ "script.rpy": STORY });
  await editor.run("market");
  const preview = await playFromHere(page);
  await expect(preview).toContainText("Alex has 5.");
  await expect(editor.label("market")).toContainText("Playing");

  const panel = await editor.openPanel("Playthrough");
  await panel.getByLabel("Choice 1").selectOption("Idle");
  await expect(preview).toContainText("Alex has 1.");
  await expectAccessible(page);

  const teammate = await join(editor);
  await teammate.run("market");
  await retype(teammate.lines.first(), "[name] counts [coins].");
  await expect(preview).toContainText("Alex counts 1.");

  await panel.getByRole("tab", { name: "Variables" }).click();
  await panel.getByRole("button", { name: /coins/ }).click();
  await page.getByRole("dialog").getByRole("textbox").fill("12");
  await page.keyboard.press("Enter");
  await expect(panel.getByRole("button", { name: /coins/ })).toContainText("12");

  await preview.getByRole("group", { name: "Stage" }).click();
  await expect(preview).toContainText("<b>Plain</b> words.");
  await preview.getByRole("button", { name: "Previous line" }).click();
  await expect(preview).toContainText("Alex counts 1.");

  await preview.getByRole("button", { name: "Skip to the next choice" }).click();
  await expect(preview.getByRole("alert")).toContainText(/ZeroDivisionError.*script\.rpy:16/s);
  await preview.getByRole("button", { name: "Step over it" }).click();
  await expect(preview.getByRole("status")).toContainText("The end");
});

test("the game's own menus save and load, and a bookmark opens in another tab @long", async ({
  open,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read"]);
  const editor = await open({ "script.rpy": STORY });
  await editor.run("Play from the title screen");
  const stage = page.getByRole("group", { name: "Stage" });
  await stage.getByRole("button", { name: "Start Game" }).click();
  await stage.getByRole("textbox").fill("I{o");
  await page.keyboard.press("Enter");
  await stage.getByRole("button", { name: "Work" }).click();
  await expect(stage).toContainText("Io has 5.");
  await stage.getByRole("button", { name: "Save" }).click();
  await stage.getByRole("button", { name: "Empty" }).first().click();
  await expect(stage.getByRole("button", { name: "Empty" })).toHaveCount(5);

  await page.reload();
  await editor.run("Play from the title screen");
  await choose(page, "Load Game");
  await stage.getByRole("button", { name: /^20\d\d-/ }).click();
  await expect(stage).toContainText("Io has 5.");

  await readUntil(page, "words.");
  await previewOf(page).getByRole("button", { name: "More for the preview" }).click();
  await page.getByRole("menuitem", { name: "Copy a link to this line" }).click();
  await expect(page.getByText("The link is copied.")).toBeVisible();
  const other = await context.newPage();
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(previewOf(other)).toContainText("<b>Plain</b> words.");
});

test("a game's Python reaches no server, cookie or storage, and a loop in it can be stopped", async ({
  open,
  page,
}) => {
  const heard: string[] = [];
  const listener = createServer((request, response) => {
    heard.push(request.url);
    response.setHeader("Access-Control-Allow-Origin", "*").end();
  });
  await new Promise((resolve) => listener.listen(0, "127.0.0.1", resolve));
  const elsewhere = `http://127.0.0.1:${listener.address().port}`;
  const editor = await open({
    "script.rpy": `init python:
    import js
    def attempt(action):
        try:
            action()
            return "reached"
        except Exception:
            return "refused"
    def get(url):
        request = js.XMLHttpRequest.new()
        request.open("GET", url, False)
        request.send()

label start:
    $ app = renpy.input("Where?")
    $ tries = [lambda: get(app + "/pyodide/pyodide.mjs"), lambda: get("${elsewhere}/request"), lambda: js.importScripts("${elsewhere}/script")]
    $ tries += [lambda: get(app + "/api/projects"), lambda: js.indexedDB.open("a"), lambda: js.document.cookie, lambda: js.localStorage.length]
    $ results = " ".join(map(attempt, tries))
    "[results] as [js.origin]"
    $ sum(iter(int, 1))
`,
  });
  try {
    const preview = await playFromHere(page);
    await preview.getByRole("textbox").fill(editor.server.origin);
    await preview.getByRole("textbox").press("Enter");
    // The first try is of Python's own files. It shows that a request which is allowed does get
    // through.
    await expect(preview).toContainText(`reached${" refused".repeat(6)} as null`);
    expect(heard).toEqual([]);

    await preview.getByRole("button", { name: "Next line" }).click();
    await editor.openPanel("Playthrough");
    await preview.getByRole("button", { name: "Stop", exact: true }).click();
    await expect(preview.getByRole("alert")).toContainText("You stopped the story");
    await preview.getByRole("button", { name: "Play again" }).click();
    await expect(preview).toContainText("Where?");
  } finally {
    listener.close();
  }
});

test("the explorer reports on the map and in its panel, and its routes play and can be saved @long", async ({
  open,
  page,
}) => {
  const editor = await open(join(STORIES, "routes"));
  const panel = await editor.openPanel("Explorer");
  await panel.getByRole("button", { name: "Explore the story" }).click();
  await expect(panel).toContainText("Every route was played.", { timeout: 120_000 });
  await expect(panel.getByRole("region", { name: "No player can reach" })).toContainText("ghost");
  await expect(panel.getByRole("region", { name: "Errors" })).toContainText("ZeroDivisionError");
  await expectAccessible(page);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    panel.getByRole("button", { name: "Save the route to vault as a test" }).click(),
  ]);
  expect(JSON.parse(readFileSync(await download.path(), "utf8")).routes).toMatchObject([
    { ending: "vault", picks: ["Bribe the guard", "Right", "Left", "Left", "Right"] },
  ]);

  await panel.getByRole("button", { name: /^vault/ }).click();
  await expect(previewOf(page)).toContainText("It opens on ['R', 'L', 'L', 'R']");
  await editor.run("ghost");
  await expect(editor.label("ghost")).toContainText("Unreached");
});
