import type { FlowEdge, FlowGraph } from "../../flow/types.ts";
import { MANY_USERS, reachedFrom } from "./scenes.ts";
import type { Scene, Scenes } from "./types.ts";

export interface Plumbing {
  readonly scenes: Scenes;
  /** Labels that are called from many scenes, and screens that many show or that none does. */
  readonly common: ReadonlySet<string>;
  /** The common scenes that hold little of the story, and what only they lead to. */
  readonly helpers: ReadonlySet<string>;
}

/** With more cards than this behind it, a common label is part of the plot, as a daily round is. */
const MOST_HELPER_CARDS = 12;

const waitsForScreen = ({ statement }: FlowEdge): boolean =>
  statement?.kind === "useScreen" && statement.action === "call";

function isCommon(flow: FlowGraph, scene: Scene, { byNode }: Scenes): boolean {
  const incoming = flow.incoming.get(scene.id) ?? [];
  if (scene.isScreen) return !incoming.some(waitsForScreen);
  if (incoming.length < MANY_USERS) return false;
  const callers = incoming
    .filter(({ returns }) => returns)
    .map(({ port }) => byNode.get(port.node));
  return new Set(callers).size >= MANY_USERS;
}

function isSlight(scene: Scene, { byId }: Scenes): boolean {
  const behind = new Set([scene]);
  let cards = 0;
  for (const { nodes, ways, ends } of behind) {
    cards += nodes.length;
    if (ends || cards > MOST_HELPER_CARDS) return false;
    for (const { to } of ways) behind.add(byId.get(to) as Scene);
  }
  return true;
}

export function plumbingOf(flow: FlowGraph, scenes: Scenes): Plumbing {
  const all = [...scenes.byId.values()];
  const common = all.filter((scene) => scene.name !== "start" && isCommon(flow, scene, scenes));
  const helpers = new Set(
    common.filter((scene) => scene.isScreen || isSlight(scene, scenes)).map(({ id }) => id),
  );
  // A screen that is always shown can lead to whole chapters, so only labels take others along.
  const labels = [...helpers].filter((id) => !scenes.byId.get(id)?.isScreen);
  const behind = reachedFrom(scenes, labels);
  const plot = reachedFrom(
    scenes,
    all.filter(({ id, name }) => !behind.has(id) || name === "start").map(({ id }) => id),
    ({ to }) => !helpers.has(to),
  );
  for (const id of behind) if (!plot.has(id)) helpers.add(id);
  return { scenes, common: new Set(common.map(({ id }) => id)), helpers };
}

/** Whether an edge is drawn as a chip on its card, unless the writer asks for it in full. */
export function isPlumbing({ common, helpers, scenes }: Plumbing, edge: FlowEdge): boolean {
  if (scenes.byNode.get(edge.port.node)?.shortcuts.includes(edge.target)) return true;
  if (edge.kind === "screen" && edge.port.role === "action" && common.has(edge.port.node))
    return true;
  return edge.returns
    ? common.has(edge.target) || (helpers.has(edge.target) && !helpers.has(edge.port.node))
    : edge.kind === "screen" && common.has(edge.target) && edge.target.startsWith("screen~");
}
