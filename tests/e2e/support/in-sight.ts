import { expect, type Locator } from "@playwright/test";

/**
 * `toBeVisible` passes for an element that is clipped or covered. This asks what is drawn near each
 * of its corners.
 */
export async function expectInSight(locator: Locator) {
  const isDrawn = (element: Element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    const points = [0.1, 0.9].flatMap((x) =>
      [0.1, 0.9].map((y) => [left + x * width, top + y * height]),
    );
    return (
      width * height > 0 &&
      points.every(([x, y]) => element.contains(document.elementFromPoint(x, y)))
    );
  };
  await expect(locator).toBeInViewport({ ratio: 0.99 });
  await expect.poll(() => locator.evaluate(isDrawn)).toBe(true);
}
