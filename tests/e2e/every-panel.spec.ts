import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { type Editor, expect, test } from "./support/index.ts";

const EMPTY = { "script.rpy": "label start:\n    return\n" };
const FULL = {
  "script.rpy": `define m = Character("Mara", color="#7fc8ff")
default trust = 0

# Title: The quay
# Status: draft
label start:
    scene bg quay
    # TODO name the boat
    m "Is that the ferry?"
    menu:
        "Help":
            $ trust += 1
        "Wait":
            jump nowhere
    play sound "bell.ogg"
    return

label unwritten:
    return
`,
  "tl/french/script.rpy": 'translate french strings:\n    old "Help"\n    new "Aider"\n',
};

/** Every finding counts here, the minor ones too. */
async function expectCleanInBothThemes(page: Page, part: string, name: string) {
  await expect(page.locator(`${part} .ui-loading`)).toHaveCount(0);
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    await page.waitForFunction(() =>
      document.getAnimations().every((one) => !(one instanceof CSSTransition)),
    );
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().include(part).analyze();
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect.soft(found, `${name}, ${colorScheme}`).toEqual([]);
  }
}

async function expectCleanPanels(editor: Editor) {
  const { page } = editor;
  const groups = await page
    .locator(".rail [aria-description]")
    .evaluateAll((all) => all.map((one) => one.getAttribute("aria-description")));
  const titles = groups.flatMap((group) => group.split(", "));
  expect(titles).toEqual(expect.arrayContaining(["Outline", "Playtests"]));
  for (const title of titles) {
    await editor.run(`Show ${title}`);
    const panel = page.getByRole("complementary", { name: title });
    await expect(panel.getByRole("heading").first()).toBeVisible();
    await expect(page.locator(":is(.side-panel, .panel-switcher):focus-within")).toHaveCount(1);
    await expectCleanInBothThemes(page, ".sized-pane:has(.side-panel)", title);
  }
}

test("every empty panel takes the keyboard, and is clean under axe @long", async ({ open }) => {
  await expectCleanPanels(await open(EMPTY));
});

test("so is every panel of a story under way @long", async ({ open }) => {
  await expectCleanPanels(await open(FULL));
});

test("the panels' dialogs are clean under axe, and give the keyboard back @long", async ({
  open,
  page,
}) => {
  const editor = await open(FULL);
  const openers: [panel: string | null, button: string | RegExp][] = [
    [null, "Share"],
    [null, "Game settings"],
    [null, "Keyboard shortcuts"],
    ["Outline", "Index cards"],
    ["Outline", "Set a goal"],
    ["Characters", "New character"],
    ["Variables", "Choices by variables"],
    ["Translations", "New language"],
    ["Translations", /^french/],
    ["Recording", /^Mara/],
    ["Playtests", "New link"],
  ];
  for (const [panel, name] of openers) {
    const button = (panel ? await editor.openPanel(panel) : page).getByRole("button", { name });
    await button.press("Enter");
    await expect(page.getByRole("dialog")).toBeVisible();
    await expectCleanInBothThemes(page, "[role=dialog]", String(name));
    await page.keyboard.press("Escape");
    await expect(button).toBeFocused();
  }
});
