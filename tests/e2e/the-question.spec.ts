import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { diffLines } from "diff";
import {
  hasEngine,
  jsonLines,
  NEEDS_ENGINE,
  ROOT,
  renpyRef,
  THE_QUESTION,
} from "../support/programs.ts";
import { retype, wordsOf } from "../support/screenplay.ts";
import { expect, test } from "./support/index.ts";

const GAME = hasEngine ? THE_QUESTION : join(ROOT, "examples/last-ferry");
const REWORDED = 'It\'s 100% "her" day.';
const [CHOICE, ENDING] = ["To write her a letter.", "She keeps it for years."];

function filesOf(project: string) {
  const paths = readdirSync(join(project, "game"), { recursive: true, encoding: "utf8" });
  const files = paths.filter((path) => statSync(join(project, "game", path)).isFile());
  return new Map(files.map((path) => [path, readFileSync(join(project, "game", path))]));
}

test("a real game is reworded, given a new choice and played, and only those lines change @long", async ({
  open,
  page,
}) => {
  const editor = await open(GAME);
  await editor.label("start").click();
  const lines = editor.lines;
  await retype(lines.first(), REWORDED);

  const menu = editor.map.getByRole("group", { name: "Menu in start" }).first();
  await menu.getByRole("button", { name: "Add a choice" }).click();
  await retype(wordsOf(page, "choice").last(), CHOICE);
  await expect(menu).toContainText(CHOICE);
  const choice = (await menu.locator(".card-port").count()) - 1;
  await editor.drag(menu.locator(".react-flow__handle.source").last(), { x: 500, y: 590 });
  await expect(page.getByRole("textbox", { name: "Name of this scene" })).toBeFocused();
  await page.keyboard.type("letter\n");
  await expect(editor.screenplay).toBeFocused();
  await page.keyboard.type(ENDING);
  await editor.saved();

  // The map went to the new label, which can leave the menu under its toolbar.
  await editor.label("letter").hover();
  await page.mouse.down({ button: "middle" });
  await page.mouse.move(400, 650, { steps: 6 });
  await page.mouse.up({ button: "middle" });
  await menu.getByText(CHOICE).click();
  await page.getByRole("button", { name: "Play from here" }).click();
  const preview = page.getByRole("region", { name: "Preview" });
  await preview.getByRole("button", { name: CHOICE }).click({ timeout: 120_000 });
  await expect(preview).toContainText(ENDING);

  await editor.expectScript().toContain(ENDING);
  const [before, after] = [filesOf(GAME), filesOf(editor.folder)];
  expect([...after.keys()].filter((path) => !before.get(path)?.equals(after.get(path)))).toEqual([
    "script.rpy",
  ]);
  const changes = diffLines(String(before.get("script.rpy")), editor.script());
  const changed = (how: "added" | "removed") =>
    changes.flatMap((change) =>
      change[how] ? change.value.split(/\r?\n/).filter((line) => line.trim()) : [],
    );
  expect(changed("removed")).toHaveLength(1);
  expect(changed("added")).toEqual([
    // The Question is translated, and the id keeps each translation on its line.
    `    "It's 100%% \\"her\\" day."${hasEngine ? " id start_915cb944" : ""}`,
    `        "${CHOICE}":`,
    "            jump letter",
    "label letter:",
    `    "${ENDING}"`,
    "    return",
  ]);

  test.skip(!hasEngine, NEEDS_ENGINE);
  const lint = await renpyRef("lint", editor.folder);
  expect(lint.status, lint.stdout + lint.stderr).toBe(0);
  expect(lint.stdout).not.toMatch(/\.rpy:\d+/);
  const events = jsonLines(
    (await renpyRef("play", editor.folder, "--choices", String(choice))).stdout,
  );
  expect(events[0].what).toBe(REWORDED);
  expect(events.slice(-3)).toMatchObject([
    { picked: choice },
    { what: ENDING },
    { reason: "return" },
  ]);
});
