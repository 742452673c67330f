import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { devices, type FrameLocator, type Page } from "@playwright/test";
import { inflateSync, strFromU8, unzipSync } from "fflate";
import { PNG } from "pngjs";
import { fileHost } from "../support/file-host.ts";
import { forkline, scratchFolder } from "../support/programs.ts";
import { scratchGame } from "../support/server.ts";
import { expect, expectAccessible, test } from "./support/index.ts";
import { stagePicture } from "./support/preview.ts";

function picture(colour: number[]) {
  const png = new PNG({ width: 800, height: 600 });
  png.data.fill(Buffer.from([...colour, 255]));
  return PNG.sync.write(png);
}

const TITLE = "</title><b>Tea & $& cake</b>";
const GAME = {
  "script.rpy": `define config.name = "${TITLE}"
default persistent.visits = 0
define config.overlay_screens = ["quick_menu"]
label start:
    $ persistent.visits += 1
    "Visit [persistent.visits]."
    scene expression "art/café #1 100%.png"
    menu:
        "Tea":
            "You take tea."
        "Cake":
            "You take cake."
    scene expression "art/late.png"
    "The end."
`,
  "art/café #1 100%.png": picture([200, 0, 0]),
  "art/late.png": picture([0, 0, 200]),
};

async function published(game: Parameters<typeof scratchGame>[0]) {
  const site = scratchFolder();
  expect((await forkline("publish", scratchGame(game), site)).status).toBe(0);
  return site;
}

const gameIn = (page: Page | FrameLocator) => {
  const preview = page.getByRole("region", { name: "Preview" });
  return { preview, button: (name: string) => preview.getByRole("button", { name, exact: true }) };
};

/** How many answers lead to the place that the player's browser has kept. */
async function keptAnswers(page: Page) {
  const stored = await page.evaluate(
    () => Object.entries(localStorage).find(([key]) => key.includes("place."))?.[1],
  );
  if (!stored) return 0;
  const text = strFromU8(inflateSync(Buffer.from(JSON.parse(stored), "base64url")));
  return JSON.parse(text).decisions.length;
}

test("a published game plays from a path of a bare host, and keeps saves and persistent data", async ({
  page,
  pageErrors,
}) => {
  page.on("pageerror", (error) => pageErrors.push(error.message));
  const host = await fileHost({ "/games/my game/": await published(GAME) });
  const { preview, button } = gameIn(page);
  const stage = preview.getByRole("group", { name: "Stage" });
  try {
    await page.goto(`${host.origin}/games/my%20game/`);
    await expect(page.getByRole("heading")).toHaveText(TITLE);
    await expect(page.getByRole("progressbar")).toBeVisible();
    await expect(page).toHaveTitle(TITLE);
    await button("Start Game").click({ timeout: 120_000 });
    await expect(preview).toContainText("Visit 1.");
    await page.keyboard.press("Space");
    await button("Tea").click();
    await expect(preview).toContainText("You take tea.");
    expect([...PNG.sync.read(await stagePicture(stage)).data.subarray(0, 3)]).toEqual([200, 0, 0]);
    await button("Back").click();
    await button("Cake").click();
    await expect(preview).toContainText("You take cake.");
    await button("Save").click();
    await preview.getByRole("button", { name: /Empty/ }).first().click();
    await expect(preview.getByRole("button", { name: /\d\d:\d\d/ })).toBeVisible();

    await page.reload();
    await button("Start Game").click({ timeout: 120_000 });
    await expect(preview).toContainText("Visit 2.");
    await button("Load").click();
    await preview.getByRole("button", { name: /\d\d:\d\d/ }).click();
    await button("Yes").click();
    await expect(preview).toContainText("You take cake.");
    expect(host.requested.filter((path) => path.includes("late"))).toEqual([]);
    expect(host.requested.filter((path) => !path.startsWith("/games/my game/"))).toEqual([]);
  } finally {
    host.close();
  }
});

