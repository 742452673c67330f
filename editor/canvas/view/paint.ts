import {
  COLORS,
  EDGE_STYLES,
  edgePath,
  groupBy,
  listsPorts,
  overlaps,
  portY,
  summaryOf,
  withoutTags,
} from "../../../graph-model/index.ts";
import { edgeId, type Overlay } from "../../workspace/index.ts";
import type { Board, Card, MapItem, Wire } from "../board/board.ts";
import { KIND_TONES } from "../cards/kinds.ts";
import { chapterCaption } from "./chapter-caption.ts";
import { paintBoxes } from "./paint-boxes.ts";
import type { Region } from "./region.ts";
import { crosses } from "./shown.ts";

const TOKENS = [
  ...[
    "bg",
    "surface",
    "surface-raised",
    "border",
    "border-strong",
    "text",
    "text-muted",
    "frame",
    "danger",
    "warning",
    "success",
  ],
  ...[...COLORS, "accent"].flatMap((name) => [name, `${name}-soft`]),
];

/**
 * Turns the name of a design token into a colour that a canvas can use. Anything else is a colour
 * already.
 */
export type ResolveColor = (name: string) => string;

export function readThemeColors(within: HTMLElement): ResolveColor {
  const probes = TOKENS.map((name) => {
    const probe = within.appendChild(document.createElement("span"));
    probe.style.color = `var(--${name})`;
    return probe;
  });
  const colors = new Map(
    probes.map((probe, index) => [TOKENS[index], getComputedStyle(probe).color]),
  );
  for (const probe of probes) probe.remove();
  return (name) => colors.get(name === "neutral" ? "text-muted" : name) ?? name;
}

export interface Scene {
  readonly board: Board;
  readonly resolveColor: ResolveColor;
  readonly selected: readonly string[];
  readonly overlays: readonly Overlay[];
}

type Context2D = CanvasRenderingContext2D;

/** The least zoom at which each kind of detail is worth its time. */
const DETAIL = { wires: 0.035, outlines: 0.08, curves: 0.12, titles: 0.16, lines: 0.42 };
const FEW_WIRES = 1500;

const lettersIn = (room: number, size: number, text: string): number =>
  Math.floor(room / (size * (/[\u2e80-\uffff]/.test(text) ? 1 : 0.56)));

function write(
  context: Context2D,
  text: string,
  x: number,
  y: number,
  room: number,
  size: number,
): void {
  const most = lettersIn(room, size, text);
  if (most > 2)
    context.fillText(text.length > most ? `${text.slice(0, most - 1)}…` : text, x, y, room);
}

/**
 * Fills a card with its name, broken after underscores. The end of a name is what tells it from its
 * neighbours.
 */
function writeName(
  context: Context2D,
  name: string,
  { x, y, width, height }: MapItem,
  size: number,
): void {
  const most = lettersIn(width - 24, size, name);
  const lines: string[] = [];
  for (const word of name.split(/(?<=_)/)) {
    if (lines.length > 0 && `${lines.at(-1)}${word}`.length <= most)
      lines[lines.length - 1] += word;
    else lines.push(word);
  }
  const shown = lines.slice(-Math.max(1, Math.floor(height / size)));
  for (const [index, line] of shown.entries()) {
    write(
      context,
      line,
      x + 12,
      y + height / 2 + (index - (shown.length - 1) / 2) * size,
      width - 24,
      size,
    );
  }
}

function paintWires(
  context: Context2D,
  { board, resolveColor, overlays }: Scene,
  region: Region,
): void {
  const marked = overlays.flatMap(({ edges }) => (edges?.size ? [edges] : []));
  const curved = region.zoom >= DETAIL.curves || board.wires.length < FEW_WIRES;
  const toneOf = ({ edge }: Wire): string | undefined =>
    marked.findLast((edges) => edges.has(edgeId(edge)))?.get(edgeId(edge));
  const seen = board.wires.filter((wire) => !wire.stub && crosses(wire, region));
  for (const wires of groupBy(seen, (wire) => toneOf(wire) ?? wire.edge.kind).values()) {
    const first = wires[0] as Wire;
    const tone = toneOf(first);
    const path = new Path2D(
      curved ? wires.map(({ from, to }) => edgePath(from, to)).join("") : undefined,
    );
    for (const { from, to } of curved ? [] : wires) {
      if (!tone && to.x <= from.x) continue;
      path.moveTo(from.x, from.y);
      path.lineTo(to.x, to.y);
    }
    context.strokeStyle = tone ? resolveColor(tone) : EDGE_STYLES[first.edge.kind].color;
    // A line one pixel wide takes the rasteriser's fast path.
    context.lineWidth = (tone ? 2.5 : 0.8) / region.zoom / devicePixelRatio;
    context.stroke(path);
  }
}

