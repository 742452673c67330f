import type { Color, Marks, Note, Point } from "../document.ts";
import type { FlowGraph, FlowNode } from "../flow/types.ts";
import { withoutTags } from "../text/plain-text.ts";
import { CARD, ENTRY_Y, listsPorts, NOTE, portY, sizeOf, stopOf, summaryOf } from "./cards.ts";
import { arrowPath, drawnEdges, EDGE_STYLES, edgePath, isStub, stubOf } from "./edge-path.ts";
import { boundsOf, grown, type Rectangle } from "./geometry.ts";
import { chapterOf, frameAround } from "./layout.ts";

const TINTS: Readonly<Record<Color, string>> = {
  red: "#fbdcd9",
  orange: "#fde6cc",
  yellow: "#fbf0bd",
  green: "#d8efd8",
  blue: "#dce7fc",
  purple: "#eadffb",
};

const FILLS: Readonly<Record<FlowNode["kind"], string>> = {
  label: "#ffffff",
  passage: "#fafaf8",
  menu: "#e6eefd",
  branch: "#fdf3e2",
  screen: "#e1f1ee",
  missing: "#fce9e7",
  computed: "#f1e9fc",
  engine: "#f1f0ec",
};

const REMARKS: Partial<Record<FlowNode["kind"], string>> = {
  missing: "Missing: ",
  computed: "Computed: ",
  screen: "Screen ",
};

const BOLD = ' font-weight="600" fill="#1d232b"';

/** Cuts text into pieces of about `room` pixels each. */
function wrapped(content: string, room: number): string[] {
  const lines = [""];
  let used = 0;
  for (const character of content.toWellFormed().replace(/[\p{Cc}\ufffe\uffff]/gu, " ")) {
    used += character > "\u2e7f" ? 13 : 6.8;
    if (used > room) {
      lines.push("");
      used = 0;
    }
    lines[lines.length - 1] += character;
  }
  return lines;
}

function text(content: string, x: number, y: number, room: number, attributes = ""): string {
  const [first = "", more] = wrapped(content, room);
  const shown = (first + (more ? "…" : "")).replace(/[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return `<text x="${x}" y="${y + 4}"${attributes}>${shown}</text>`;
}

function box({ x, y, width, height }: Rectangle, fill: string, stroke = "#b9b7af"): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="10" fill="${fill}" stroke="${stroke}"/>`;
}

function card(flow: FlowGraph, node: FlowNode, { x, y }: Point, marks: Marks | undefined): string {
  const { width, height } = sizeOf(node);
  const { title, lines, words } = summaryOf(node);
  const rows = listsPorts(node)
    ? node.ports.map((port) =>
        text(withoutTags(port.caption), 12, portY(node, port.id), width - 30),
      )
    : lines
        .slice(0, node.kind === "label" ? CARD.lines : 2)
        .map((line, at) =>
          text(line.who ? `${line.who}: ${line.text}` : line.text, 12, 46 + at * 19, width - 30),
        );
  const footer = [
    words > 0 ? `${words} words` : "",
    ...(marks?.tags ?? []).map((tag) => `#${tag}`),
  ].join(" ");
  const stops = node.ports.flatMap((port) => {
    const stop = stopOf(flow, port);
    return stop
      ? text(stop, width + 6, portY(node, port.id), 60, stop === "End" ? ' fill="#b92a2a"' : "")
      : [];
  });
  return [
    `<g transform="translate(${x},${y})">`,
    box({ x: 0, y: 0, width, height }, (marks?.color && TINTS[marks.color]) || FILLS[node.kind]),
    text((REMARKS[node.kind] ?? "") + title, 12, ENTRY_Y, width - 40, BOLD),
    ...rows,
    node.kind === "label" ? text(footer, 12, height - 16, width, ' font-size="11"') : "",
    ...stops,
    "</g>",
  ].join("");
}

function edgesOf(flow: FlowGraph, node: FlowNode, at: (id: string) => Point): string[] {
  return drawnEdges(flow, node.id).map(({ edge: { port, target, kind, returns, label }, rank }) => {
    const from = { x: at(node.id).x + sizeOf(node).width, y: at(node.id).y + portY(node, port.id) };
    const to = { x: at(target).x, y: at(target).y + ENTRY_Y };
    const stub = isStub(from, to, returns) ? stubOf(from, rank) : null;
    const { color, dashes } = EDGE_STYLES[kind];
    const name = label ?? flow.nodes.get(target)?.title ?? "";
    return [
      `<path d="${stub?.path ?? edgePath(from, to)}" fill="none" stroke="${color}" stroke-dasharray="${dashes || "none"}"/>`,
      `<path d="${arrowPath(stub?.tip ?? to)}" fill="${color}"/>`,
      stub ? text(name, stub.caption.x, stub.caption.y, 200, ' font-size="10"') : "",
    ].join("");
  });
}

function note({ x, y, text: content, color = "yellow" }: Note): string {
  const lines = content.split("\n").flatMap((line) => wrapped(line, NOTE.width - 30));
  const rows = lines
    .slice(0, 6)
    .map((line, at) => text(line, x + 12, y + 18 + at * 18, NOTE.width));
  return box({ x, y, ...NOTE }, TINTS[color] ?? TINTS.yellow, "none") + rows.join("");
}

function legend({ x, y }: Point): string[] {
  return Object.values(EDGE_STYLES).map(({ name, color, dashes }, index) => {
    const left = x + index * 140;
    const line = `<path d="M${left},${y} h36" stroke="${color}" stroke-dasharray="${dashes || "none"}"/>`;
    return line + text(name, left + 42, y, 100);
  });
}

export interface MapDecor {
  readonly marks?: ReadonlyMap<string, Marks>;
  readonly notes?: readonly Note[];
}

export function mapAsSvg(
  flow: FlowGraph,
  places: ReadonlyMap<string, Point>,
  decor: MapDecor = {},
): string {
  const { marks, notes = [] } = decor;
  const at = (id: string): Point => places.get(id) ?? { x: 0, y: 0 };
  const nodes = [...flow.nodes.values()];
  const chapters = new Map<string, Rectangle[]>();
  for (const node of nodes) {
    const cards = chapters.get(chapterOf(flow, node)) ?? [];
    chapters.set(chapterOf(flow, node), cards);
    cards.push({ ...at(node.id), ...sizeOf(node) });
  }
  const frames = [...chapters].map(([file, cards]) => ({ file, ...frameAround(cards) }));
  const page = grown(boundsOf([...frames, ...notes.map(({ x, y }) => ({ x, y, ...NOTE }))]), 48);
  const { x, y, height } = page;
  const width = Math.max(page.width, 940);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${x} ${y} ${width} ${height}" width="${width}" height="${height}" font-family="sans-serif" font-size="13" fill="#4d545e">`,
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="#f5f4f0"/>`,
    ...frames.map(
      (frame) =>
        box(frame, "#edebe5", "#dcdad3") +
        text(frame.file, frame.x + 16, frame.y + 22, frame.width, BOLD),
    ),
    '<g stroke-width="1.6">',
    ...nodes.flatMap((node) => edgesOf(flow, node, at)),
    ...legend({ x: x + 48, y: y + height - 24 }),
    "</g>",
    ...nodes.map((node) => card(flow, node, at(node.id), marks?.get(node.id))),
    ...notes.map(note),
    "</svg>\n",
  ].join("\n");
}
