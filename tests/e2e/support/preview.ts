import { expect, type Locator, type Page } from "@playwright/test";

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

/**
 * Gives the stage the game's own size, or the pane's again, at which reading on is much cheaper.
 */
export const setFullSize = (stage: Locator, isFull: boolean) =>
  stage.evaluate(
    ({ parentElement }, position) => Object.assign(parentElement.style, { position }),
    isFull ? "fixed" : "",
  );

/** What the canvas shows once it has been painted anew, as a PNG file's bytes. */
export async function stagePicture(stage: Locator) {
  const url = await stage.locator("canvas").evaluate(async (canvas) => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    return canvas.toDataURL();
  });
  return Buffer.from(url.split(",")[1], "base64");
}