test("it plays by touch in another site's frame, and its Python reaches no network @long", async ({
  browser,
}) => {
  const outer = scratchFolder();
  const script = `screen door():
    textbutton "Door" action Return("tapped") alternate Return("held") align (0.5, 0.5)
label start:
    python:
        import js, pyodide.ffi
        try:
            request = js.XMLHttpRequest.new()
            request.open("GET", renpy.input("Where?"), False)
            request.send()
            result = "reached"
        except pyodide.ffi.JsException:
            result = "refused"
    call screen door
    scene expression "art/late.png"
    "It was [result], [_return] on a [config.variants[0]]."
`;
  const host = await fileHost({
    "/html/1/": await published(GAME),
    "/html/2/": await published({ "script.rpy": script, "art/late.png": GAME["art/late.png"] }),
    "/": outer,
  });
  writeFileSync(
    join(outer, "index.html"),
    `<meta name="viewport" content="width=device-width"><body style="margin: 0">
     <iframe src="${host.origin}/html/1/index.html" allow="autoplay; fullscreen *"
       sandbox="allow-scripts allow-same-origin" style="border: 0; width: 100vw; height: 99vh">`,
  );
  const context = await browser.newContext(devices["Pixel 7 landscape"]);
  try {
    const page = await context.newPage();
    await page.goto(host.origin.replace("127.0.0.1", "localhost"));
    const frame = page.frameLocator("iframe");
    const { preview, button } = gameIn(frame);
    const option = async (name: string) => {
      await frame.getByRole("button", { name: "Player options" }).tap();
      await frame.getByRole("menuitem", { name }).tap();
    };
    await button("Start Game").tap({ timeout: 120_000 });
    await expect(preview).toContainText("Visit 1.");
    await preview.tap({ position: { x: 20, y: 200 } });
    await button("Tea").tap();
    await expect(preview).toContainText("You take tea.");
    await option("Go back a line");
    await expect(button("Cake")).toBeVisible();
    await option("The game's menu");
    await expect(button("Return")).toBeVisible();

    await page.goto(`${host.origin}/html/2/`);
    const other = gameIn(page);
    await other.button("Start Game").tap({ timeout: 120_000 });
    await other.preview.getByRole("textbox").fill(`${host.origin}/from-python`);
    await page.keyboard.press("Enter");
    await other.button("Door").waitFor();
    await context.setOffline(true);
    const { width, height } = page.viewportSize();
    const finger = await context.newCDPSession(page);
    const now = Date.now() / 1000;
    await finger.send("Input.dispatchTouchEvent", {
      type: "touchStart",
      touchPoints: [{ x: width / 2, y: height / 2 }],
      timestamp: now - 1,
    });
    await finger.send("Input.dispatchTouchEvent", {
      type: "touchEnd",
      touchPoints: [],
      timestamp: now,
    });
    await expect(other.preview).toContainText("It was refused, held on a phone.");
    expect(host.requested).not.toContain("/from-python");

    await expect(page.getByText("could not be fetched")).toBeVisible();
    await context.setOffline(false);
    const stage = other.preview.getByRole("group", { name: "Stage" });
    await expect
      .poll(async () => [...PNG.sync.read(await stagePicture(stage)).data.subarray(0, 3)])
      .toEqual([0, 0, 200]);

    // A phone closes a page that is out of sight, and the player comes back to the same line.
    await expect.poll(() => keptAnswers(page)).toBe(3);
    await page.reload();
    await page.getByRole("button", { name: "Back to my place" }).tap({ timeout: 120_000 });
    await expect(other.preview).toContainText("It was refused, held on a phone.");
  } finally {
    await context.close();
    host.close();
  }
});

test("the editor lists what cannot play, and downloads the site @long", async ({ open, page }) => {
  await open({ "script.rpy": 'image cat = Live2D("cat")\n\nlabel start:\n    "Hi." # secret\n' });
  await page.getByRole("button", { name: "Export" }).click();
  await page.getByRole("menuitem", { name: "Publish for the web…" }).click();
  const dialog = page.getByRole("dialog", { name: "Publish for the web" });
  await expect(dialog).toContainText("Live2D shows as a labelled box");
  await expect(dialog).toContainText("script.rpy:1");
  await expectAccessible(page);
  const downloading = page.waitForEvent("download");
  await dialog.getByRole("button", { name: "Download the site" }).click();
  const zip = unzipSync(readFileSync(await (await downloading).path()));
  const manifest = Buffer.from(zip["game.json"]).toString();
  expect(manifest).toContain("Hi.");
  expect(manifest).not.toContain("secret");
  expect(Object.keys(zip)).toEqual(expect.arrayContaining(["index.html", "licences.txt"]));
});
