import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { chapter, moveContents, STORY } from "../collab-server/folder-support.ts";
import { gitIn, repository } from "../support/git.ts";
import { retype } from "../support/screenplay.ts";
import { newFolder, scratchGame } from "../support/server.ts";
import { expectInSight } from "./support/in-sight.ts";
import { type Editor, expect, expectAccessible, test } from "./support/index.ts";

const banner = ({ page }: Editor) => page.getByRole("region", { name: "Syncing is paused" });
const firstLine = ({ lines }: Editor) => lines.first();

test("an emptied folder shows everyone a notice, which goes when it is back @long", async ({
  open,
  join,
  page,
}) => {
  const owner = await open({ "script.rpy": STORY, "two.rpy": chapter("two") });
  const teammate = await join(owner);
  await owner.saved();
  const away = moveContents(`${owner.folder}/game`, newFolder());
  await retype(firstLine(teammate), "Typed meanwhile.");
  for (const editor of [owner, teammate]) {
    await expectInSight(banner(editor));
    await expect(banner(editor)).toContainText("Why is the game's folder empty?");
    await expect(editor.page.getByRole("status", { name: "Save status" })).toHaveText("Saving…");
    await expect(editor.page.getByRole("alert")).toHaveCount(1);
    await expect(banner(editor).getByRole("alert")).toHaveText(
      /^Syncing is paused\. (?!.*(paused|cannot save))/,
    );
  }
  await expect(banner(teammate).getByRole("button")).toHaveCount(0);
  await expect(banner(owner).getByRole("button")).toHaveCount(3);
  await expectAccessible(page);
  moveContents(away, `${owner.folder}/game`);
  await teammate.saved();
  await expect(banner(owner)).toBeHidden();
  expect(owner.script()).toBe(STORY.replace("start 1.", "Typed meanwhile."));
});

test("with another game at the path, the owner links the place that theirs has moved to @long", async ({
  open,
  page,
}) => {
  const editor = await open({ "script.rpy": STORY });
  await editor.saved();
  const moved = `${newFolder()}/moved`;
  renameSync(editor.folder, moved);
  renameSync(scratchGame({ "script.rpy": chapter("mars") }), editor.folder);
  await retype(firstLine(editor), "Typed meanwhile.");
  await expect(banner(editor)).toContainText("Is this still the same game?");
  await banner(editor).getByRole("button", { name: "Link the game's new place" }).click();
  await page.getByRole("textbox", { name: "Folder" }).fill(moved);
  await page.keyboard.press("Enter");
  await editor.saved();
  await expect(banner(editor)).toBeHidden();
  expect(readFileSync(`${moved}/game/script.rpy`, "utf8")).toContain("Typed meanwhile.");
  expect(editor.script()).toBe(chapter("mars"));
});

test("what a page places and renumbers after a checkout does not dirty the tree", async ({
  open,
  page,
}) => {
  const menu = (...choices: string[]) =>
    `    menu:\n${choices.map((choice) => `        "${choice}":\n            "You chose ${choice}."\n`).join("")}`;
  const start = (...menus: string[]) =>
    `label start:\n    "Hello."\n${menus.join("")}    return\n\n`;
  const folder = scratchGame({ "script.rpy": start(menu("Tea", "Coffee")) });
  writeFileSync(
    `${folder}/forkline.layout.json`,
    '{"version":1,"nodes":{"start":{"x":0,"y":0}},"notes":{}}',
  );
  const original = repository(folder);
  original("switch", "-c", "side");
  writeFileSync(
    `${folder}/game/script.rpy`,
    start(menu("Left", "Right"), menu("Tea", "Coffee")) + chapter("side"),
  );
  original.commit();
  original("switch", "main");
  const firstBranch = page.waitForResponse(/\/folder$/, { timeout: 0 });
  const editor = await open(folder);
  await firstBranch;
  const git = gitIn(editor.folder);
  for (const branch of ["side", "main", "side"]) {
    await editor.saved();
    git("switch", branch);
    await expect(editor.map.getByText("Left", { exact: true })).toHaveCount(
      branch === "side" ? 1 : 0,
    );
    await expect(editor.page.getByText(`Edits now go to ${branch}.`)).toBeVisible();
    await editor.saved();
    expect(git.status()).toBe("");
  }
  await editor.drag(editor.label("start"), { x: 300, y: 500 });
  await expect.poll(git.status).toBe(" M forkline.layout.json\n");
});
