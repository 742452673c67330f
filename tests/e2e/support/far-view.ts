import { type Editor, expect } from "./index.ts";

/** Measures the far view as the browser has drawn it. */
function measure(svg: Element) {
  const map = svg.closest(".map") as Element;
  const boxOf = (element: Element) => element.getBoundingClientRect();
  const meet = (a: DOMRect, b: DOMRect, slack = 0) =>
    a.left + slack < b.right &&
    b.left + slack < a.right &&
    a.top + slack < b.bottom &&
    b.top + slack < a.bottom;
  const within = (outer: DOMRect, inner: DOMRect) =>
    outer.left <= inner.left &&
    inner.right <= outer.right &&
    outer.top <= inner.top &&
    inner.bottom <= outer.bottom;
  const points = [...svg.querySelectorAll<SVGPathElement>(".map-ways > path")].flatMap((path) =>
    Array.from({ length: path.getTotalLength() / 4 }, (_, at) =>
      path.getPointAtLength(at * 4).matrixTransform(path.getScreenCTM()),
    ),
  );
  const bars = [...map.querySelectorAll(".map-bar, .map-minimap")].map(boxOf);
  const texts = [...svg.querySelectorAll("text")];
  const faults = texts.flatMap((text) => {
    const box = boxOf(text);
    const tile = boxOf(text.parentElement.querySelector("rect"));
    const size = Number.parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a;
    return [
      size < 10.99 && `is ${size} px`,
      !within(boxOf(map), box) && "is out of view",
      !within(tile, box) && "leaves its tile",
      bars.some((bar) => meet(bar, tile, 1)) && "is under a bar",
      // The boxes of two lines touch, since each has room for accents.
      texts.some((other) => other !== text && meet(boxOf(other), box, 2)) && "overlaps",
      points.some(({ x, y }) => meet(new DOMRect(x, y, 0, 0), box)) && "is crossed",
    ].flatMap((fault) => (fault ? `${text.textContent} ${fault}` : []));
  });
  const groups = [...svg.querySelectorAll('[data-depth="0"]')].map((tile) =>
    [...tile.querySelectorAll("text")].map(({ textContent }) => textContent),
  );
  return { faults, groups };
}

/**
 * Fits the map, and requires that all its text can be read. Gives what each group at the top says,
 * or nothing if the story is so short that its cards fit.
 */
export async function expectLegibleFromAfar(editor: Editor): Promise<string[][]> {
  await editor.run("Show the whole map");
  const far = editor.map.getByRole("group", { name: "Groups" });
  const level = await editor.map.locator(".map-zoom-level").textContent();
  if (Number.parseInt(level, 10) >= 30) return [];
  await expect(editor.map.getByRole("region", { name: "Legend" })).toBeVisible();
  await expect.poll(async () => (await far.evaluate(measure)).faults).toEqual([]);
  return (await far.evaluate(measure)).groups;
}
