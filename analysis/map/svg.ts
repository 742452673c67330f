import { type FlowGraph, type FlowNode, type Point, withoutTags } from "../../graph-model/index.ts";
import { CARD, ENTRY_Y, listsPorts, portY, sizeOf, summaryOf } from "./cards.ts";
import { EDGE_STYLES, edgePath } from "./edge-path.ts";
import { boundsOf } from "./layout.ts";

const FILLS: Readonly<Record<FlowNode["kind"], string>> = {
  label: "#ffffff",
  passage: "#f7f8fa",
  menu: "#eef2fd",
  branch: "#fdf5e6",
  screen: "#e8f7f4",
  missing: "#fdeceb",
  computed: "#f4eefb",
  engine: "#f1f2f4",
};

const MARGIN = 64;

function text(content: string, x: number, y: number, room: number, attributes = ""): string {
  let used = 0;
  const characters = [...content.toWellFormed().replace(/[\p{Cc}\ufffe\uffff]/gu, " ")];
  const fitting = characters.filter((character) => {
    used += character > "\u2e7f" ? 13 : 6.8;
    return used <= room;
  });
  const shown = fitting.join("") + (fitting.length < characters.length ? "…" : "");
  return `<text x="${x}" y="${y + 4}"${attributes}>${shown.replace(/[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</text>`;
}

function card(flow: FlowGraph, node: FlowNode, { x, y }: Point): string {
  const { width, height } = sizeOf(node);
  const { title, lines } = summaryOf(node);
  const rows = listsPorts(node)
    ? node.ports.map((port) => text(withoutTags(port.caption), 12, portY(node, port.id), width - 30))
    : lines
        .slice(0, node.kind === "label" ? CARD.lines : 2)
        .map((line, at) => text(line.who ? `${line.who}: ${line.text}` : line.text, 12, 48 + at * 20, width - 30));
  const endings = node.ports
    .filter((port) => flow.endings.has(port))
    .map((port) => `<rect x="${width - 5}" y="${portY(node, port.id) - 5}" width="10" height="10" fill="#c2413b"/>`);
  return [
    `<g transform="translate(${x},${y})">`,
    `<rect width="${width}" height="${height}" rx="10" fill="${FILLS[node.kind]}" stroke="#c3c9d4"/>`,
    text(title, 12, ENTRY_Y, width - 40, ' font-weight="600" fill="#1c2230"'),
    ...rows,
    ...endings,
    "</g>",
  ].join("");
}

export function mapAsSvg(flow: FlowGraph, places: ReadonlyMap<string, Point>): string {
  const at = (id: string): Point => places.get(id) ?? { x: 0, y: 0 };
  const nodes = [...flow.nodes.values()];
  const bounds = boundsOf(nodes.map((node) => ({ ...at(node.id), ...sizeOf(node) })));
  const [x, y, width, height] = [
    bounds.x - MARGIN,
    bounds.y - MARGIN,
    bounds.width + 2 * MARGIN,
    bounds.height + 2 * MARGIN,
  ];
  const edges = nodes.flatMap((node) =>
    (flow.outgoing.get(node.id) ?? []).map(({ port, target, kind }) => {
      const from = { x: at(node.id).x + sizeOf(node).width, y: at(node.id).y + portY(node, port.id) };
      const { color, dashes } = EDGE_STYLES[kind];
      const path = edgePath(from, { x: at(target).x, y: at(target).y + ENTRY_Y });
      return `<path d="${path}" stroke="${color}" stroke-dasharray="${dashes || "none"}"/>`;
    }),
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${x} ${y} ${width} ${height}" width="${width}" height="${height}" font-family="sans-serif" font-size="13" fill="#4a5365">`,
    '<marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto"><path d="M0,0 L8,4 L0,8z" fill="#6b7487"/></marker>',
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="#fbfbfc"/>`,
    '<g fill="none" stroke-width="1.6" marker-end="url(#arrow)">',
    ...edges,
    "</g>",
    ...nodes.map((node) => card(flow, node, at(node.id))),
    "</svg>\n",
  ].join("\n");
}
