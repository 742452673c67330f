import type { FlowGraph, FlowNode, Point } from "../../graph-model/index.ts";
import { type Size, sizeOf } from "./cards.ts";
import { arrangeInLayers, type Box } from "./layers.ts";

const CARD_GAP: Size = { width: 80, height: 32 };
const CHAPTER_GAP: Size = { width: 240, height: 160 };

/** The file under which a node is drawn. A screen stands with the label that shows it. */
export function chapterOf(flow: FlowGraph, node: FlowNode): string {
  const shower = node.kind === "screen" ? flow.incoming.get(node.id)?.[0]?.port.node : undefined;
  return (flow.nodes.get(shower ?? "") ?? node).section.file;
}

const targetsOf = (flow: FlowGraph, id: string): string[] => (flow.outgoing.get(id) ?? []).map(({ target }) => target);

/** Places nodes from the origin: each chapter by itself, and then the chapters by the flow between them. */
export function layOut(flow: FlowGraph, nodes: Iterable<FlowNode> = flow.nodes.values()): Map<string, Point> {
  const start = flow.labels.get("start");
  const wanted = new Set(nodes);
  const chapters = new Map<string, Box[]>();
  const homes = new Map<string, string>();
  for (const node of new Set([...(start && wanted.has(start) ? [start] : []), ...wanted])) {
    const file = chapterOf(flow, node);
    const boxes = chapters.get(file) ?? [];
    chapters.set(file, boxes);
    homes.set(node.id, file);
    boxes.push({ id: node.id, ...sizeOf(node), targets: targetsOf(flow, node.id) });
  }
  const arranged = [...chapters].map(([id, boxes]) => ({
    id,
    ...arrangeInLayers(boxes, CARD_GAP),
    targets: [...new Set(boxes.flatMap(({ targets }) => targets.flatMap((target) => homes.get(target) ?? [])))],
  }));
  const corners = arrangeInLayers(arranged, CHAPTER_GAP).places;
  const places = new Map<string, Point>();
  for (const chapter of arranged) {
    const corner = corners.get(chapter.id) ?? { x: 0, y: 0 };
    for (const [id, { x, y }] of chapter.places) places.set(id, { x: corner.x + x, y: corner.y + y });
  }
  return places;
}

export interface Rectangle extends Point, Size {}

export const overlaps = (a: Rectangle, b: Rectangle): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export function boundsOf(rectangles: Iterable<Rectangle>): Rectangle {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of rectangles) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return left > right
    ? { x: 0, y: 0, width: 0, height: 0 }
    : { x: left, y: top, width: right - left, height: bottom - top };
}

/** The first place at or below the wanted one where a card covers no other. */
export function freePlace(wanted: Rectangle, taken: readonly Rectangle[]): Point {
  let { y } = wanted;
  const column = taken.filter(({ x, width }) => x < wanted.x + wanted.width && wanted.x < x + width);
  for (const other of column.sort((a, b) => a.y - b.y)) {
    if (overlaps({ ...wanted, y: y - 8, height: wanted.height + 16 }, other))
      y = other.y + other.height + CARD_GAP.height;
  }
  return { x: wanted.x, y };
}

const MOST_PLACED_SINGLY = 40;

/** Places for the nodes that have none. Stored places stay as they are. */
export function placeNewNodes(flow: FlowGraph, placeOf: (id: string) => Point | undefined): Map<string, Point> {
  const fresh = [...flow.nodes.values()].filter(({ id }) => !placeOf(id));
  const places = new Map<string, Point>();
  if (fresh.length === 0) return places;
  const rectangleOf = (id: string): Rectangle[] => {
    const [node, place] = [flow.nodes.get(id), placeOf(id) ?? places.get(id)];
    return node && place ? [{ ...place, ...sizeOf(node) }] : [];
  };
  const taken = [...flow.nodes.keys()].flatMap(rectangleOf);
  if (taken.length === 0 || fresh.length > MOST_PLACED_SINGLY) {
    const { x, y, height } = boundsOf(taken);
    const top = taken.length > 0 ? y + height + CHAPTER_GAP.height : 0;
    for (const [id, place] of layOut(flow, fresh)) places.set(id, { x: x + place.x, y: top + place.y });
    return places;
  }
  const order = [...flow.nodes.keys()];
  for (const node of fresh) {
    const [parent] = (flow.incoming.get(node.id) ?? []).flatMap(({ port }) => rectangleOf(port.node));
    const [above = taken[0]] = rectangleOf(order[order.indexOf(node.id) - 1] ?? "");
    const near = parent ? { x: parent.x + parent.width + CARD_GAP.width, y: parent.y } : above;
    places.set(node.id, freePlace({ x: near?.x ?? 0, y: near?.y ?? 0, ...sizeOf(node) }, taken));
    taken.push(...rectangleOf(node.id));
  }
  return places;
}
