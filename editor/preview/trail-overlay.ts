import type { Spot, Status } from "../../engine-runtime/index.ts";
import { type FlowEdge, type FlowGraph, nodeAt } from "../../graph-model/index.ts";
import type { LiveStory } from "../../importer/index.ts";
import type { Tone } from "../ui/index.ts";
import { edgeId, type NodeMark, type Overlay } from "../workspace/index.ts";

export function nodeOfSpot(live: LiveStory, spot: Spot | null): string | undefined {
  const section = live.story.sections.get(spot?.section ?? "");
  return section && spot ? nodeAt(live.flow, { section, line: spot.line })?.id : undefined;
}

/** The trail names labels and menus. Between two of them may lie branches, passages and screens. */
function edgesBetween(flow: FlowGraph, from: string, to: string): FlowEdge[] {
  const ways = new Map<string, FlowEdge[]>([[from, []]]);
  for (const [id, way] of ways) {
    for (const edge of flow.outgoing.get(id) ?? []) {
      if (edge.target === to) return [...way, edge];
      const kind = flow.nodes.get(edge.target)?.kind;
      if (kind !== "label" && kind !== "menu" && !ways.has(edge.target)) ways.set(edge.target, [...way, edge]);
    }
  }
  return [];
}

/** The route that was found is blue, and what has been played since has the accent colour. */
export function trailOverlay(live: LiveStory, { trail, route, spot }: Status): Overlay {
  const [nodes, edges] = [new Map<string, NodeMark>(), new Map<string, Tone>()];
  let last: string | undefined;
  [...trail, spot].forEach((passed, index) => {
    const id = nodeOfSpot(live, passed);
    if (!id || id === last) return;
    const tone = index < (route?.trail ?? 0) ? "blue" : "accent";
    for (const edge of last ? edgesBetween(live.flow, last, id) : []) edges.set(edgeId(edge), tone);
    nodes.set(id, { ring: tone });
    last = id;
  });
  if (last)
    nodes.set(last, { ring: "accent", badge: { text: "Playing", title: "The preview is here", tone: "accent" } });
  return { nodes, edges };
}
