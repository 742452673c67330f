import { groupBy } from "../../collections.ts";
import type { Point } from "../../document.ts";
import type { FlowGraph } from "../../flow/types.ts";
import { KIND_TONES, summaryOf } from "../cards.ts";
import { roundedPath } from "../edge-path.ts";
import { boundsOfCards, type MapItem } from "../frames.ts";
import { encloses, grown, middleOf, overlaps, type Rectangle } from "../geometry.ts";
import { LEAST_TEXT } from "../levels.ts";
import { type CaptionLine, heightOfCaption, TILE } from "../overview/captions.ts";
import type { Tile, TileWay } from "../overview/overview.ts";
import { shortName, widthOfText } from "../short-names.ts";
import type { Scene } from "../structure/types.ts";
import { box, filled, type Ink, line, outlineOf, type Shape, words } from "./shapes.ts";
import { type Coloring, toneOfGroup, WAY_STYLES } from "./tones.ts";

const ARROW = { length: 7, half: 4 };

export function wayShapes({ kind, corners }: TileWay): Shape[] {
  const [before, tip] = corners.slice(-2);
  if (!before || !tip) return [];
  const { color, width, dashes } = WAY_STYLES[kind];
  const x = Math.sign(tip.x - before.x);
  const y = Math.sign(tip.y - before.y);
  const base = { x: tip.x - x * ARROW.length, y: tip.y - y * ARROW.length };
  const wing = (side: number): string =>
    `${base.x + side * y * ARROW.half},${base.y + side * x * ARROW.half}`;
  return [
    line(roundedPath([...corners.slice(0, -1), base], 7), { stroke: color, width, dashes }),
    filled(`M${tip.x},${tip.y}L${wing(1)}L${wing(-1)}z`, color),
  ];
}

const CAPTION_INKS: Readonly<Record<CaptionLine["kind"], Ink>> = {
  name: "text",
  detail: "text-muted",
  start: "green",
  end: "red",
};

function captionShapes({ x, y, caption }: Tile): Shape[] {
  let top = y + TILE.padding;
  return caption.map(({ kind, text }) => {
    const height = kind === "name" ? TILE.nameLine : TILE.detailLine;
    top += height;
    const at = { x: x + TILE.padding, y: top - height / 2 };
    const size = kind === "name" ? TILE.name : LEAST_TEXT;
    return words(text, at, size, CAPTION_INKS[kind], kind !== "detail");
  });
}

/** With more cards than this, a tile shows its subgroups' outlines. */
const MOST_CARDS = 260;
const MOST_LINKED = 90;

function miniature(tile: Tile, flow: FlowGraph, { toneOf, isLens }: Coloring): Shape[] {
  const { inside, frame } = tile;
  if (!inside) return [];
  if (frame.cards.length > MOST_CARDS) {
    const parts = frame.subframes.map((subframe) => inside(boundsOfCards(subframe)));
    return [filled(outlineOf(parts), "border-strong")];
  }
  const places = new Map(frame.cards.map((card) => [card.id, inside(card)]));
  const inkOf = ({ id }: MapItem): Ink => {
    const node = flow.nodes.get(id);
    if (toneOf(id) || isLens || !node) return toneOf(id) ?? "border-strong";
    if (node.ports.some((port) => flow.endings.has(port))) return "red";
    return node.name === "start" ? "green" : (KIND_TONES[node.kind] ?? "port");
  };
  const point = ({ x, y }: Point): string => `${Math.round(x)},${Math.round(y)}`;
  const links = [...(places.size <= MOST_LINKED ? places : [])].flatMap(([id, from]) =>
    (flow.outgoing.get(id) ?? []).flatMap(({ target }) => {
      const to = places.get(target);
      return to && to.x > from.x ? `M${point(middleOf(from))}L${point(middleOf(to))}` : [];
    }),
  );
  return [
    line(links.join(""), { stroke: "border-strong", width: 1 }),
    ...[...groupBy(frame.cards, inkOf)].map(([ink, cards]) =>
      filled(outlineOf(cards.map(({ id }) => places.get(id) as Rectangle)), ink),
    ),
  ];
}

