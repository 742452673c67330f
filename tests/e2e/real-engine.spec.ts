import { dirname } from "node:path";
import { hasEngine83, NEEDS_ENGINE_83 } from "../support/programs.ts";
import { realSdk } from "../support/sdk.ts";
import { scratchGame } from "../support/server.ts";
import { expect, expectAccessible, test } from "./support/index.ts";

const ENGINE = { timeout: 150_000 };

test.skip(!hasEngine83, NEEDS_ENGINE_83);

test("from New project to a three-ending game that the real engine starts at a late scene with the right score", async ({
  open,
  page,
}) => {
  const sdk = await realSdk();
  const editor = await open({ "script.rpy": "label start:\n    return\n" });
  const dialog = page.getByRole("dialog");
  await page.goto(editor.server.origin);
  await page.getByRole("button", { name: "New project" }).click();
  await dialog.getByLabel("Name").fill("Two Friends");
  await dialog.getByLabel("Size").selectOption("1280x720");
  await dialog.getByRole("radio", { name: "routes" }).check();
  await dialog.getByRole("button", { name: "Create" }).click();
  await expect(editor.label("start")).toBeVisible();
  const project = new URL(page.url()).pathname.split("/")[2];

  await editor.run("Choose the Ren'Py SDK");
  await dialog.getByRole("textbox", { name: "Folder" }).fill(dirname(sdk.folder));
  await page.keyboard.press("Enter");
  await dialog.getByRole("button", { name: "renpy-8.3.4-sdk" }).click();
  await dialog.getByRole("button", { name: "Use this SDK" }).click();
  await expect(dialog).toHaveCount(0);

  await editor.run("ending_robin");
  await page.getByRole("button", { name: "Ren'Py", exact: true }).click();
  await page.getByRole("menuitem", { name: "Run from here" }).click();
  await expect(page.getByText("Ren'Py played the route, and is at script.rpy:")).toBeVisible(
    ENGINE,
  );
  expect(await editor.server.api("GET", `/projects/${project}/engine/run`)).toMatchObject({
    running: true,
    problems: [],
    arrival: { obstacle: null, differing: [], variables: { ash_score: "0", robin_score: "2" } },
  });
  await page.getByRole("button", { name: "Ren'Py is running" }).click();
  await page.getByRole("menuitem", { name: "Stop" }).click();
  await expect(page.getByRole("button", { name: "Ren'Py", exact: true })).toBeVisible();
  sdk.close();
});

test("a folder is browsed to, and the engine's lint and crash are listed at their lines", {
  tag: "@long",
}, async ({ open, page }) => {
  test.slow();
  const sdk = await realSdk({ RENPY_SKIP_MAIN_MENU: "1" });
  const editor = await open({ "script.rpy": "label start:\n    return\n" });
  const game = scratchGame({
    "script.rpy": 'label start:\n    $ int("x")\n    show nobody\n    return\n',
  });
  await editor.server.api("PUT", "/sdk", { path: sdk.folder });
  const dialog = page.getByRole("dialog");
  await page.goto(editor.server.origin);
  await page.getByRole("button", { name: "Open a folder" }).click();
  await expect(
    dialog.getByRole("list", { name: "Places" }).getByRole("button").first(),
  ).toBeVisible();
  await dialog.getByRole("textbox", { name: "Folder" }).fill(dirname(game));
  await page.keyboard.press("Enter");
  await expect(dialog.getByRole("listitem").filter({ hasText: "story" })).toContainText(
    "Ren'Py game",
  );
  await expect(dialog.getByRole("button", { name: "Open", exact: true })).toBeDisabled();
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "story" }).click();
  await dialog.getByRole("button", { name: "Open", exact: true }).click();
  await expect(editor.label("start")).toBeVisible();

  await editor.run("Check with Ren'Py's lint");
  const problems = page.getByRole("complementary", { name: "Problems" });
  await expect(problems).toContainText("Line 3 · renpy-lint", ENGINE);
  await editor.run("Run in Ren'Py");
  await expect(problems).toContainText("Line 2 · renpy-error", ENGINE);
  const client = await editor.server.connect({
    project: new URL(page.url()).pathname.split("/")[2],
  });
  client.type("label start:\n", '    "A line above."\n');
  await expect(problems).toContainText("Line 3 · renpy-error");
  client.type('int("x"', ", 36");
  await expect(problems).not.toContainText("renpy-error");
  sdk.close();
});
