import type { SourceLocation } from "../../engine-runtime/index.ts";
import { type FlowNode, UserError } from "../../graph-model/index.ts";
import type { ProjectSession } from "../session/index.ts";
import { useView } from "../workspace/index.ts";

export const canPlay = ({ kind }: FlowNode): boolean =>
  !["missing", "computed", "engine"].includes(kind);

/** Where playing a node begins. */
export function locationOfNode(node: FlowNode, session: ProjectSession): SourceLocation {
  // A screen is played from where the story calls it.
  const site =
    node.kind === "screen" ? session.live.flow.incoming.get(node.id)?.[0]?.site : undefined;
  const line =
    site?.line ??
    (node.statement ?? node.ports[0]?.lines[0] ?? node.ports[0]?.exit)?.span.line ??
    0;
  return { section: (site ?? node).section.id, line };
}

/** The node that is selected or open, or else `start`. */
export function selectedNode(session: ProjectSession): FlowNode {
  const { selected, openId } = useView.getState();
  const { nodes, labels } = session.live.flow;
  const node =
    [...selected, openId]
      .map((id) => nodes.get(id ?? ""))
      .find((found) => found && canPlay(found)) ?? labels.get("start");
  if (!node) throw new UserError("Select a label to play. This story has none named start.");
  return node;
}
