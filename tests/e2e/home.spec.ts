import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { codecOf } from "../../importer/index.ts";
import { ROOT } from "../support/programs.ts";
import { linesOf } from "../support/screenplay.ts";
import { dropFiles } from "./support/drop.ts";
import { expect, expectAccessible, test } from "./support/index.ts";

const GAME = { "script.rpy": 'label start:\n    "Hello."\n    return\n' };

const goHome = (page: Page) => page.getByRole("link", { name: "All projects" }).click();
const firstLine = (page: Page) => linesOf(page).first();

async function act(page: Page, project: string, action: string | RegExp) {
  await page.getByRole("button", { name: `Actions for ${project}`, exact: true }).click();
  await page.getByRole("menuitem", { name: action }).click();
}

async function downloaded(page: Page, project: string, action: RegExp) {
  const [download] = await Promise.all([page.waitForEvent("download"), act(page, project, action)]);
  return readFileSync(await download.path());
}

test("a project is made, renamed, duplicated, downloaded, deleted and recovered", async ({
  open,
  page,
}) => {
  await open(GAME);
  await goHome(page);
  await page.getByRole("button", { name: "New project" }).click();
  await page.keyboard.type("Night <Train>\n");
  await expect(firstLine(page)).toHaveText("Your story begins here.");
  await goHome(page);
  await act(page, "Night <Train>", "Rename");
  await page.getByRole("textbox", { name: "Name" }).fill("Owl");
  await page.keyboard.press("Enter");
  await act(page, "Owl", "Duplicate");
  const projects = page.getByRole("list", { name: "Projects" }).getByRole("listitem");
  await expect(projects).toHaveCount(3);

  const files = unzipSync(await downloaded(page, "Owl", /zip/));
  expect(Object.keys(files).sort()).toEqual([
    "game/gui.rpy",
    "game/gui/rounded.png",
    "game/images/bg landscape.png",
    "game/options.rpy",
    "game/screens.rpy",
    "game/script.rpy",
  ]);
  expect(strFromU8(files["game/options.rpy"])).toContain('config.name = "Night <Train>"');
  const bundle = await downloaded(page, "Owl", /forkline/);

  await act(page, "Owl", "Delete");
  await expect(projects).toHaveCount(2);
  await page.getByText("Trash (1 project)").click();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Recover" }).click();
  await expect(projects).toHaveCount(3);
  await dropFiles(page, { "Owl.forkline": bundle });
  await expect(firstLine(page)).toHaveText("Your story begins here.");
});

test("a folder is imported, a guessed encoding can be overridden, and what is no game is refused", async ({
  open,
  page,
}) => {
  await open(GAME);
  await goHome(page);
  await page.getByRole("button", { name: "Import" }).click();
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("menuitem", { name: "A game's folder" }).click(),
  ]);
  await chooser.setFiles(join(ROOT, "examples/last-ferry"));
  await expect(firstLine(page)).toHaveText(/^The last ferry/);
  await goHome(page);
  await expect(page.getByRole("link", { name: "last-ferry" })).toBeVisible();

  const dialog = page.getByRole("dialog");
  await dropFiles(page, { "script.rpyc": "RENPY RPC2", "screens.rpyc": "RENPY RPC2" });
  await expect(dialog.getByRole("alert")).toContainText("only compiled");
  await dialog.getByRole("button", { name: "OK" }).click();
  await dropFiles(page, { "game.zip": "not a zip" });
  await expect(dialog.getByRole("alert")).toContainText("game.zip is damaged or is not a zip");
  await dialog.getByRole("button", { name: "OK" }).click();

  await dropFiles(page, {
    "story.rpy": codecOf("macintosh").encode('label start:\n    "Un café très noir."\n'),
  });
  await expect(dialog.getByLabel("Encoding")).toContainText(/Guessed: \w/);
  await expect(dialog).not.toContainText("Un café très noir.");
  await dialog.getByLabel("Encoding").selectOption("macintosh");
  await expect(dialog).toContainText("Un café très noir.");
  await dialog.getByRole("button", { name: "Continue" }).click();
  await expect(firstLine(page)).toHaveText("Un café très noir.");
});

test("a browser with no link is told how to get in, and sees no project", async ({
  open,
  browser,
}) => {
  const { server } = await open(GAME);
  const page = await browser.newPage();
  await page.goto(server.origin);
  await expect(page.getByText("Your link is the key")).toBeVisible();
  await expect(page.getByRole("button")).toHaveCount(0);
  await page.close();
});
