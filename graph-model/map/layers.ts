import type { Size } from "./geometry.ts";
import { type Arrangement, pack } from "./packing.ts";

export interface Box extends Size {
  readonly id: string;
  /** In the order in which they should stand, from the top. */
  readonly targets: readonly string[];
}

interface Vertex {
  readonly box: Box;
  readonly next: Vertex[];
  /** The index in `next` of each. */
  readonly ranks: Map<Vertex, number>;
  readonly previous: Vertex[];
  /** When the search first met it, which follows the order of choices. */
  visitOrder: number;
  /** The `visitOrder` of the root from which the search reached it. */
  rootOrder: number;
  column: number;
  y: number;
}

/**
 * Links the boxes without the edges that close a loop, and gives each group in an order in which
 * edges run forwards.
 */
function acyclicGroups(boxes: readonly Box[]): Vertex[][] {
  const vertices = new Map(
    boxes.map((box): [string, Vertex] => [
      box.id,
      {
        box,
        next: [],
        ranks: new Map(),
        previous: [],
        visitOrder: -1,
        rootOrder: 0,
        column: 0,
        y: 0,
      },
    ]),
  );
  const entered = new Set(boxes.flatMap((box) => box.targets));
  const all = [...vertices.values()];
  const open = new Set<Vertex>();
  const finished: Vertex[] = [];
  let count = 0;
  for (const root of [
    ...all.slice(0, 1),
    ...all.filter(({ box }) => !entered.has(box.id)),
    ...all,
  ]) {
    const stack = root.visitOrder < 0 ? [{ vertex: root, index: 0 }] : [];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { vertex } = top;
      if (vertex.visitOrder < 0) vertex.visitOrder = count++;
      vertex.rootOrder = root.visitOrder;
      open.add(vertex);
      const id = vertex.box.targets[top.index++];
      const target = id === undefined ? undefined : vertices.get(id);
      if (id === undefined) {
        open.delete(vertex);
        finished.push(vertex);
        stack.pop();
      } else if (target && !open.has(target) && !vertex.ranks.has(target)) {
        vertex.ranks.set(target, vertex.next.length);
        vertex.next.push(target);
        target.previous.push(vertex);
        if (target.visitOrder < 0) stack.push({ vertex: target, index: 0 });
      }
    }
  }
  const groupOf = new Map<Vertex, Vertex[]>();
  const groups: Vertex[][] = [];
  for (const first of all) {
    if (groupOf.has(first)) continue;
    const group: Vertex[] = [];
    const reached = new Set([first]);
    for (const vertex of reached) {
      groupOf.set(vertex, group);
      for (const other of [...vertex.next, ...vertex.previous]) reached.add(other);
    }
    groups.push(group);
  }
  for (const vertex of finished.reverse()) groupOf.get(vertex)?.push(vertex);
  return groups;
}

function columnsOf(group: readonly Vertex[]): Vertex[][] {
  for (const vertex of group)
    for (const next of vertex.next) next.column = Math.max(next.column, vertex.column + 1);
  const columns: Vertex[][] = [];
  for (const vertex of group) {
    // A box that nothing leads to stands just before its first target, not in the first column.
    if (vertex.previous.length === 0 && vertex.visitOrder > 0 && vertex.next.length > 0) {
      vertex.column =
        vertex.next.reduce((least, { column }) => Math.min(least, column), Infinity) - 1;
    }
    columns[vertex.column] ??= [];
    columns[vertex.column]?.push(vertex);
  }
  return columns.filter(Boolean);
}

const widthOf = (column: readonly Vertex[]): number =>
  column.reduce((most, { box }) => Math.max(most, box.width), 0);

const MOST_LANES = 4;
const LANE_HEIGHT = 24;

/**
 * Stacks a column as near to the wanted heights as fits, by merging neighbours that collide into
 * blocks.
 */
function stack(
  column: readonly { wanted: number; height: number; vertex?: Vertex }[],
  gap: number,
): void {
  const blocks: { first: number; count: number; sum: number; height: number }[] = [];
  column.forEach(({ wanted, height }, first) => {
    let block = { first, count: 1, sum: wanted, height: height + gap };
    for (let above = blocks.at(-1); above; above = blocks.at(-1)) {
      if (above.sum / above.count + above.height <= block.sum / block.count) break;
      blocks.pop();
      const sum = above.sum + block.sum - block.count * above.height;
      block = {
        first: above.first,
        count: above.count + block.count,
        sum,
        height: above.height + block.height,
      };
    }
    blocks.push(block);
  });
  for (const { first, count, sum } of blocks) {
    let y = sum / count;
    for (const { vertex, height } of column.slice(first, first + count)) {
      if (vertex) vertex.y = y;
      y += height + gap;
    }
  }
}

