import type { FlowGraph, FlowNode } from "../../graph-model/index.ts";

const MOST_NODES = 150;

/** A node, what leads to it and what it leads to, out to some number of labels each way. The nearest come first. */
export function neighbourhood(flow: FlowGraph, id: string, labels: number): FlowNode[] {
  const found = new Map<string, FlowNode>();
  const seen = new Set<string>();
  const queue = [true, false].map((forwards) => ({ id, forwards, passed: 0 }));
  for (const { id: at, forwards, passed } of queue) {
    const node = flow.nodes.get(at);
    if (!node || seen.has(`${forwards} ${at}`) || found.size >= MOST_NODES) continue;
    seen.add(`${forwards} ${at}`);
    found.set(at, node);
    const count = passed + (node.name !== null && at !== id ? 1 : 0);
    if (count >= labels) continue;
    for (const { port, target } of (forwards ? flow.outgoing : flow.incoming).get(at) ?? []) {
      queue.push({ id: forwards ? target : port.node, forwards, passed: count });
    }
  }
  return [...found.values()];
}
