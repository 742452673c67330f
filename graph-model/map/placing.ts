import type { Point } from "../document.ts";
import type { FlowGraph, FlowNode } from "../flow/types.ts";
import { sizeOf } from "./cards.ts";
import { grown, overlaps, type Rectangle } from "./geometry.ts";
import { CARD_GAP } from "./layout.ts";

/** The first place at or below the wanted one where a card covers no other. */
export function freePlace(wanted: Rectangle, taken: Iterable<Rectangle>): Point {
  let { y } = wanted;
  const column = [...taken].filter(
    ({ x, width }) => x < wanted.x + wanted.width && wanted.x < x + width,
  );
  for (const other of column.sort((a, b) => a.y - b.y)) {
    if (overlaps(grown({ ...wanted, y }, 0, 8), other))
      y = other.y + other.height + CARD_GAP.height;
  }
  return { x: wanted.x, y };
}

/**
 * Places a few new nodes among those that have places: each after what leads to it, or else under
 * its neighbour.
 */
export function placeNewNodes(
  flow: FlowGraph,
  fresh: readonly FlowNode[],
  placeOf: (id: string) => Point | undefined,
): Map<string, Point> {
  const places = new Map<string, Point>();
  if (fresh.length === 0) return places;
  const rectangleOf = (id: string): Rectangle[] => {
    const node = flow.nodes.get(id);
    const place = placeOf(id) ?? places.get(id);
    return node && place ? [{ x: place.x, y: place.y, ...sizeOf(node) }] : [];
  };
  const order = [...flow.nodes.keys()];
  const taken = order.flatMap(rectangleOf);
  for (const node of fresh) {
    const [parent] = (flow.incoming.get(node.id) ?? []).flatMap(({ port }) =>
      rectangleOf(port.node),
    );
    const [above = taken[0]] = rectangleOf(order[order.indexOf(node.id) - 1] ?? "");
    const near = parent ? { x: parent.x + parent.width + CARD_GAP.width, y: parent.y } : above;
    places.set(node.id, freePlace({ x: near?.x ?? 0, y: near?.y ?? 0, ...sizeOf(node) }, taken));
    taken.push(...rectangleOf(node.id));
  }
  return places;
}

export type Alignment = "left" | "top" | "across" | "down";

/**
 * Lines cards up by an edge, or spaces them evenly across or down. Cards that would overlap move
 * apart.
 */
export function align(
  cards: readonly (Rectangle & { id: string })[],
  how: Alignment,
): Map<string, Point> {
  const inRow = how === "top" || how === "across";
  const [along, size] = inRow ? (["x", "width"] as const) : (["y", "height"] as const);
  const sorted = cards.toSorted((a, b) => a[along] - b[along]);
  const first = sorted[0];
  const last = sorted.at(-1);
  if (!first || !last) return new Map();
  const spare =
    last[along] + last[size] - first[along] - sorted.reduce((sum, card) => sum + card[size], 0);
  const spreads = how === "across" || how === "down";
  const gap = Math.max(CARD_GAP.height, spreads ? spare / Math.max(1, sorted.length - 1) : 0);
  const edge = sorted.reduce((least, card) => Math.min(least, inRow ? card.y : card.x), Infinity);
  let next = first[along];
  return new Map(
    sorted.map((card) => {
      const at = spreads ? next : Math.max(next, card[along]);
      next = at + card[size] + gap;
      return [
        card.id,
        inRow ? { x: at, y: spreads ? card.y : edge } : { x: spreads ? card.x : edge, y: at },
      ];
    }),
  );
}
