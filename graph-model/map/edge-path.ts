import type { Point } from "../document.ts";
import type { EdgeKind, FlowEdge, FlowGraph } from "../flow/types.ts";

/** Each kind of edge differs in its dashes as well as its colour. */
export const EDGE_STYLES: Readonly<
  Record<EdgeKind, { name: string; color: `#${string}`; dashes: string }>
> = {
  next: { name: "Goes on", color: "#8a93a3", dashes: "" },
  jump: { name: "Jump", color: "#5b7fe0", dashes: "" },
  call: { name: "Call", color: "#a466d9", dashes: "9 5" },
  fallthrough: { name: "Falls through", color: "#8a93a3", dashes: "2 5" },
  screen: { name: "Screen", color: "#1f9e8f", dashes: "12 4 2 4" },
  python: { name: "Python", color: "#cf8418", dashes: "4 4" },
};

export const CLEAR_OF_CARD = 28;
const CORNER = 14;

/** An SVG path through the corners of level and upright lines. */
export function roundedPath(corners: readonly Point[], radius: number): string {
  const towards = (from: Point, to: Point): string => {
    const share = Math.min(0.5, radius / (Math.hypot(to.x - from.x, to.y - from.y) || 1));
    const along = (a: number, b: number): number => Math.round((a + (b - a) * share) * 10) / 10;
    return `${along(from.x, to.x)},${along(from.y, to.y)}`;
  };
  return corners
    .map((corner, index) => {
      const before = corners[index - 1];
      const after = corners[index + 1];
      const at = `${corner.x},${corner.y}`;
      if (!before || !after) return `${before ? "L" : "M"}${at}`;
      return `L${towards(corner, before)}Q${at} ${towards(corner, after)}`;
    })
    .join("");
}

/** The height at which an edge runs past the cards in its way, and how far out it turns. */
export interface Lane {
  readonly y: number;
  readonly turn: number;
}

export const leadsBack = (from: Point, to: Point): boolean => to.x <= from.x + CLEAR_OF_CARD;

export const bendOf = (from: Point, to: Point): number => Math.min(160, (to.x - from.x) / 2);

/** An SVG path from a port to a card. With no lane, one that leads back runs above its target. */
export function edgePath(from: Point, to: Point, lane?: Lane | null): string {
  if (!lane && !leadsBack(from, to)) {
    const bend = bendOf(from, to);
    return `M${from.x},${from.y} C${from.x + bend},${from.y} ${to.x - bend},${to.y} ${to.x},${to.y}`;
  }
  const { y, turn } = lane ?? { y: to.y - CLEAR_OF_CARD - 6, turn: CLEAR_OF_CARD };
  const right = from.x + turn;
  const left = to.x - turn;
  return roundedPath(
    [from, { x: right, y: from.y }, { x: right, y }, { x: left, y }, { x: left, y: to.y }, to],
    CORNER,
  );
}

export const arrowPath = ({ x, y }: Point): string => `M${x},${y} l-9,-4.5 v9 z`;

/**
 * A line across the whole map hides more than it shows, most of all to a label that is called from
 * everywhere. Such an edge is a stub, and a chip on its card names the target.
 */
export function isStub(from: Point, to: Point, returns: boolean): boolean {
  return Math.hypot(to.x - from.x, to.y - from.y) > (returns ? 1300 : 7000);
}

/** A node's edges, with those that repeat another left out. */
export function drawnEdges(flow: FlowGraph, id: string): readonly FlowEdge[] {
  const edges = flow.outgoing.get(id) ?? [];
  const isSame = (a: FlowEdge, b: FlowEdge): boolean =>
    a.port === b.port && a.target === b.target && a.kind === b.kind;
  return edges.filter((edge, at) => edges.findIndex((other) => isSame(edge, other)) === at);
}

/** Where the arrow of a stub ends. */
export const stubTip = ({ x, y }: Point): Point => ({ x: x + 26, y });
