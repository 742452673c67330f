import { createElement, type KeyboardEvent, type MouseEvent, memo, useMemo } from "react";
import {
  type Board,
  boundsOf,
  type Coloring,
  type FlowGraph,
  type Frame,
  GROUP_ROLES,
  memoized,
  middleOf,
  overlaps,
  overviewOf,
  pinShapes,
  pinsOf,
  type Shape,
  scaled,
  sizeInWords,
  type Tile,
  type TileWay,
  tileShapes,
  wayShapes,
} from "../../../graph-model/index.ts";
import { useSession } from "../../session/index.ts";
import { useLens, useOverlays, useView } from "../../workspace/index.ts";
import { useMapState } from "../board/map-state.ts";
import { goTo } from "../menus/wire-menu.ts";
import { freePane, lookInto } from "./camera.ts";
import { markedCards } from "./paint.ts";
import type { Region } from "./region.ts";
import { coloringOf } from "./use-scene.ts";

const TOKENS: Readonly<Record<string, string>> = {
  neutral: "text-muted",
  "neutral-soft": "surface-sunken",
};

const cssColor = (ink: string | undefined): string | undefined =>
  ink && ink !== "none" && /^[a-z-]+$/.test(ink) ? `var(--${TOKENS[ink] ?? ink}, ${ink})` : ink;

const drawn = (shapes: readonly Shape[]) =>
  shapes.map(({ tag, attributes, fill, stroke, text }, key) =>
    createElement(
      tag,
      { key, ...attributes, style: { fill: cssColor(fill), stroke: cssColor(stroke) } },
      text,
    ),
  );

const MOST_DOTS = 40;

/** Finds the marked cards of a frame, once for each. It looks only in frames that one lies over. */
function markedIn(
  board: Board,
  marked: ReadonlyMap<string, string>,
): (frame: Frame) => Frame["cards"] {
  const places = [...marked.keys()].flatMap((id) => board.cards.get(id) ?? []);
  // The cards of a folded group are not on the board, so they may be anywhere.
  const isNear = (frame: Frame): boolean =>
    places.length < marked.size || places.some((card) => overlaps(card, frame));
  const cardsOf = memoized((frame: Frame): Frame["cards"] => {
    if (!isNear(frame)) return [];
    const { cards, subframes } = frame;
    return subframes.length > 0
      ? subframes.flatMap(cardsOf)
      : cards.filter(({ id }) => marked.has(id));
  });
  return cardsOf;
}

/** Where the open card is, and teammates, errors and the like. */
function Dots({ board, tiles }: { board: Board; tiles: readonly Tile[] }) {
  const selected = useView((view) => view.selected);
  const overlays = useOverlays();
  const marked = useMemo(
    () => markedCards({ selected, overlays: Object.values(overlays) }),
    [selected, overlays],
  );
  const cardsOf = useMemo(() => markedIn(board, marked), [board, marked]);
  const drawnFrames = new Set(tiles.map(({ frame }) => frame));
  return tiles.flatMap(({ frame, inside, x, y, width }) => {
    if (frame.subframes.some((subframe) => drawnFrames.has(subframe))) return [];
    const cards = cardsOf(frame);
    // With no room for the cards, each colour shows once on the tile's edge.
    const shown = inside
      ? cards
      : [...new Map(cards.map((card) => [marked.get(card.id), card])).values()];
    return shown.slice(-MOST_DOTS).map((card, index) => {
      const place = inside?.(card);
      const at = place ? { x: place.x, y: place.y } : { x: x + width - 10 - index * 9, y };
      const fill = cssColor(marked.get(card.id));
      return (
        <circle key={card.id} className="map-dot" cx={at.x} cy={at.y} r={4} style={{ fill }} />
      );
    });
  });
}

function openMenu(event: MouseEvent | KeyboardEvent, { frame }: Tile): void {
  event.preventDefault();
  event.stopPropagation();
  const { left, bottom } = event.currentTarget.getBoundingClientRect();
  const screen =
    "clientX" in event ? { x: event.clientX, y: event.clientY } : { x: left, y: bottom };
  useMapState.setState({ menu: { screen, map: middleOf(frame), group: frame.id } });
}

function onTileKey(event: KeyboardEvent, tile: Tile): void {
  if (event.key === "F10" && event.shiftKey) openMenu(event, tile);
  if (event.key !== "Enter" && event.key !== " ") return;
  event.preventDefault();
  lookInto(tile.frame);
  event.currentTarget.closest<HTMLElement>(".map")?.focus();
}

interface TileProps {
  readonly tile: Tile;
  readonly flow: FlowGraph;
  readonly coloring: Coloring;
}

const GroupTile = memo(({ tile, flow, coloring }: TileProps) => {
  const { group } = tile.frame;
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button element.
    <g
      className="map-tile"
      role="button"
      tabIndex={0}
      aria-label={`Group ${group.name}`}
      data-depth={tile.depth}
      onClick={() => lookInto(tile.frame)}
      onContextMenu={(event) => openMenu(event, tile)}
      onKeyDown={(event) => onTileKey(event, tile)}
    >
      <title>{`${group.name}: ${GROUP_ROLES[group.role].toLowerCase()}, ${sizeInWords(group)}`}</title>
      {drawn(tileShapes(tile, flow, coloring))}
    </g>
  );
});

const Pins = memo(({ tile, flow, coloring }: TileProps) =>
  pinsOf(tile, flow).map((pin) => (
    // biome-ignore lint/a11y/noStaticElementInteractions: the keyboard reaches it through its group.
    <g key={pin.id} className="map-tile" onClick={() => goTo(pin.id)}>
      {drawn(pinShapes(pin, coloring))}
    </g>
  )),
);

const WayLine = memo(({ way }: { way: TileWay }) => drawn(wayShapes(way)));

const boundsOfWay = ({ corners }: TileWay) =>
  boundsOf(corners.map((corner) => ({ ...corner, width: 1, height: 1 })));

/** The map from afar: its groups, named, and the ways between them. It is drawn in pixels. */
export default function FarView({ board, region }: { board: Board; region: Region }) {
  const { flow } = useSession().live;
  const colors = useLens((lens) => lens.colors);
  const coloring = useMemo(() => coloringOf(board, colors), [board, colors]);
  const { zoom } = region;
  const { tiles, ways } = useMemo(
    () => (board.root ? overviewOf(board.root, zoom, freePane(), region) : { tiles: [], ways: [] }),
    [board, region, zoom],
  );
  const area = scaled(region, zoom);
  return (
    // biome-ignore lint/a11y/useSemanticElements: it is a drawing with buttons in it.
    <svg
      className="map-far"
      aria-label="Groups"
      role="group"
      width={area.width}
      height={area.height}
      viewBox={`${area.x} ${area.y} ${area.width} ${area.height}`}
      style={{ transform: `translate(${region.x}px, ${region.y}px) scale(${1 / zoom})` }}
    >
      {tiles.map((tile) => (
        <GroupTile key={tile.frame.id} tile={tile} flow={flow} coloring={coloring} />
      ))}
      <g className="map-ways">
        {ways.map((way) => overlaps(area, boundsOfWay(way)) && <WayLine key={way.id} way={way} />)}
      </g>
      {tiles.map((tile) => (
        <Pins key={tile.frame.id} tile={tile} flow={flow} coloring={coloring} />
      ))}
      <Dots board={board} tiles={tiles} />
    </svg>
  );
}
