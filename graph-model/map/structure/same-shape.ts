import type { FlowEdge, FlowGraph, FlowNode } from "../../flow/types.ts";
import { planOf } from "../../plan/scene-plan.ts";

function isSameNode(a: FlowNode, b: FlowNode | undefined): boolean {
  if (a === b || !b) return a === b;
  return (
    a.id === b.id &&
    a.kind === b.kind &&
    a.name === b.name &&
    a.unreachable === b.unreachable &&
    a.section.file === b.section.file &&
    planOf(a).title === planOf(b).title &&
    a.ports.length === b.ports.length &&
    a.ports.every(({ stop }, index) => stop === b.ports[index]?.stop)
  );
}

const isSameEdge = (a: FlowEdge, b: FlowEdge | undefined): boolean =>
  a.target === b?.target &&
  a.kind === b.kind &&
  a.returns === b.returns &&
  a.port.node === b.port.node &&
  a.port.id === b.port.id;

/** Whether two flows have one structure, as they do while only lines are written. */
export function sameShape(a: FlowGraph, b: FlowGraph): boolean {
  if (a === b) return true;
  if (a.nodes.size !== b.nodes.size || a.edges.length !== b.edges.length) return false;
  if (String([...a.chapters]) !== String([...b.chapters])) return false;
  const others = b.nodes.values();
  for (const node of a.nodes.values()) if (!isSameNode(node, others.next().value)) return false;
  return a.edges.every((edge, index) => isSameEdge(edge, b.edges[index]));
}
