import { expect, test } from "./support/index.ts";

const GAME = { "script.rpy": 'label start:\n    "One."\n    return\n' };

test("a double click or a double Enter makes one share link", async ({ open, page }) => {
  const { server } = await open(GAME);
  let made = 0;
  let held = Promise.resolve();
  await page.route("**/links", async (route) => {
    if (route.request().method() === "POST") made++;
    await held;
    await route.continue();
  });
  await page.getByRole("button", { name: "Share" }).dblclick();
  const links = page.getByRole("list", { name: "Links" }).getByRole("listitem");
  const make = page.getByRole("button", { name: "Make a link" });
  await make.dblclick({ delay: 60 });
  await expect(links).toHaveCount(1);

  // However slow the server is, a press counts only once the last has been answered.
  let answer = () => {};
  held = new Promise((resolve) => {
    answer = resolve;
  });
  await page.getByLabel("Who it is for").fill("Second");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  await make.click();
  answer();
  await expect(links).toHaveCount(2);
  expect(made).toBe(2);
  expect(await server.api("GET", `/projects/${server.project}/links`)).toHaveLength(2);
});

test("a double click adds one label or note, and each click of Undo counts", async ({
  open,
  page,
}) => {
  const editor = await open(GAME);
  const labels = () => editor.script().match(/^label /gm).length;
  await editor.map.getByRole("button", { name: "New label" }).dblclick();
  await expect(page.getByLabel("Name of this scene")).toBeFocused();
  await editor.saved();
  expect(labels()).toBe(2);
  await editor.map.getByRole("button", { name: "New note" }).dblclick();
  await expect(editor.map.locator(".react-flow__node-note")).toHaveCount(1);
  await page.getByRole("button", { name: "Undo" }).dblclick();
  await editor.expectScript().toBe(GAME["script.rpy"]);
});