function placeBand(columns: readonly Vertex[][], gap: Size): Arrangement {
  const placed = new Set<Vertex>();
  const xs = new Map<Vertex, number>();
  let passing: { from: Vertex; to: Vertex }[] = [];
  let x = 0;
  for (const column of columns) {
    const rank = column[0]?.column ?? 0;
    const entries = column.map((vertex) => {
      const parents = vertex.previous.filter((parent) => placed.has(parent));
      // The hundredths keep siblings in the order of their choices.
      const heights = parents.map(({ y, ranks }) => y + (ranks.get(vertex) ?? 0) / 100);
      const wanted = heights.reduce((sum, y) => sum + y, 0) / Math.max(1, parents.length);
      return { vertex, wanted, visitOrder: vertex.visitOrder, height: vertex.box.height };
    });
    // An edge that skips this column keeps a lane free, so that it does not run behind a card.
    passing = passing.filter(({ to }) => to.column > rank).slice(-MOST_LANES * 8);
    const lanes = passing.slice(-MOST_LANES).map(({ from, to }) => {
      return {
        wanted: from.y + (from.ranks.get(to) ?? 0) / 100,
        visitOrder: to.visitOrder,
        height: LANE_HEIGHT,
      };
    });
    stack(
      [...entries, ...lanes].sort((a, b) => a.wanted - b.wanted || a.visitOrder - b.visitOrder),
      gap.height,
    );
    for (const from of column) {
      placed.add(from);
      xs.set(from, x);
      for (const to of from.next) passing.push({ from, to });
    }
    x += widthOf(column) + gap.width;
  }
  const top = [...placed].reduce((least, { y }) => Math.min(least, y), Infinity);
  // The edges from the band above come in over the first column, so nothing may stand higher than
  // that.
  const entry = columns[0]?.some(({ previous }) => previous.length > 0) ? columns[0] : [];
  const lift = entry.reduce((least, { y }) => Math.min(least, y), Infinity) - top;
  for (const vertex of entry) vertex.y -= lift;
  const bottom = [...placed].reduce(
    (most, { y, box }) => Math.max(most, y + box.height),
    -Infinity,
  );
  const places = new Map(
    [...xs].map(([{ box, y }, left]) => [box.id, { x: left, y: Math.round(y - top) }]),
  );
  return { places, width: x - gap.width, height: Math.ceil(bottom - top) };
}

/**
 * Splits the columns into bands that stand one below another, so that a long story's map is not one
 * long row. It breaks where the fewest edges cross.
 */
function bandsOf(columns: readonly Vertex[][], pageWidth: number, gap: Size): Vertex[][][] {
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
    const width = (last: number): number => (ends[last] ?? Infinity) - (ends[first - 1] ?? 0);
    let best = first;
    for (let last = first; width(last) <= pageWidth * 1.25; last++) {
      if (width(best) < pageWidth * 0.7 || (crossings[last] ?? 0) <= (crossings[best] ?? 0))
        best = last;
    }
    if (width(columns.length - 1) <= pageWidth * 1.5) best = columns.length - 1;
    bands.push(columns.slice(first, best + 1));
    first = best + 1;
  }
  return bands;
}

const LEAST_WIDTH = 4000;

/**
 * Lays boxes out in columns from left to right, starting with the first. Its time is close to
 * linear.
 */
export function arrangeInLayers(
  boxes: readonly Box[],
  gap: Size,
  { wrap = true } = {},
): Arrangement {
  const area = boxes.reduce(
    (sum, { width, height }) => sum + (width + gap.width) * (height + gap.height),
    0,
  );
  const pageWidth = wrap ? Math.max(LEAST_WIDTH, 2 * Math.sqrt(area)) : Number.MAX_SAFE_INTEGER;
  const apart = { width: gap.width * 1.5, height: gap.height * 2.5 };
  const groups = acyclicGroups(boxes).map((group) => {
    const bands = bandsOf(columnsOf(group), pageWidth, gap).map((columns) =>
      placeBand(columns, gap),
    );
    return pack(bands, apart, 0);
  });
  return pack(groups, apart);
}

/** The boxes in the order in which a reader of the story meets them. */
export function inReadingOrder(boxes: readonly Box[]): Box[] {
  return acyclicGroups(boxes).flatMap((group) =>
    group.toSorted((a, b) => a.rootOrder - b.rootOrder).map(({ box }) => box),
  );
}