/** A label's name on its place in a tile. */
export interface Pin extends Rectangle {
  readonly id: string;
  readonly text: string;
}

const PIN = { height: 16, padding: 4, widths: [130, 76], mostTried: 40, leastCard: 22 };

/** As many names as there is room for, with endings and the busiest labels first. */
export function pinsOf(tile: Tile, flow: FlowGraph): Pin[] {
  const { inside, frame } = tile;
  const [anyCard] = frame.cards;
  if (!inside || !anyCard || inside(anyCard).width < PIN.leastCard) return [];
  const { scenes } = frame.group;
  const top = heightOfCaption(tile.caption) - 4;
  const room = grown({ ...tile, y: tile.y + top, height: tile.height - top }, -2);
  const cards = new Map(frame.cards.map((card) => [card.id, card]));
  const weight = ({ ends, ways, nodes }: Scene): number => (ends ? 99 : ways.length + nodes.length);
  const tried = scenes.toSorted((a, b) => weight(b) - weight(a)).slice(0, PIN.mostTried);
  const titles = tried.map(({ id }) => {
    const node = flow.nodes.get(id);
    return node ? summaryOf(node).title : "";
  });
  const pins: Pin[] = [];
  for (const [index, { id }] of scenes.length > 1 ? tried.entries() : []) {
    const card = cards.get(id);
    if (!card) continue;
    const place = inside(card);
    const pinIn = (most: number): Pin => {
      const text = shortName(
        titles[index] ?? "",
        titles,
        (one) => widthOfText(one, LEAST_TEXT) <= most,
      );
      const width = Math.max(place.width, widthOfText(text, LEAST_TEXT) + 2 * PIN.padding);
      const height = Math.max(PIN.height, place.height);
      const x = Math.min(place.x, room.x + room.width - width);
      return { id, text, x, y: Math.min(place.y, room.y + room.height - height), width, height };
    };
    const pin = PIN.widths
      .map(pinIn)
      .find((one) => encloses(room, one) && !pins.some((other) => overlaps(grown(other, 1), one)));
    if (pin) pins.push(pin);
  }
  return pins;
}

export function pinShapes(pin: Pin, { toneOf }: Coloring): Shape[] {
  const tone = toneOf(pin.id);
  return [
    box(pin, tone ? `${tone}-soft` : "surface", 3, { stroke: tone ?? "border-strong" }),
    words(pin.text, { x: pin.x + PIN.padding, y: middleOf(pin).y }, LEAST_TEXT, "text"),
  ];
}

/** A strip along a tile's foot, with each of a lens's colours in its share of the cards. */
function shares({ x, y, width, height, frame }: Tile, { toneOf }: Coloring): Shape[] {
  const tones = groupBy(frame.cards, ({ id }) => toneOf(id));
  const each = (width - 2 * TILE.padding) / frame.cards.length;
  let left = x + TILE.padding;
  return [...tones].flatMap(([tone, { length }]) => {
    if (!tone) return [];
    left += length * each;
    const strip = { x: left - length * each, y: y + height - 6, width: length * each, height: 4 };
    return box({ ...strip, width: Math.max(2, strip.width) }, tone, 0);
  });
}

export function tileShapes(tile: Tile, flow: FlowGraph, coloring: Coloring): Shape[] {
  const { group } = tile.frame;
  const tone = coloring.isLens ? "neutral" : toneOfGroup(group);
  const isAside = group.role === "helpers" || group.role === "apart";
  const fill = tile.depth % 2 === 1 || tone === "neutral" ? "surface" : (`${tone}-soft` as const);
  return [
    box(tile, fill, 8, {
      stroke: tone === "neutral" ? "port" : tone,
      width: group.isOwn ? 2 : 1,
      dashes: isAside && !group.isOwn ? "4 3" : undefined,
    }),
    ...miniature(tile, flow, coloring),
    ...(coloring.isLens ? shares(tile, coloring) : []),
    ...captionShapes(tile),
  ];
}
