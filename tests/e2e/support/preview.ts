import { expect, type Page } from "@playwright/test";

export const previewOf = (page: Page) => page.getByRole("region", { name: "Preview" });

export async function playFromHere(page: Page) {
  await page.getByRole("button", { name: "Play from here" }).click();
  return previewOf(page);
}

/**
 * Goes on line by line until the stage shows a text. Looking and pressing are one step, so it
 * cannot go too far.
 */
export async function readUntil(page: Page, text: string) {
  await page.waitForFunction(
    (wanted) => {
      const stage = document.querySelector(".stage");
      if (stage?.textContent?.includes(wanted)) return true;
      stage?.dispatchEvent(new KeyboardEvent("keydown", { key: " " }));
      return false;
    },
    text,
    { polling: 30, timeout: 120_000 },
  );
}

/**
 * Presses one of the game's own buttons with the keyboard, which also reaches those that are
 * scrolled out of view.
 */
export async function choose(page: Page, name: string) {
  await readUntil(page, name);
  const button = page
    .getByRole("group", { name: "Stage" })
    .getByRole("button", { name, exact: true });
  await expect(button).toBeEnabled();
  await button.press("Enter");
}
