import type { SourceLocation, Status } from "../../engine-runtime/index.ts";
import { type FlowEdge, type FlowGraph, nodeAt } from "../../graph-model/index.ts";
import type { LiveStory } from "../../importer/index.ts";
import type { Tone } from "../ui/index.ts";
import { edgeId, type NodeMark, type Overlay } from "../workspace/index.ts";

export function nodeAtLocation(live: LiveStory, spot: SourceLocation | null): string | undefined {
  const section = live.story.sections.get(spot?.section ?? "");
  return section && spot ? nodeAt(live.flow, { section, line: spot.line })?.id : undefined;
}

/** A playthrough records only labels and menus. Finds the shortest path between two of them. */
function edgesBetween(flow: FlowGraph, from: string, to: string): FlowEdge[] {
  const paths = new Map<string, FlowEdge[]>([[from, []]]);
  for (const [id, path] of paths) {
    for (const edge of flow.outgoing.get(id) ?? []) {
      if (edge.target === to) return [...path, edge];
      const kind = flow.nodes.get(edge.target)?.kind;
      const isRecorded = kind === "label" || kind === "menu";
      if (!isRecorded && !paths.has(edge.target)) paths.set(edge.target, [...path, edge]);
    }
  }
  return [];
}

/** The route that was found is blue, and what has been played since has the accent colour. */
export function routeOverlay(live: LiveStory, { visited, route, spot }: Status): Overlay {
  const nodes = new Map<string, NodeMark>();
  const edges = new Map<string, Tone>();
  let last: string | undefined;
  [...visited, spot].forEach((passed, index) => {
    const id = nodeAtLocation(live, passed);
    if (!id || id === last) return;
    const tone = index < (route?.visited ?? 0) ? "blue" : "accent";
    for (const edge of last ? edgesBetween(live.flow, last, id) : []) edges.set(edgeId(edge), tone);
    nodes.set(id, { ring: tone });
    last = id;
  });
  if (last)
    nodes.set(last, {
      ring: "accent",
      badge: { text: "Playing", title: "The preview is here", tone: "accent" },
    });
  return { nodes, edges };
}
