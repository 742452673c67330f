import type { FlowEdge, FlowGraph, FlowNode } from "../../flow/types.ts";
import { planOf } from "../../plan/scene-plan.ts";
import { guessComputed } from "./guesses.ts";
import { setShortcutsAside } from "./shortcuts.ts";
import type { Scene, SceneEdge, Scenes } from "./types.ts";

/** What this many scenes use belongs to none of them. */
export const MANY_USERS = 3;

/**
 * A node's edges by their ports, from the top. A port's calls come after its onward edge, so that
 * one is drawn straight.
 */
export function edgesInOrder(flow: FlowGraph, id: string): readonly FlowEdge[] {
  const edges = flow.outgoing.get(id) ?? [];
  const row = ({ port, returns }: FlowEdge): number =>
    Number(port.id.slice(1)) + (returns ? 0.5 : 0);
  return edges.length < 2 ? edges : edges.toSorted((a, b) => row(a) - row(b));
}

export const cardsIn = (scenes: readonly Scene[]): number =>
  scenes.reduce((sum, { nodes }) => sum + nodes.length, 0);

function newScene(flow: FlowGraph, node: FlowNode): Scene {
  const { id, name, title, section, kind } = node;
  const isScreen = kind === "screen";
  const { file } = section;
  return {
    id,
    name: name ?? title,
    title: planOf(node).title,
    file,
    chapter: flow.chapters.get(file) ?? null,
    nodes: [],
    isScreen,
    ends: false,
    computes: false,
    ways: [],
    shortcuts: [],
  };
}

function gatherNodes(flow: FlowGraph): Scenes {
  const byId = new Map<string, Scene>();
  const byNode = new Map<string, Scene>();
  const add = (node: FlowNode, scene = newScene(flow, node)): Scene => {
    if (scene.nodes.push(node.id) === 1) byId.set(scene.id, scene);
    byNode.set(node.id, scene);
    return scene;
  };
  const usersOf = ({ id }: FlowNode): Scene[] => [
    ...new Set(flow.incoming.get(id)?.flatMap(({ port }) => byNode.get(port.node) ?? [])),
  ];
  const screens: FlowNode[] = [];
  const standIns: FlowNode[] = [];
  let scene: Scene | undefined;
  let section: unknown;
  for (const node of flow.nodes.values()) {
    if (node.kind === "screen") screens.push(node);
    else if (!node.statement) standIns.push(node);
    else {
      scene = add(node, node.kind === "label" || node.section !== section ? undefined : scene);
      section = node.section;
    }
  }
  for (const node of screens) {
    const users = usersOf(node);
    add(node, users.length < MANY_USERS ? users[0] : undefined);
  }
  for (const node of standIns) add(node, usersOf(node)[0]);
  return { byId, byNode };
}

/**
 * A label that calls its chapters one after another tells them in that order, so each leads to the
 * next. Only a label's one and only call counts.
 */
function chainCalls(flow: FlowGraph, director: Scene, { byId }: Scenes): void {
  const chapters = (flow.outgoing.get(director.id) ?? []).flatMap(({ returns, target, port }) =>
    returns && port.role === "end" && flow.incoming.get(target)?.length === 1
      ? (byId.get(target) ?? [])
      : [],
  );
  if (chapters.length < 2) return;
  const isPlain = director.nodes.length === 1;
  const after = director.ways.filter(({ kind }) => isPlain && kind === "onward");
  const chained = new Set(chapters.map(({ id }) => id));
  director.ways = director.ways.filter((way) => !chained.has(way.to) && !after.includes(way));
  let before = director;
  for (const chapter of chapters) {
    before.ways.push({ to: chapter.id, kind: "onward" });
    before = chapter;
  }
  before.ways.push(...after);
}

/** The scenes that can be reached from some, by id. */
export function reachedFrom(
  { byId }: Scenes,
  roots: Iterable<string>,
  follows: (way: SceneEdge) => boolean = () => true,
): Set<string> {
  const reached = new Set(roots);
  for (const id of reached)
    for (const way of byId.get(id)?.ways ?? []) if (follows(way)) reached.add(way.to);
  return reached;
}

/**
 * Whether a scene is written as an ending. A called label that returns is not, nor is one that goes
 * on elsewhere and could only slip off the end of its file.
 */
function isEnding(flow: FlowGraph, { id, nodes, ways }: Scene): boolean {
  return nodes.some((node) =>
    flow.nodes.get(node)?.ports.some((port) => {
      if (!flow.endings.has(port) || flow.nodes.get(node)?.unreachable) return false;
      if (port.stop === "return") return !flow.incoming.get(id)?.some(({ returns }) => returns);
      return port.stop === "quit" || ways.every(({ kind }) => kind !== "onward");
    }),
  );
}

export function scenesOf(flow: FlowGraph): Scenes {
  const scenes = gatherNodes(flow);
  for (const scene of scenes.byId.values()) {
    const known = new Set([scene]);
    for (const id of scene.nodes) {
      const node = flow.nodes.get(id) as FlowNode;
      scene.computes ||= node.kind === "computed";
      if (node.unreachable) continue;
      for (const { target, returns } of edgesInOrder(flow, id)) {
        const other = scenes.byNode.get(target);
        if (!other || known.has(other) || !flow.nodes.get(target)?.statement) continue;
        known.add(other);
        scene.ways.push({ to: other.id, kind: returns ? "call" : "onward" });
      }
    }
    scene.ends = isEnding(flow, scene);
  }
  for (const scene of scenes.byId.values()) chainCalls(flow, scene, scenes);
  setShortcutsAside(scenes.byId);
  guessComputed(
    flow,
    [...scenes.byId.values()],
    reachedFrom(scenes, [flow.labels.get("start")?.id ?? ""]),
  );
  return scenes;
}
