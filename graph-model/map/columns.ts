import type { Size } from "./geometry.ts";

export interface Box extends Size {
  readonly id: string;
  /** In the order in which they should stand, from the top. */
  readonly targets: readonly string[];
  /** Those of its targets that come back, and so are not where the story goes on. */
  readonly asides?: readonly string[];
  /** How much it draws the main line through itself. 1 if left out. */
  readonly weight?: number;
}

export interface Vertex {
  readonly box: Box;
  readonly next: Vertex[];
  /** The index in `next` of each. */
  readonly ranks: Map<Vertex, number>;
  readonly previous: Vertex[];
  /** When the search first met it, which follows the order of choices. */
  visitOrder: number;
  /** It is on the heaviest way through its group, which is drawn straight. */
  isMain: boolean;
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
        isMain: false,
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

function markMainLine(group: readonly Vertex[]): void {
  const heaviest = new Map<Vertex, { weight: number; next: Vertex | undefined }>();
  for (const vertex of group.toReversed()) {
    let best: { weight: number; next: Vertex | undefined } = { weight: 0, next: undefined };
    for (const next of vertex.next) {
      const weight = heaviest.get(next)?.weight ?? 0;
      if (weight > best.weight && !vertex.box.asides?.includes(next.box.id))
        best = { weight, next };
    }
    heaviest.set(vertex, { weight: best.weight + (vertex.box.weight ?? 1), next: best.next });
  }
  const first = group.reduce((a, b) => (b.visitOrder < a.visitOrder ? b : a));
  for (let at: Vertex | undefined = first; at; at = heaviest.get(at)?.next) at.isMain = true;
}

const MOST_HANGING = 2;

/** The dead ends and asides that can stand under a box of the main line, and not after it. */
function hangingFrom({ isMain, next, box }: Vertex): Vertex[] {
  const goesOn = next.some((other) => other.isMain && other.next.length > 0);
  const hanging = next.filter(
    (other) =>
      !other.isMain && (box.asides?.includes(other.box.id) || (goesOn && other.next.length === 0)),
  );
  return isMain && hanging.length <= MOST_HANGING ? hanging : [];
}

function columnsOf(group: readonly Vertex[], hangs: boolean): Vertex[][] {
  markMainLine(group);
  for (const vertex of group) {
    const under = hangs ? hangingFrom(vertex) : [];
    for (const next of vertex.next)
      next.column = Math.max(next.column, vertex.column + (under.includes(next) ? 0 : 1));
  }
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
  return columns
    .filter(Boolean)
    .map((column) => column.sort((a, b) => a.visitOrder - b.visitOrder));
}

/** For each set of boxes that edges join, its columns from left to right. */
export const inColumns = (boxes: readonly Box[], hangs: boolean): Vertex[][][] =>
  acyclicGroups(boxes).map((group) => columnsOf(group, hangs));
