import { memoized } from "../../../graph-model/index.ts";
import type { Graph, Node } from "../model/graph.ts";
import type { Edge } from "../model/steps.ts";

/**
 * For each node, the last one that every way to it passes, by Cooper, Harvey and Kennedy's method.
 * Interruptions count only for the nodes that nothing else leads to.
 */
const dominatorsOf = memoized(({ nodes, interruption }: Graph): Int32Array => {
  const dominators = new Int32Array(nodes.length).fill(-1);
  dominators[0] = 0;
  dominators[interruption.order] = 0;
  const common = (first: number, second: number): number => {
    let one = first;
    let other = second;
    while (one !== other)
      if (one > other) one = dominators[one] as number;
      else other = dominators[other] as number;
    return one;
  };
  for (let isChanged = true; isChanged; ) {
    isChanged = false;
    for (const { order, previous } of nodes) {
      if (order === 0 || order === interruption.order) continue;
      let found = -1;
      for (const before of previous) {
        const isIgnored = order < interruption.order && before.order >= interruption.order;
        if (isIgnored || dominators[before.order] === -1) continue;
        found = found < 0 ? before.order : common(found, before.order);
      }
      isChanged ||= dominators[order] !== found;
      dominators[order] = found;
    }
  }
  return dominators;
});

function guardsBefore(graph: Graph, target: Node): Edge[] {
  const dominators = dominatorsOf(graph);
  const edges: Edge[] = [];
  for (let order = target.order; order > 0; order = dominators[order] as number) {
    const node = graph.nodes[order] as Node;
    const only = node.previous.length === 1 ? node.previous[0] : undefined;
    const edge = only?.step.edges[only.next.indexOf(node)];
    if (edge?.guard) edges.push(edge);
  }
  return edges.reverse();
}

/** The guarded edges that every way to any of some nodes takes, in the order in which they come. */
export function unavoidableGuards(graph: Graph, targets: readonly Node[]): Edge[] {
  const ordinary = targets.filter(({ order }) => order < graph.interruption.order);
  const [first, ...others] = ordinary.length > 0 ? ordinary : targets;
  let edges = first ? guardsBefore(graph, first) : [];
  for (const other of others) {
    if (edges.length === 0) break;
    const own = new Set(guardsBefore(graph, other));
    edges = edges.filter((edge) => own.has(edge));
  }
  return [...new Set(edges)];
}
