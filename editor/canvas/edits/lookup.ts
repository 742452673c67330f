import {
  type FlowEdge,
  type FlowNode,
  type Point,
  type Port,
  UserError,
} from "../../../graph-model/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import { edgeId, useView } from "../../workspace/index.ts";

// The board can be a moment behind, and a dialog can stay open while teammates write. So an edit
// holds on to ids, and looks up what they name only as it runs.

const GONE = "That part of the story has just changed. Try again.";

export interface PortRef {
  readonly node: string;
  readonly id: string;
}

export function nodeNow({ live }: ProjectSession, id: string): FlowNode {
  const node = live.flow.nodes.get(id);
  if (!node) throw new UserError(GONE);
  return node;
}

export function portNow(session: ProjectSession, { node, id }: PortRef): Port {
  const port = nodeNow(session, node).ports.find((candidate) => candidate.id === id);
  if (!port) throw new UserError(GONE);
  return port;
}

export function findEdge({ live }: ProjectSession, id: string): FlowEdge | undefined {
  return live.flow.edges.find((edge) => id.startsWith(edge.port.node) && edgeId(edge) === id);
}

export function edgeNow(session: ProjectSession, id: string): FlowEdge {
  const edge = findEdge(session, id);
  if (!edge) throw new UserError(GONE);
  return edge;
}

export function selectedNodes({ live }: ProjectSession): FlowNode[] {
  return useView.getState().selected.flatMap((id) => live.flow.nodes.get(id) ?? []);
}

export const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x), y: Math.round(y) });
