import type { Point } from "../../document.ts";
import type { FlowGraph } from "../../flow/types.ts";
import { type Board, cardSetOf, wholeBoard } from "../board.ts";
import { EDGE_STYLES } from "../edge-path.ts";
import { boundsOf, grown, type Rectangle, type Size } from "../geometry.ts";
import { layOut } from "../layout-plan.ts";
import { type Level, levelAt, NAMES_ZOOM, textSizeAt } from "../levels.ts";
import { fitOverview } from "../overview/fit.ts";
import { overviewOf } from "../overview/overview.ts";
import { widthOfText } from "../short-names.ts";
import { structureOf } from "../structure/structure.ts";
import {
  BODY_TEXT,
  type CardLook,
  cardShapes,
  frameName,
  frameShape,
  noteShapes,
  wireShapes,
} from "./cards.ts";
import { box, type Ink, line, printShape, type Shape, words } from "./shapes.ts";
import { pinShapes, pinsOf, tileShapes, wayShapes } from "./tiles.ts";
import { type LegendEntry, legendOfRoles, WAY_STYLES } from "./tones.ts";

/** The map as someone sees it. */
export interface MapSight extends Partial<Omit<CardLook, "nameSize">> {
  readonly zoom: number;
  /** Of the pane that it is seen in, in pixels. */
  readonly pane: Size;
  readonly title?: string;
  /** The colours of the lens that is on. */
  readonly legend?: readonly LegendEntry[];
}

interface Drawing {
  readonly shapes: readonly Shape[];
  readonly area: Rectangle;
  /** Pixels for each of its units. */
  readonly scale: number;
  readonly lines: readonly { name: string; color: Ink; dashes: string }[];
  readonly colors: readonly LegendEntry[];
}

function drawGroups(
  flow: FlowGraph,
  board: Board,
  sight: MapSight,
  look: CardLook,
): Drawing | null {
  if (!board.root || levelAt(sight.zoom) !== "groups") return null;
  const { tiles, ways } = overviewOf(board.root, sight.zoom, sight.pane);
  const roles = new Set(tiles.map(({ frame }) => frame.group.role));
  return {
    shapes: [
      ...tiles.flatMap((tile) => tileShapes(tile, flow, look)),
      ...ways.flatMap(wayShapes),
      ...tiles.flatMap((tile) => pinsOf(tile, flow)).flatMap((pin) => pinShapes(pin, look)),
    ],
    area: grown(boundsOf(tiles), 10),
    scale: 1,
    lines: [...new Set(ways.map(({ kind }) => WAY_STYLES[kind]))],
    colors: legendOfRoles(roles),
  };
}

function drawCards(board: Board, zoom: number, look: CardLook): Drawing {
  const frames = [...board.frames.values()];
  const size = look.nameSize ?? BODY_TEXT;
  return {
    shapes: [
      ...frames.map(frameShape),
      ...board.wires.flatMap((wire) => wireShapes(wire, board, look.nameSize ? 3.2 : 1.6)),
      ...frames.flatMap((frame) => frameName(frame, Math.max(18, size))),
      ...[...board.cards.values()].flatMap((card) => cardShapes(card, board, look)),
      ...[...board.notes.values()].flatMap((note) => noteShapes(note, size)),
    ],
    area: grown(board.bounds, 48),
    scale: look.nameSize ? Math.max(zoom, NAMES_ZOOM) : 1,
    lines: [...new Set(board.wires.map(({ edge }) => EDGE_STYLES[edge.kind]))],
    colors: [],
  };
}

const MARGIN = 20;
const LEGEND = { text: 12, row: 22, sample: 30 };
const LEAST_WIDTH = 480;

/** In rows from a corner. It explains only what the picture has. */
function legendOf({ lines, colors }: Drawing, corner: Point, width: number) {
  const shapes: Shape[] = [];
  let { x, y } = corner;
  const add = (text: string, sample: (at: Point) => Shape): void => {
    const room = LEGEND.sample + widthOfText(text, LEGEND.text) + 16;
    if (x > corner.x && x + room > corner.x + width) {
      x = corner.x;
      y += LEGEND.row;
    }
    shapes.push(
      sample({ x, y }),
      words(text, { x: x + LEGEND.sample, y }, LEGEND.text, "text-muted"),
    );
    x += room;
  };
  for (const { tone, text } of colors)
    add(text, (at) =>
      box({ x: at.x + 8, y: at.y - 7, width: 16, height: 14 }, `${tone}-soft`, 3, { stroke: tone }),
    );
  for (const { name, color, dashes } of lines)
    add(name, (at) => line(`M${at.x},${at.y}h24`, { stroke: color, width: 2, dashes }));
  return { shapes, bottom: y + LEGEND.row / 2 };
}

/** The whole board at the level of detail that a zoom has, on white, with a title and a legend. */
export function boardAsSvg(flow: FlowGraph, board: Board, sight: MapSight): string {
  const look: CardLook = {
    toneOf: sight.toneOf ?? ((id) => board.cards.get(id)?.marks?.color),
    isLens: sight.isLens ?? false,
    speakerName: sight.speakerName ?? ((who) => who),
    remarkOf: sight.remarkOf ?? (() => undefined),
    nameSize: levelAt(sight.zoom) === "cards" ? null : textSizeAt(sight.zoom),
  };
  const drawing = drawGroups(flow, board, sight, look) ?? drawCards(board, sight.zoom, look);
  const { area, scale, shapes } = drawing;
  const top = MARGIN + (sight.title ? 30 : 0);
  const inner = Math.max(LEAST_WIDTH, area.width * scale);
  const legend = legendOf(
    { ...drawing, colors: sight.legend ?? drawing.colors },
    { x: MARGIN, y: top + area.height * scale + LEGEND.row },
    inner,
  );
  const width = Math.ceil(inner + 2 * MARGIN);
  const height = Math.ceil(legend.bottom + MARGIN);
  const title = sight.title
    ? [words(sight.title, { x: MARGIN + 10, y: MARGIN + 8 }, 18, "text", true)]
    : [];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" font-family="Inter, Helvetica, Arial, sans-serif">`,
    ...[box({ x: 0, y: 0, width, height }, "bg", 0), ...title, ...legend.shapes].map(printShape),
    `<g transform="translate(${MARGIN},${top}) scale(${scale}) translate(${-area.x},${-area.y})">`,
    ...shapes.map(printShape),
    "</g>",
    "</svg>\n",
  ].join("\n");
}

const PAGE: Size = { width: 960, height: 810 };

/** A story that is laid out afresh, as a picture. */
export function mapAsSvg(flow: FlowGraph, level: Level = "cards"): string {
  const structure = structureOf(flow);
  const board = wholeBoard(cardSetOf(flow, layOut(flow, structure)), structure);
  const fitted = board.root ? fitOverview(board.root, PAGE).zoom : 1;
  const zoom = { cards: 1, labels: 0.42, groups: Math.min(fitted, NAMES_ZOOM * 0.9) }[level];
  return boardAsSvg(flow, board, { zoom, pane: PAGE });
}
