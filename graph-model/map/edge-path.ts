import type { Point } from "../document.ts";
import type { EdgeKind, FlowEdge, FlowGraph } from "../flow/types.ts";

/** Each kind of edge differs in its dashes as well as its colour. */
export const EDGE_STYLES: Readonly<
  Record<EdgeKind, { name: string; color: string; dashes: string }>
> = {
  next: { name: "Goes on", color: "#8a93a3", dashes: "" },
  jump: { name: "Jump", color: "#5b7fe0", dashes: "" },
  call: { name: "Call", color: "#a466d9", dashes: "9 5" },
  fallthrough: { name: "Falls through", color: "#8a93a3", dashes: "2 5" },
  screen: { name: "Screen", color: "#1f9e8f", dashes: "12 4 2 4" },
  python: { name: "Python", color: "#cf8418", dashes: "4 4" },
};

const CLEARANCE = 28;
const CORNER = 14;

/**
 * An SVG path from a port to a card. One that leads back runs above its target, clear of the row of
 * cards.
 */
export function edgePath(from: Point, to: Point): string {
  if (to.x > from.x + CLEARANCE) {
    const bend = Math.min(160, (to.x - from.x) / 2);
    return `M${from.x},${from.y} C${from.x + bend},${from.y} ${to.x - bend},${to.y} ${to.x},${to.y}`;
  }
  const right = from.x + CLEARANCE;
  const left = to.x - CLEARANCE;
  const lane = to.y - CLEARANCE - 6;
  const turn = Math.sign(lane - from.y) * Math.min(CORNER, Math.abs(lane - from.y) / 2);
  return (
    `M${from.x},${from.y} H${right - CORNER} Q${right},${from.y} ${right},${from.y + turn} V${lane - turn} ` +
    `Q${right},${lane} ${right - CORNER},${lane} H${left + CORNER} Q${left},${lane} ${left},${lane + CORNER} ` +
    `V${to.y - CORNER} Q${left},${to.y} ${left + CORNER},${to.y} H${to.x}`
  );
}

export const arrowPath = ({ x, y }: Point): string => `M${x},${y} l-9,-4.5 v9 z`;

/**
 * A line across the whole map hides more than it shows, most of all to a label that is called from
 * everywhere. Such an edge is drawn as a stub that names its target.
 */
export function isStub(from: Point, to: Point, returns: boolean): boolean {
  return Math.hypot(to.x - from.x, to.y - from.y) > (returns ? 1300 : 7000);
}

/** A node's edges, with those that repeat another left out. `rank` counts a port's calls from 1. */
export function drawnEdges(flow: FlowGraph, id: string): { edge: FlowEdge; rank: number }[] {
  const drawn: { edge: FlowEdge; rank: number }[] = [];
  for (const edge of flow.outgoing.get(id) ?? []) {
    const siblings = drawn.filter((other) => other.edge.port === edge.port);
    if (
      siblings.some((other) => other.edge.target === edge.target && other.edge.kind === edge.kind)
    )
      continue;
    drawn.push({
      edge,
      rank: edge.returns ? siblings.filter(({ rank }) => rank > 0).length + 1 : 0,
    });
  }
  return drawn;
}

/** Calls fan out below the port, since several can share it with a jump. */
export function stubOf(from: Point, rank: number): { path: string; tip: Point; caption: Point } {
  const x = from.x + 22;
  const y = from.y + rank * 15;
  const path = `M${from.x},${from.y} C${from.x + 10},${from.y} ${from.x + 2},${y} ${x - 8},${y}`;
  return { path, tip: { x, y }, caption: { x: x + 3, y } };
}
