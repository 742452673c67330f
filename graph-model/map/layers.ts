import { type Box, inColumns, type Vertex } from "./columns.ts";
import type { Size } from "./geometry.ts";
import { type Arrangement, pack } from "./packing.ts";

export interface Page {
  readonly gap: Size;
  /** The room between bands, and between sets of boxes that no edge joins. */
  readonly apart: Size;
  /** A wider row wraps, and a taller column is split. */
  readonly width: number;
  readonly height: number;
  /** The other boxes hang under the main line. Otherwise they keep the order of their choices. */
  readonly mainOnTop?: boolean;
}

const widthOf = (column: readonly Vertex[]): number =>
  column.reduce((most, { box }) => Math.max(most, box.width), 0);

const MOST_LANES = 3;
const LANE_HEIGHT = 0;
/** The main line's pull on its place, against 1 for another box. */
const UNMOVED = 1e7;

interface Entry {
  readonly wanted: number;
  readonly height: number;
  readonly visitOrder: number;
  readonly vertex?: Vertex;
}

/**
 * Stacks a column as near to the wanted heights as fits, by merging neighbours that collide into
 * blocks. The main line stays at 0.
 */
function stack(column: readonly Entry[], gap: number): void {
  const blocks: { first: number; count: number; pull: number; sum: number; height: number }[] = [];
  column.forEach(({ wanted, height, vertex }, first) => {
    const pull = vertex?.isMain ? UNMOVED : 1;
    let block = { first, count: 1, pull, sum: vertex?.isMain ? 0 : wanted, height: height + gap };
    for (let above = blocks.at(-1); above; above = blocks.at(-1)) {
      if (above.sum / above.pull + above.height <= block.sum / block.pull) break;
      blocks.pop();
      block = {
        first: above.first,
        count: above.count + block.count,
        pull: above.pull + block.pull,
        sum: above.sum + block.sum - block.pull * above.height,
        height: above.height + block.height,
      };
    }
    blocks.push(block);
  });
  for (const { first, count, sum, pull } of blocks) {
    let y = Math.round(sum / pull);
    for (const { vertex, height } of column.slice(first, first + count)) {
      if (vertex) vertex.y = y;
      y += height + gap;
    }
  }
}

function placeBand(columns: readonly Vertex[][], { gap, mainOnTop }: Page): Arrangement {
  const xs = new Map<Vertex, number>();
  // The hundredths keep siblings in the order of their choices.
  const heightFrom = (parent: Vertex, child: Vertex): number =>
    parent.y + (parent.ranks.get(child) ?? 0) / 100;
  let passing: { from: Vertex; to: Vertex }[] = [];
  let x = 0;
  for (const column of columns) {
    const rank = column[0]?.column ?? 0;
    const entries = column.map((vertex): Entry => {
      const parents = vertex.previous.filter((parent) => xs.has(parent));
      const main = vertex.isMain && parents.findLast(({ isMain }) => isMain);
      const heights = (main ? [main] : parents).map((parent) => heightFrom(parent, vertex));
      const mean = heights.reduce((sum, y) => sum + y, 0) / Math.max(1, heights.length);
      const wanted = mainOnTop && vertex.isMain ? -Infinity : mean;
      return { vertex, wanted, visitOrder: vertex.visitOrder, height: vertex.box.height };
    });
    // An edge that skips this column keeps a lane free, so that it need not go far round.
    passing = passing.filter(({ to }) => to.column > rank).slice(-MOST_LANES * 8);
    const lanes = (mainOnTop ? [] : passing.slice(-MOST_LANES)).map(({ from, to }) => ({
      wanted: heightFrom(from, to),
      visitOrder: to.visitOrder,
      height: LANE_HEIGHT - gap.height / 2,
    }));
    stack(
      [...entries, ...lanes].sort((a, b) => a.wanted - b.wanted || a.visitOrder - b.visitOrder),
      gap.height,
    );
    const above = mainOnTop ? Math.min(0, ...column.map(({ y }) => y)) : 0;
    for (const from of column) {
      from.y -= above;
      xs.set(from, x);
      for (const to of from.next) passing.push({ from, to });
    }
    x += widthOf(column) + gap.width;
  }
  const placed = [...xs.keys()];
  const top = placed.reduce((least, { y }) => Math.min(least, y), Infinity);
  const bottom = placed.reduce((most, { y, box }) => Math.max(most, y + box.height), -Infinity);
  const places = new Map([...xs].map(([{ box, y }, left]) => [box.id, { x: left, y: y - top }]));
  return { places, width: x - gap.width, height: bottom - top };
}

/** A column that is taller than the page becomes several, with the main line in the last if it goes on. */
function split(column: readonly Vertex[], { gap, height }: Page): Vertex[][] {
  const total = column.reduce((sum, { box }) => sum + box.height + gap.height, -gap.height);
  if (total <= height) return [[...column]];
  const even = total / Math.ceil(total / height);
  const parts: Vertex[][] = [];
  let used = Infinity;
  const lateness = ({ isMain, next }: Vertex): number => (isMain ? (next.length > 0 ? 1 : -1) : 0);
  for (const vertex of column.toSorted((a, b) => lateness(a) - lateness(b))) {
    if (used >= even || used + vertex.box.height > height) {
      parts.push([]);
      used = 0;
    }
    parts.at(-1)?.push(vertex);
    used += vertex.box.height + gap.height;
  }
  return parts;
}

/**
 * Splits the columns into bands that stand one below another, so that a long story's map is not one
 * long row. Near the end of a row, it breaks where the fewest edges cross.
 */
function bandsOf(columns: readonly Vertex[][], { gap, width: pageWidth }: Page): Vertex[][][] {
  const ends: number[] = [];
  const crossings: number[] = [];
  for (const column of columns) {
    ends.push((ends.at(-1) ?? 0) + widthOf(column) + gap.width);
    crossings.push(
      column.reduce(
        (sum, one) => sum + one.next.length - one.previous.length,
        crossings.at(-1) ?? 0,
      ),
    );
  }
  const bands: Vertex[][][] = [];
  for (let first = 0; first < columns.length; ) {
    const width = (last: number): number =>
      (ends[last] ?? Infinity) - (ends[first - 1] ?? 0) - gap.width;
    let best = first;
    for (let last = first; last < columns.length && width(last) <= pageWidth; last++) {
      if (width(best) < pageWidth * 0.7 || (crossings[last] ?? 0) <= (crossings[best] ?? 0))
        best = last;
    }
    bands.push(columns.slice(first, best + 1));
    first = best + 1;
  }
  return bands;
}

/**
 * Gets boxes ready to be laid out in columns from left to right, starting with the first. The
 * function that it gives does that on a page, in close to linear time.
 */
export function inLayers(
  boxes: readonly Box[],
  { hangs = false } = {},
): (page: Page) => Arrangement {
  const sets = inColumns(boxes, hangs);
  return (page) => {
    const parts = sets.map((columns) => {
      const bands = bandsOf(
        columns.flatMap((column) => split(column, page)),
        page,
      );
      return pack(
        bands.map((band) => placeBand(band, page)),
        page.apart,
        0,
      );
    });
    const widest = parts.reduce((most, { width }) => Math.max(most, width), 0);
    // On a page with no edge, the sets stand under one another.
    return pack(parts, page.apart, Number.isFinite(page.width) ? page.width : widest);
  };
}
