import { EDGE_STYLES, edgePath, listsPorts, overlaps, portY, summaryOf } from "../../../analysis/index.ts";
import { COLORS, withoutTags } from "../../../graph-model/index.ts";
import { edgeId, type Overlay } from "../../workspace/index.ts";
import type { Board, Card, Piece } from "../board/board.ts";
import { KIND_TONES } from "../cards/kinds.ts";
import type { Region } from "./camera.ts";
import { crosses } from "./shown.ts";

const TOKENS = [
  ...["surface", "border", "border-strong", "text", "text-muted", "frame", "danger", "warning", "success"],
  ...[...COLORS, "accent"].flatMap((name) => [name, `${name}-soft`]),
];

/** Turns the name of a design token into a colour that a canvas can use. Anything else is a colour already. */
export type Ink = (name: string) => string;

export function readInk(within: HTMLElement): Ink {
  const probes = TOKENS.map((name) => {
    const probe = within.appendChild(document.createElement("span"));
    probe.style.color = `var(--${name})`;
    return probe;
  });
  const colors = new Map(probes.map((probe, index) => [TOKENS[index], getComputedStyle(probe).color]));
  for (const probe of probes) probe.remove();
  return (name) => colors.get(name === "neutral" ? "text-muted" : name) ?? name;
}

export interface Scene {
  readonly board: Board;
  readonly ink: Ink;
  readonly selected: readonly string[];
  readonly overlays: readonly Overlay[];
}

type Pen = CanvasRenderingContext2D;

/** The least zoom at which each kind of detail is worth its time. */
const DETAIL = { wires: 0.035, outlines: 0.08, curves: 0.12, titles: 0.16, lines: 0.42 };
const FEW_WIRES = 1500;

const lettersIn = (room: number, size: number, text: string): number =>
  Math.floor(room / (size * (/[\u2e80-\uffff]/.test(text) ? 1 : 0.56)));

function write(pen: Pen, text: string, x: number, y: number, room: number, size: number): void {
  const most = lettersIn(room, size, text);
  if (most > 2) pen.fillText(text.length > most ? `${text.slice(0, most - 1)}…` : text, x, y, room);
}

/** Fills a card with its name, broken after underscores. The end of a name is what tells it from its neighbours. */
function writeName(pen: Pen, name: string, { x, y, width, height }: Piece, size: number): void {
  const most = lettersIn(width - 24, size, name);
  const lines: string[] = [];
  for (const word of name.split(/(?<=_)/)) {
    if (lines.length > 0 && `${lines.at(-1)}${word}`.length <= most) lines[lines.length - 1] += word;
    else lines.push(word);
  }
  const shown = lines.slice(-Math.max(1, Math.floor(height / size)));
  for (const [index, line] of shown.entries()) {
    write(pen, line, x + 12, y + height / 2 + (index - (shown.length - 1) / 2) * size, width - 24, size);
  }
}

function paintWires(pen: Pen, { board, ink, overlays }: Scene, region: Region): void {
  const marked = overlays.flatMap(({ edges }) => (edges?.size ? [edges] : []));
  for (const wire of board.wires) {
    if (wire.stub || !crosses(wire, region)) continue;
    const { from, to, edge } = wire;
    const tone = marked.findLast((edges) => edges.has(edgeId(edge)))?.get(edgeId(edge));
    pen.strokeStyle = tone ? ink(tone) : EDGE_STYLES[edge.kind].color;
    // A line one pixel wide takes the rasteriser's fast path.
    pen.lineWidth = (tone ? 2.5 : 0.8) / region.zoom / devicePixelRatio;
    if (region.zoom >= DETAIL.curves || board.wires.length < FEW_WIRES) pen.stroke(new Path2D(edgePath(from, to)));
    else if (tone || to.x > from.x) {
      pen.beginPath();
      pen.moveTo(from.x, from.y);
      pen.lineTo(to.x, to.y);
      pen.stroke();
    }
  }
}

function fillOf({ node, marks }: Card, ink: Ink, solid: boolean): string {
  const tone = marks?.color ?? KIND_TONES[node.kind];
  if (solid) return ink(marks?.color ?? (node.kind === "missing" ? "red" : "border-strong"));
  return ink(tone ? `${tone}-soft` : "surface");
}

