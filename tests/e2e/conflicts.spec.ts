import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join as joinPath } from "node:path";
import { selectWords } from "../support/screenplay.ts";
import { type Editor, expect, expectAccessible, test } from "./support/index.ts";
import { nameAs, switchable } from "./support/teammates.ts";

const SCRIPT = `define m = Character("Mara")

label start:
    m "We sail in August."
    m "Pack for cold nights."
    return
`;

const line = ({ lines }: Editor, at = 0) => lines.nth(at);

async function retype(editor: Editor, at: number, selected: string, typed: string) {
  await selectWords(line(editor, at), selected);
  await editor.page.keyboard.type(typed);
}

test("two who retype one word while apart get both lines whole, with their names", async ({
  open,
  join,
}) => {
  const ann = await open({ "script.rpy": SCRIPT });
  const bo = await join(ann);
  await nameAs(ann, "Ann");
  await nameAs(bo, 'Bo "<b>"');
  const setOnline = await switchable(bo);
  await bo.saved();
  await setOnline(false);
  await retype(ann, 0, "August", "April");
  await retype(ann, 1, "cold", "wet");
  await retype(bo, 0, "August", "July");
  await retype(bo, 1, "nights", "days");
  await ann.saved();
  await setOnline(true);

  await expect(line(bo, 1)).toHaveText("Pack for wet days.");
  const panel = await ann.openPanel("Conflicts");
  for (const conflict of [
    panel.getByRole("article"),
    bo.writing.getByRole("region", { name: "Conflict" }),
  ]) {
    await expect(conflict.getByRole("figure", { name: "Ann’s version" })).toContainText(
      "Mara: We sail in April.",
    );
    await expect(conflict.getByRole("figure", { name: 'Bo "<b>"’s version' })).toContainText(
      "Mara: We sail in July.",
    );
    await expect(conflict.locator("mark")).toHaveText(["April", "July"]);
  }
  await expect(bo.writing).not.toContainText("#|");
  await expectAccessible(ann.page);

  await retype(bo, 1, "Pack", "Dress");
  await bo.writing.getByRole("button", { name: "Use this instead" }).click();
  await ann
    .expectScript()
    .toBe(SCRIPT.replace("August", "July").replace("Pack for cold nights", "Dress for wet days"));
  await expect(panel).toContainText("Nothing to settle");
});

test("undo says so when a teammate has changed the same word since @long", async ({
  open,
  join,
}) => {
  const ann = await open({ "script.rpy": SCRIPT });
  const bo = await join(ann);
  await retype(ann, 0, "August", "J");
  await expect(line(bo)).toHaveText("We sail in J.");
  await retype(bo, 0, "J", "June");
  await expect(line(ann)).toHaveText("We sail in June.");
  await ann.page.keyboard.press("ControlOrMeta+z");
  await expect(
    ann.page.getByText("A teammate has changed the same words").first(),
  ).toBeInViewport();
  await expect(line(ann)).toHaveText("We sail in June.");
});

test("git's markers in a linked file are a conflict, which a click settles", async ({ open }) => {
  const ann = await open({ "script.rpy": SCRIPT });
  const git = (...args: string[]) =>
    spawnSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.org", ...args], {
      cwd: ann.folder,
    });
  const commit = async (month: string) => {
    writeFileSync(joinPath(ann.folder, "game/script.rpy"), SCRIPT.replace("August", month));
    git("commit", "-qam", month);
    await expect(line(ann)).toHaveText(`We sail in ${month}.`);
  };
  for (const args of ["init -qb main", "add .", "commit -qm First", "switch -qc summer"])
    git(...args.split(" "));
  await commit("July");
  git("switch", "-q", "main");
  await commit("April");
  expect(git("merge", "summer").status).toBe(1);

  await ann.page.getByRole("button", { name: "Review" }).click();
  const listed = ann.page.getByRole("article", { name: "Conflict in start" });
  for (const conflict of [listed, ann.writing.getByRole("region", { name: "Conflict" })]) {
    await expect(conflict.getByRole("figure", { name: "HEAD" })).toContainText(
      "Mara: We sail in April.",
    );
    await expect(conflict.getByRole("figure", { name: "summer" })).toContainText(
      "Mara: We sail in July.",
    );
  }
  await expect(ann.writing).not.toContainText(">>>>>>>");
  await retype(ann, 0, "cold", "wet");
  await listed.getByRole("button", { name: "Keep the second" }).click();
  await ann.expectScript().toBe(SCRIPT.replace("August", "July").replace("cold", "wet"));
});

test("a label whose only words are between git's markers is not offered as empty", async ({
  open,
}) => {
  const sides = '<<<<<<< HEAD\n    "April."\n=======\n    "July."\n>>>>>>> summer\n';
  const ann = await open({ "script.rpy": 'label start:\n    "August."\n    return\n' });
  writeFileSync(joinPath(ann.folder, "game/script.rpy"), `label start:\n${sides}    return\n`);
  await expect(ann.writing.getByRole("region", { name: "Conflict" })).toBeVisible();
  await expect(line(ann)).toHaveCount(0);
});
