import type { RouteTally } from "../../collab-server/protocol.ts";
import { type FlowGraph, type FlowNode, groupBy, type Port } from "../../graph-model/index.ts";
import { counted } from "../ui/index.ts";
import { edgeId, type NodeMark, type Overlay } from "../workspace/index.ts";

export interface PlacedTally {
  readonly visits: number;
  /** The menus that someone has reached, with all of their choices. */
  readonly menus: readonly { node: FlowNode; choices: { port: Port; count: number }[] }[];
  /** The most common first. */
  readonly stops: readonly { node: FlowNode; count: number }[];
  /** How many of the choices and places that were recorded are no longer in the story. */
  readonly gone: number;
}

/** Finds what was recorded in the story as it is now. A choice is found by its words. */
export function placeTally(flow: FlowGraph, { visits, choices, stops }: RouteTally): PlacedTally {
  const byNode = groupBy(choices, ({ node }) => node);
  const menus = [...flow.nodes.values()].flatMap((node) => {
    const taken = byNode.get(node.id);
    const countOf = (port: Port): number =>
      taken?.find(({ caption }) => caption === port.caption)?.count ?? 0;
    const ports = node.ports.filter(({ role }) => role === "choice");
    return taken ? { node, choices: ports.map((port) => ({ port, count: countOf(port) })) } : [];
  });
  const placed = stops.flatMap(({ node: id, count }) => {
    const node = flow.nodes.get(id);
    return node ? { node, count } : [];
  });
  const lost = choices.filter(
    ({ node, caption }) => !flow.nodes.get(node)?.ports.some((port) => port.caption === caption),
  );
  const gone = lost.length + stops.length - placed.length;
  return { visits, menus, stops: placed.sort((a, b) => b.count - a.count), gone };
}

export function tallyOverlay(flow: FlowGraph, { visits, menus, stops }: PlacedTally): Overlay {
  const counts = new Map(
    menus.flatMap(({ choices }) => choices.map(({ port, count }) => [port, count] as const)),
  );
  const edgeNotes = flow.edges.flatMap((edge) => {
    const count = counts.get(edge.port);
    if (count === undefined) return [];
    return [[edgeId(edge), { text: String(count), weight: count / visits }] as const];
  });
  const nodes = stops.map(({ node, count }): [string, NodeMark] => {
    const title = `${counted(count, "visit")} stopped here`;
    return [
      node.id,
      { ring: "purple", badge: { text: `${count} stopped`, title, tone: "purple" } },
    ];
  });
  return { nodes: new Map(nodes), edgeNotes: new Map(edgeNotes) };
}