function paintText(pen: Pen, cards: readonly Card[], ink: Ink, zoom: number): void {
  const size = zoom >= DETAIL.lines ? 15 : Math.min(42, 10 / zoom);
  pen.font = `600 ${size}px "Inter Variable", sans-serif`;
  pen.fillStyle = ink("text");
  for (const card of cards) {
    const { node, x, y, width } = card;
    if (zoom >= DETAIL.lines) write(pen, summaryOf(node).title, x + 12, y + 18, width - 24, size);
    else if (node.name) writeName(pen, node.name, card, size);
  }
  pen.font = '13px "Inter Variable", sans-serif';
  pen.fillStyle = ink("text-muted");
  for (const { node, x, y, width } of zoom >= DETAIL.lines ? cards : []) {
    const rows = listsPorts(node)
      ? node.ports.map((port) => ({ text: withoutTags(port.caption), top: portY(node, port.id) }))
      : summaryOf(node)
          .lines.slice(0, 2)
          .map(({ text }, index) => ({ text, top: 48 + index * 19 }));
    for (const { text, top } of rows) write(pen, text, x + 12, y + top, width - 24, 13);
  }
}

function paintMarks(pen: Pen, { board, ink, selected, overlays }: Scene, region: Region): void {
  const mark = (piece: Piece | undefined, color: string): void => {
    if (!piece || !overlaps(piece, region)) return;
    const edge = 2 / region.zoom;
    pen.fillStyle = ink(color);
    pen.fillRect(piece.x - edge, piece.y - edge, piece.width + 2 * edge, piece.height + 2 * edge);
  };
  for (const { nodes } of overlays) {
    for (const [id, { ring, badge }] of nodes ?? []) {
      const color = ring ?? badge?.color ?? (badge?.tone === "danger" ? "danger" : null);
      if (color) mark(board.cards.get(id), color);
    }
  }
  for (const id of selected) mark(board.cards.get(id) ?? board.notes.get(id), "accent");
}

function paintChapterNames(pen: Pen, { board, ink }: Scene, region: Region): void {
  const size = 12 / region.zoom;
  pen.font = `600 ${size}px "Inter Variable", sans-serif`;
  pen.fillStyle = ink("text");
  for (const chapter of board.chapters.values()) {
    if (!overlaps(chapter, region) || chapter.width * region.zoom < 48) continue;
    write(pen, chapter.file, chapter.x + size / 3, chapter.y + Math.min(28, 72 - size * 0.7), chapter.width, size);
  }
}

/** Draws a region of the map over a whole canvas. The further the zoom, the less is drawn of each card. */
export function paint(canvas: HTMLCanvasElement, scene: Scene, region: Region, { plain = false } = {}): void {
  const { board, ink } = scene;
  const { zoom } = region;
  const pen = canvas.getContext("2d");
  if (!pen) return;
  const scale = zoom * devicePixelRatio;
  [canvas.width, canvas.height] = [Math.ceil(region.width * scale), Math.ceil(region.height * scale)];
  pen.setTransform(scale, 0, 0, scale, -region.x * scale, -region.y * scale);
  pen.textBaseline = "middle";
  const fill = ({ x, y, width, height }: Piece, color: string): void => {
    pen.fillStyle = color;
    pen.fillRect(x, y, width, height);
  };
  for (const chapter of board.chapters.values()) fill(chapter, ink(chapter.collapsed ? "border-strong" : "frame"));
  if (!plain && (zoom >= DETAIL.wires || board.wires.length < FEW_WIRES)) paintWires(pen, scene, region);
  paintMarks(pen, scene, region);

  const solid = plain || zoom < DETAIL.outlines;
  const cards: Card[] = [];
  // Where many cards share a pixel, one of them is enough.
  const covered = new Uint8Array(zoom < 0.01 ? canvas.width * canvas.height : 0);
  pen.strokeStyle = ink("border-strong");
  pen.lineWidth = 1 / scale;
  let color = "";
  for (const card of board.cards.values()) {
    if (!overlaps(card, region)) continue;
    const pixel = Math.floor((card.y - region.y) * scale) * canvas.width + Math.floor((card.x - region.x) * scale);
    if (covered[pixel] && !card.marks) continue;
    covered[pixel] = 1;
    const wanted = fillOf(card, ink, solid);
    if (wanted !== color) pen.fillStyle = color = wanted;
    pen.fillRect(card.x, card.y, Math.max(card.width, 1 / scale), Math.max(card.height, 1 / scale));
    if (!solid) pen.strokeRect(card.x, card.y, card.width, card.height);
    cards.push(card);
  }
  for (const sticky of board.notes.values())
    fill(sticky, ink(`${sticky.note.color ?? "yellow"}${solid ? "" : "-soft"}`));
  if (plain) return;
  if (zoom >= DETAIL.titles) paintText(pen, cards, ink, zoom);
  paintChapterNames(pen, scene, region);
}
