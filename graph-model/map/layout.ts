import type { Point } from "../document.ts";
import type { FlowEdge, FlowGraph, FlowNode } from "../flow/types.ts";
import { sizeOf } from "./cards.ts";
import { boundsOf, grown, type Rectangle, type Size } from "./geometry.ts";
import { arrangeInLayers, type Box, inReadingOrder } from "./layers.ts";
import { pack } from "./packing.ts";

export const CARD_GAP: Size = { width: 88, height: 36 };
export const CHAPTER_GAP: Size = { width: 200, height: 200 };

/**
 * The file under which a node is drawn. A screen or a stand-in goes with the first node that leads
 * to it.
 */
export function chapterOf(flow: FlowGraph, node: FlowNode): string {
  const follows = node.kind === "screen" || !node.statement;
  const source = follows
    ? flow.nodes.get(flow.incoming.get(node.id)?.[0]?.port.node ?? "")
    : undefined;
  return source ? chapterOf(flow, source) : node.section.file;
}

/** The frame around a chapter's cards, with room at the top for its name. */
export function frameAround(cards: Iterable<Rectangle>): Rectangle {
  const { x, y, width, height } = grown(boundsOf(cards), 48, 36);
  return { x, y: y - 36, width, height: height + 36 };
}

/**
 * A node's edges by their ports, from the top. A port's calls come after its onward edge, so that
 * one is drawn straight.
 */
export function edgesInOrder(flow: FlowGraph, id: string): FlowEdge[] {
  const row = ({ port, returns }: FlowEdge): number =>
    Number(port.id.slice(1)) + (returns ? 0.5 : 0);
  return (flow.outgoing.get(id) ?? []).toSorted((a, b) => row(a) - row(b));
}

/** All that layout needs to know of a chapter, as plain data that can go to a worker. */
export type ChapterPlan = Box[];

/** The first chapter holds `start`, and so does the first box in it. */
export function planLayout(
  flow: FlowGraph,
  nodes: Iterable<FlowNode> = flow.nodes.values(),
): ChapterPlan[] {
  const start = flow.labels.get("start");
  const wanted = new Set(nodes);
  const called = new Set<string>();
  // A label stands after its first caller. Counting every call would push it to the far end of the
  // story.
  const affectsLayout = ({ returns, target }: FlowEdge): boolean =>
    !returns || called.size < called.add(target).size;
  const chapters = new Map<string, Box[]>();
  for (const node of new Set([...(start && wanted.has(start) ? [start] : []), ...wanted])) {
    const boxes = chapters.get(chapterOf(flow, node)) ?? [];
    chapters.set(chapterOf(flow, node), boxes);
    const edges = edgesInOrder(flow, node.id).filter(affectsLayout);
    boxes.push({ id: node.id, ...sizeOf(node), targets: edges.map(({ target }) => target) });
  }
  return [...chapters.values()];
}

/**
 * Chapters follow their flow in columns, unless that takes this many times the room of setting them
 * in rows.
 */
const MOST_WASTE = 1.6;

/**
 * Places nodes from the origin: each chapter by itself, and then the chapters by the flow between
 * them.
 */
export function runLayout(plans: readonly ChapterPlan[]): Map<string, Point> {
  const chapterIds = new Map(
    plans.flatMap((boxes, index) => boxes.map(({ id }) => [id, String(index)])),
  );
  const arranged = plans.map((boxes) => arrangeInLayers(boxes, CARD_GAP));
  const chapters = arranged.map(({ width, height }, index): Box => {
    const targets = plans[index]?.flatMap((box) =>
      box.targets.flatMap((target) => chapterIds.get(target) ?? []),
    );
    return { id: String(index), width, height, targets: [...new Set(targets)] };
  });
  const inColumns = arrangeInLayers(chapters, CHAPTER_GAP);
  const inRows = pack(
    inReadingOrder(chapters).map((box) => ({
      ...box,
      places: new Map([[box.id, { x: 0, y: 0 }]]),
    })),
    CHAPTER_GAP,
  );
  const room = ({ width, height }: Size): number => Math.max(width, height * 1.5) ** 2;
  const corners = (
    room(inColumns) > room(inRows) * MOST_WASTE && plans.length > 3 ? inRows : inColumns
  ).places;
  const places = new Map<string, Point>();
  for (const [index, chapter] of arranged.entries()) {
    const corner = corners.get(String(index)) ?? { x: 0, y: 0 };
    for (const [id, { x, y }] of chapter.places)
      places.set(id, { x: corner.x + x, y: corner.y + y });
  }
  return places;
}

export function layOut(flow: FlowGraph, nodes?: Iterable<FlowNode>): Map<string, Point> {
  return runLayout(planLayout(flow, nodes));
}

export function shifted(places: ReadonlyMap<string, Point>, by: Point): Map<string, Point> {
  return new Map([...places].map(([id, { x, y }]) => [id, { x: x + by.x, y: y + by.y }]));
}