function fillOf({ node, marks }: Card, solid: boolean): string {
  if (solid) return marks?.color ?? (node.kind === "missing" ? "red" : "border-strong");
  const tone = marks?.color ?? KIND_TONES[node.kind];
  return tone ? `${tone}-soft` : "surface";
}

function paintText(
  context: Context2D,
  cards: readonly Card[],
  resolveColor: ResolveColor,
  zoom: number,
): void {
  const size = zoom >= DETAIL.lines ? 15 : Math.min(42, 10 / zoom);
  context.font = `600 ${size}px "Inter Variable", sans-serif`;
  context.fillStyle = resolveColor("text");
  for (const card of cards) {
    const { node, x, y, width } = card;
    if (zoom >= DETAIL.lines)
      write(context, summaryOf(node).title, x + 12, y + 18, width - 24, size);
    else if (node.name) writeName(context, node.name, card, size);
  }
  context.font = '13px "Inter Variable", sans-serif';
  context.fillStyle = resolveColor("text-muted");
  for (const { node, x, y, width } of zoom >= DETAIL.lines ? cards : []) {
    const rows = listsPorts(node)
      ? node.ports.map((port) => ({ text: withoutTags(port.caption), top: portY(node, port.id) }))
      : summaryOf(node)
          .lines.slice(0, 2)
          .map(({ text }, index) => ({ text, top: 48 + index * 19 }));
    for (const { text, top } of rows) write(context, text, x + 12, y + top, width - 24, 13);
  }
}

function paintMarks(
  context: Context2D,
  { board, resolveColor, selected, overlays }: Scene,
  region: Region,
): void {
  const mark = (item: MapItem | undefined, color: string): void => {
    if (item && overlaps(item, region))
      paintBoxes(context, region, [item], resolveColor(color), Math.round(2 * devicePixelRatio));
  };
  for (const { nodes } of overlays) {
    for (const [id, { ring, badge }] of nodes ?? []) {
      const color = ring ?? badge?.color ?? (badge?.tone === "danger" ? "danger" : null);
      if (color) mark(board.cards.get(id), color);
    }
  }
  for (const id of selected) mark(board.cards.get(id) ?? board.notes.get(id), "accent");
}

function paintChapterNames(
  context: Context2D,
  { board, resolveColor }: Scene,
  region: Region,
): void {
  const size = 12 / region.zoom;
  context.font = `600 ${size}px "Inter Variable", sans-serif`;
  context.fillStyle = resolveColor("text");
  for (const chapter of board.chapters.values()) {
    if (!overlaps(chapter, region) || chapter.width * region.zoom < 48) continue;
    const caption = chapterCaption(chapter.file, lettersIn(chapter.width, size, chapter.file));
    write(
      context,
      caption,
      chapter.x + size / 3,
      chapter.y + Math.min(28, 72 - size * 0.7),
      chapter.width,
      size,
    );
  }
}

/**
 * Draws a region of the map over a whole canvas. The further the zoom, the less is drawn of each
 * card.
 */
export function paint(
  canvas: HTMLCanvasElement,
  scene: Scene,
  region: Region,
  { plain = false } = {},
): void {
  const { board, resolveColor } = scene;
  const { zoom } = region;
  const context = canvas.getContext("2d", { alpha: false });
  if (!context) return;
  const scale = zoom * devicePixelRatio;
  const width = Math.round(region.width * scale);
  const height = Math.round(region.height * scale);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.setTransform(scale, 0, 0, scale, -region.x * scale, -region.y * scale);
  context.textBaseline = "middle";
  const fill = <Kind extends MapItem>(
    items: Iterable<Kind>,
    colorOf: (item: Kind) => string,
  ): void => {
    for (const [color, alike] of groupBy(items, colorOf))
      paintBoxes(context, region, alike, resolveColor(color));
  };
  fill([{ id: "", ...region }], () => (plain ? "surface-raised" : "bg"));
  fill(board.chapters.values(), ({ collapsed }) => (collapsed ? "border-strong" : "frame"));
  if (!plain && (zoom >= DETAIL.wires || board.wires.length < FEW_WIRES))
    paintWires(context, scene, region);

  const solid = plain || zoom < DETAIL.outlines;
  const cards: Card[] = [];
  for (const card of board.cards.values()) if (overlaps(card, region)) cards.push(card);
  if (!solid) paintBoxes(context, region, cards, resolveColor("border-strong"), 1);
  paintMarks(context, scene, region);
  fill(cards, (card) => fillOf(card, solid));
  fill(board.notes.values(), ({ note }) => `${note.color ?? "yellow"}${solid ? "" : "-soft"}`);
  if (plain) return;
  if (zoom >= DETAIL.titles) paintText(context, cards, resolveColor, zoom);
  paintChapterNames(context, scene, region);
}
