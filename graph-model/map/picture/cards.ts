import type { Point } from "../../document.ts";
import type { Board, Card, GroupFrame, PlacedNote, Wire } from "../board.ts";
import {
  CHIP_PADDING,
  chipsFor,
  headingOf,
  NAME_LINE,
  NAME_PADDING,
  nameOnCard,
} from "../card-text.ts";
import {
  CARD,
  captionOf,
  detailsOf,
  ENTRY_Y,
  KIND_TONES,
  listsPorts,
  portY,
  summaryOf,
} from "../cards.ts";
import { arrowPath, EDGE_STYLES, edgePath, stubTip } from "../edge-path.ts";
import { sizeInWords } from "../overview/captions.ts";
import { cutToWidth, widthOfText, wrapText } from "../short-names.ts";
import { box, filled, type Ink, line, type Shape, words } from "./shapes.ts";
import { type Coloring, toneOfGroup } from "./tones.ts";

export const BODY_TEXT = 13;
const PADDING = 12;

export interface CardLook extends Coloring {
  /** The size of a card's name if that is all it shows. Null for whole cards. */
  readonly nameSize: number | null;
  readonly speakerName: (who: string) => string;
  /** What a lens says of a card. */
  readonly remarkOf: (id: string) => string | undefined;
}

function tag(text: string, at: Point, ink: Ink, fill: Ink): Shape[] {
  const width = widthOfText(text, BODY_TEXT) + 2 * CHIP_PADDING;
  return [
    box({ x: at.x, y: at.y - 9, width, height: 18 }, fill, 9, { stroke: ink }),
    words(text, { x: at.x + CHIP_PADDING, y: at.y }, BODY_TEXT, "text"),
  ];
}

function nameAlone(card: Card, board: Board, size: number): Shape[] {
  const { lines, ends } = nameOnCard(card, board.cards, size);
  const all = ends ? [...lines, "End"] : lines;
  return all.map((text, index) => {
    const y = card.y + card.height / 2 + (index - (all.length - 1) / 2) * size * NAME_LINE;
    const ink = index < lines.length ? "text" : "red";
    return words(text, { x: card.x + NAME_PADDING, y }, size, ink, card.node.name !== null);
  });
}

function contents(card: Card, board: Board, look: CardLook): Shape[] {
  const { node, x, y, width, height, stops, marks } = card;
  const row = (text: string, top: number, ink: Ink, stop?: string | null): Shape[] => {
    const stopWidth = stop ? widthOfText(stop, BODY_TEXT) + 6 : 0;
    const room = width - 2 * PADDING - stopWidth;
    const right = { x: x + width - stopWidth - 4, y: y + top };
    return [
      words(cutToWidth(text, room, BODY_TEXT), { x: x + PADDING, y: y + top }, BODY_TEXT, ink),
      ...(stop ? [words(stop, right, BODY_TEXT, stop === "End" ? "red" : "text-muted", true)] : []),
    ];
  };
  const stop = listsPorts(node) ? null : stops[0];
  const heading = headingOf(card, board.cards, width - 2 * PADDING - (stop ? 52 : 0), BODY_TEXT);
  const { lines, words: count } = summaryOf(node);
  const rows = listsPorts(node)
    ? node.ports.flatMap((port, index) => {
        const { condition, effects } = detailsOf(port);
        const top = portY(node, port.id);
        const detail = [condition, effects].filter(Boolean).join(" · ");
        return [
          ...row(captionOf(port), top, "text", stops[index]),
          ...(detail ? row(detail, top + 16, condition ? "orange" : "green") : []),
        ];
      })
    : lines.slice(0, node.kind === "label" ? CARD.lines : 2).flatMap(({ who, text }, index) => {
        const name = who ? look.speakerName(who) : "";
        return row(name ? `${name}: ${text}` : text, 47 + index * 19, "text-muted");
      });
  const foot = [count > 0 ? `${count} words` : "", ...(marks?.tags ?? []).map((one) => `#${one}`)];
  return [
    words(heading, { x: x + PADDING, y: y + ENTRY_Y }, BODY_TEXT, "text", true),
    ...(stop ? row("", ENTRY_Y, "text", stop) : []),
    ...rows,
    ...(node.kind === "label" ? row(foot.join(" ").trim(), height - 21, "text-muted") : []),
  ];
}

function chips({ id, x, y, height }: Card, board: Board): Shape[] {
  let left = x + 4;
  return chipsFor(board.chips.get(id) ?? [], BODY_TEXT).flatMap(({ text, wire }) => {
    const at = { x: left, y: y + height + 3 };
    left += widthOfText(text, BODY_TEXT) + 2 * CHIP_PADDING + 3;
    return tag(text, at, EDGE_STYLES[wire.edge.kind].color, "surface");
  });
}

export function cardShapes(card: Card, board: Board, look: CardLook): Shape[] {
  const tone = look.toneOf(card.id) ?? (look.isLens ? undefined : KIND_TONES[card.node.kind]);
  const outline = box(card, tone ? `${tone}-soft` : "surface", 10, {
    stroke: tone ?? "port",
    width: look.nameSize ? 2 : 1,
    dashes: card.node.unreachable ? "4 3" : undefined,
  });
  if (look.nameSize) return [outline, ...nameAlone(card, board, look.nameSize)];
  const remark = look.remarkOf(card.id);
  return [
    outline,
    ...contents(card, board, look),
    ...chips(card, board),
    ...(remark ? tag(remark, { x: card.x + 4, y: card.y - 3 }, tone ?? "port", "surface") : []),
  ];
}

export function wireShapes(wire: Wire, board: Board, width: number): Shape[] {
  const { from, to, stub, edge } = wire;
  const { color, dashes } = EDGE_STYLES[edge.kind];
  if (stub && edge.returns) return [];
  const tip = stub ? stubTip(from) : to;
  const path = stub ? `M${from.x},${from.y}H${tip.x}` : edgePath(from, to, board.lanes.of(wire));
  return [line(path, { stroke: color, width, dashes }), filled(arrowPath(tip), color)];
}

export const frameShape = (frame: GroupFrame): Shape =>
  box(
    frame,
    frame.collapsed ? "surface" : frame.group.color ? `${frame.group.color}-soft` : "frame",
    16,
    {
      stroke: frame.collapsed ? toneOfGroup(frame.group) : "border-strong",
    },
  );

/** On a plate, and drawn after the edges, so that none runs through it. */
export function frameName(frame: GroupFrame, size: number): Shape[] {
  const { x, y, width, group, collapsed } = frame;
  const name = cutToWidth(group.name, width - 40, size);
  const plate = { x: x + 12, y: y + 8, width: widthOfText(name, size) + 16, height: size * 1.4 };
  const at = { x: x + 20, y: plate.y + plate.height / 2 };
  return [
    box(plate, frameShape(frame).fill as Ink, 6),
    words(name, at, size, toneOfGroup(group), true),
    ...(collapsed
      ? [words(sizeInWords(group), { ...at, y: at.y + size * 1.4 }, size, "text-muted")]
      : []),
  ];
}

export function noteShapes(placed: PlacedNote, size: number): Shape[] {
  const { x, y, width, height, note } = placed;
  const lines = note.text.split("\n").flatMap((text) => wrapText(text, width - 20, size));
  const step = size * 1.35;
  return [
    box(placed, `${note.color ?? "yellow"}-soft`, 6),
    ...lines
      .slice(0, Math.floor((height - 16) / step))
      .map((text, at) => words(text, { x: x + 10, y: y + 8 + (at + 0.5) * step }, size, "text")),
  ];
}
