import type { FlowEdge, FlowGraph, FlowNode } from "../flow/types.ts";
import { withoutTags } from "../text/plain-text.ts";
import { summaryOf } from "./cards.ts";
import { EDGE_STYLES } from "./edge-path.ts";

function edgeCaption({ port, kind }: FlowEdge): string {
  const how = kind === "next" || kind === "jump" ? "" : `(${EDGE_STYLES[kind].name.toLowerCase()})`;
  return `${withoutTags(port.caption)} ${how}`.trim();
}

function titleOf(flow: FlowGraph, node: FlowNode): string {
  const ends = node.ports.some((port) => flow.endings.has(port));
  const remark = ends
    ? "ending"
    : ["missing", "computed", "screen"].includes(node.kind)
      ? node.kind
      : "";
  return summaryOf(node).title + (remark && ` (${remark})`);
}

/** Made-up ids keep a story's names out of the diagram's syntax. */
const idsOf = (flow: FlowGraph): Map<string, string> =>
  new Map([...flow.nodes.keys()].map((id, at) => [id, `n${at}`]));

export function mapAsDot(flow: FlowGraph): string {
  const ids = idsOf(flow);
  const quoted = (text: string): string =>
    `"${text
      .replace(/["\\]/g, "\\$&")
      .replaceAll("&", "&amp;")
      .replace(/\p{Cc}/gu, " ")}"`;
  const nodes = [...flow.nodes.values()].map((node) => {
    const shape = node.kind === "menu" ? "hexagon" : node.kind === "branch" ? "diamond" : "box";
    return `  ${ids.get(node.id)} [label=${quoted(titleOf(flow, node))}, shape=${shape}];`;
  });
  const edges = flow.edges.map((edge) => {
    const { color, dashes } = EDGE_STYLES[edge.kind];
    const look = `label=${quoted(edgeCaption(edge))}, color="${color}", style=${dashes ? "dashed" : "solid"}`;
    return `  ${ids.get(edge.port.node)} -> ${ids.get(edge.target)} [${look}];`;
  });
  return ["digraph story {", "  rankdir=LR;", ...nodes, ...edges, "}\n"].join("\n");
}

export function mapAsMermaid(flow: FlowGraph): string {
  const ids = idsOf(flow);
  const quoted = (text: string): string =>
    `"${text.replace(/[^\p{L}\p{M}\p{N} _.,!?'()-]/gu, (mark) => `#${mark.codePointAt(0)};`) || " "}"`;
  const nodes = [...flow.nodes.values()].map((node) => {
    const [open, close] =
      node.kind === "menu" ? ["{{", "}}"] : node.kind === "branch" ? "{}" : "[]";
    return `  ${ids.get(node.id)}${open}${quoted(titleOf(flow, node))}${close}`;
  });
  const edges = flow.edges.map((edge) => {
    const arrow = EDGE_STYLES[edge.kind].dashes ? "-.->" : "-->";
    const caption = edgeCaption(edge);
    return `  ${ids.get(edge.port.node)} ${arrow}${caption && `|${quoted(caption)}|`} ${ids.get(edge.target)}`;
  });
  return `${["flowchart LR", ...nodes, ...edges].join("\n")}\n`;
}
