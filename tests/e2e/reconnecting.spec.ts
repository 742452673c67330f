import { expect, test } from "./support/index.ts";

const GAME = { "script.rpy": 'label start:\n    "One."\n    jump nowhere\n' };

// The offline copy of the editor would hide what is under test.
test.use({ serviceWorkers: "block" });

test("panels, tabs and dialogs that were first opened offline work after reconnecting", async ({
  open,
  page,
}) => {
  const editor = await open(GAME);
  await editor.saved();
  await page.context().setOffline(true);
  await editor.openPanel("Characters");
  const statistics = await editor.openPanel("Statistics");
  await editor.writing.getByRole("tab", { name: "Script" }).click();
  await page.getByRole("button", { name: "Share" }).click();
  for (const part of [statistics, editor.writing])
    await expect(part.getByText("Try again")).toBeVisible();
  await expect(
    page.getByRole("region", { name: "Notifications" }).getByRole("alert"),
  ).toBeVisible();

  await page.context().setOffline(false);
  await expect(statistics.getByRole("heading", { name: "Statistics" })).toBeVisible();
  await expect(editor.writing.getByRole("textbox", { name: /^Script of/ })).toContainText("One.");
  await expect(
    (await editor.openPanel("Characters")).getByRole("button", { name: "New character" }),
  ).toBeVisible();
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByRole("button", { name: "Make a link" })).toBeVisible();
});

test("a list that could not be fetched fills in by itself", async ({ open, page }) => {
  const editor = await open(GAME);
  await editor.server.api("POST", `/projects/${editor.server.project}/versions`, {
    name: "First draft",
  });
  await page.route("**/versions", (route) => route.abort());
  const history = await editor.openPanel("History");
  await expect(history).toContainText("cannot be reached");
  await page.unrouteAll();
  await expect(history).toContainText("First draft");
});

test("the checker and the preview start once the server is back @long", async ({
  open,
  page,
  context,
}) => {
  await page.route("**/check-worker-*", (route) => route.abort());
  const editor = await open(GAME);
  const problems = await editor.openPanel("Problems");
  await expect(problems).toContainText("did not load");
  await page.unrouteAll();
  const play = page.getByRole("button", { name: "Play from here" });
  await context.route(/\/(sandbox\/|assets\/stage-(?!view))/, (route) => route.abort());
  await play.click();
  const preview = page.getByRole("region", { name: "Preview" });
  await expect(preview.getByRole("alert")).toContainText("cannot be reached");
  await context.unrouteAll();
  await expect(problems).toContainText("nowhere");
  await expect(preview).toContainText("One.", { timeout: 120_000 });
});

test("a project that could not be opened opens once the server answers @long", async ({
  open,
  page,
}) => {
  const editor = await open(GAME);
  await page.evaluate(() => localStorage.clear());
  await page.route("**/api/projects/*", (route) => route.abort());
  await page.reload();
  await expect(page.getByText("This project cannot be opened")).toBeVisible();
  await page.unrouteAll();
  await expect(editor.label("start")).toBeVisible();
});
