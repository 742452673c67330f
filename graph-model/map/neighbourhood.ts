import type { Point } from "../document.ts";
import type { FlowGraph, FlowNode } from "../flow/types.ts";
import { sizeOf } from "./cards.ts";
import { inLayers } from "./layers.ts";
import { CARD_GAP } from "./layout.ts";
import { edgesInOrder } from "./structure/scenes.ts";

const MOST_EACH_WAY = 60;

function reachedFrom(
  flow: FlowGraph,
  id: string,
  labels: number,
  forwards: boolean,
): Map<string, FlowNode> {
  const found = new Map<string, FlowNode>();
  const queue = [{ at: id, passed: 0 }];
  for (const { at, passed } of queue) {
    const node = flow.nodes.get(at);
    if (!node || found.has(at) || found.size >= MOST_EACH_WAY) continue;
    found.set(at, node);
    const count = passed + (node.name !== null && at !== id ? 1 : 0);
    if (count >= labels) continue;
    for (const { port, target } of (forwards ? flow.outgoing : flow.incoming).get(at) ?? []) {
      queue.push({ at: forwards ? target : port.node, passed: count });
    }
  }
  return found;
}

/**
 * Places a node with what leads to it on its left, and what it leads to on its right, out to some
 * labels each way.
 */
export function layOutAround(
  flow: FlowGraph,
  id: string,
  labels: number,
): ReadonlyMap<string, Point> {
  const after = reachedFrom(flow, id, labels, true);
  const before = reachedFrom(flow, id, labels, false);
  const boxes = [...new Map([...after, ...before]).values()].map((node) => {
    const keepsSides = (target: string): boolean =>
      after.has(node.id) ? after.has(target) && target !== id : target === id || !after.has(target);
    return {
      id: node.id,
      ...sizeOf(node),
      targets: edgesInOrder(flow, node.id)
        .map(({ target }) => target)
        .filter(keepsSides),
    };
  });
  return inLayers(boxes)({ gap: CARD_GAP, apart: CARD_GAP, width: Infinity, height: Infinity })
    .places;
}
