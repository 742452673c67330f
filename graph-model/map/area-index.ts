import { boundsOf, overlaps, type Rectangle } from "./geometry.ts";

const RUN = 48;

/**
 * Finds the things in an area without looking at them all. Neighbours in the story are mostly
 * neighbours on the map, so it only keeps the bounds of each run of them, which is quick to do.
 */
export class AreaIndex<Item> {
  private readonly runs: { readonly bounds: Rectangle; readonly items: readonly Item[] }[] = [];

  constructor(
    items: readonly Item[],
    private readonly areaOf: (item: Item) => Rectangle,
  ) {
    for (let from = 0; from < items.length; from += RUN) {
      const run = items.slice(from, from + RUN);
      this.runs.push({ bounds: boundsOf(run.map(areaOf)), items: run });
    }
  }

  /** In the order in which they were given. */
  within(area: Rectangle): Item[] {
    const found: Item[] = [];
    for (const { bounds, items } of this.runs) {
      if (!overlaps(bounds, area)) continue;
      for (const item of items) if (overlaps(this.areaOf(item), area)) found.push(item);
    }
    return found;
  }
}
