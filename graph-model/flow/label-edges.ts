import { type Place, placeOf, type Story } from "../story.ts";
import type { EdgeKind, FlowGraph } from "./types.ts";

export interface LabelEdge extends Place {
  readonly from: string;
  readonly to: string;
  readonly kind: Exclude<EdgeKind, "next">;
  /** Present when it is written after a jump or return, where control never gets. */
  readonly unreachable?: true;
}

export interface ComputedEdge extends Omit<LabelEdge, "to"> {
  readonly expression: string;
}

export interface LabelGraph {
  readonly edges: LabelEdge[];
  readonly computed: ComputedEdge[];
  /** The labels in which a playthrough can end. */
  readonly endings: string[];
}

/**
 * The flow between labels alone: menus, branches and screens fold into the labels that lead to
 * them.
 */
export function labelGraph(story: Story, flow: FlowGraph): LabelGraph {
  const edges = new Map<string, LabelEdge>();
  const computed = new Map<string, ComputedEdge>();
  const endings = new Set<string>();
  for (const root of flow.nodes.values()) {
    const from = root.unreachable ? root.owner : root.name;
    if (from === null) continue;
    const parts = new Set([root]);
    for (const part of parts) {
      if (part.ports.some((port) => flow.endings.has(port))) endings.add(from);
      for (const edge of flow.outgoing.get(part.id) ?? []) {
        const { target, kind, site } = edge;
        const label = edge.override ?? edge.label;
        const node = flow.nodes.get(target);
        if (!node) continue;
        if (kind === "next" || node.kind === "screen") {
          parts.add(node);
          continue;
        }
        const { file, line } = placeOf(story, site.section, site.line);
        const rest = root.unreachable
          ? { kind, file, line, unreachable: true as const }
          : { kind, file, line };
        const key = `${from} ${label ?? node.title} ${kind} ${rest.file} ${rest.line}`;
        if (label === null)
          computed.set(key, computed.get(key) ?? { from, expression: node.title, ...rest });
        else edges.set(key, edges.get(key) ?? { from, to: label, ...rest });
      }
    }
  }
  return { edges: [...edges.values()], computed: [...computed.values()], endings: [...endings] };
}
