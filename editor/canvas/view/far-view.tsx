import { createElement, type KeyboardEvent, type MouseEvent, useMemo } from "react";
import {
  type Board,
  boundsOf,
  GROUP_ROLES,
  middleOf,
  overlaps,
  overviewOf,
  pinShapes,
  pinsOf,
  type Shape,
  scaled,
  sizeInWords,
  type Tile,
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

/** Where the open card is, and teammates, errors and the like. */
function Dots({ tiles }: { tiles: readonly Tile[] }) {
  const selected = useView((view) => view.selected);
  const overlays = useOverlays();
  const marked = markedCards({ selected, overlays: Object.values(overlays) });
  const drawnFrames = new Set(tiles.map(({ frame }) => frame));
  return tiles.flatMap(({ frame, inside, x, y, width }) => {
    if (frame.subframes.some((subframe) => drawnFrames.has(subframe))) return [];
    const cards = frame.cards.filter(({ id }) => marked.has(id));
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

/** The map from afar: its groups, named, and the ways between them. It is drawn in pixels. */
export default function FarView({ board, region }: { board: Board; region: Region }) {
  const { flow } = useSession().live;
  const colors = useLens((lens) => lens.colors);
  const { zoom } = region;
  const { tiles, area, picture } = useMemo(() => {
    const { tiles, ways } = board.root
      ? overviewOf(board.root, zoom, freePane(), region)
      : { tiles: [], ways: [] };
    const coloring = coloringOf(board, colors);
    const area = scaled(region, zoom);
    const seen = ways.filter(({ corners }) =>
      overlaps(area, boundsOf(corners.map((corner) => ({ ...corner, width: 1, height: 1 })))),
    );
    const picture = (
      <>
        {tiles.map((tile) => {
          const { id, group } = tile.frame;
          return (
            // biome-ignore lint/a11y/useSemanticElements: SVG has no button element.
            <g
              key={id}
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
        })}
        <g className="map-ways">{drawn(seen.flatMap(wayShapes))}</g>
        {tiles
          .flatMap((tile) => pinsOf(tile, flow))
          .map((pin) => (
            // biome-ignore lint/a11y/noStaticElementInteractions: the keyboard reaches it through its group.
            <g key={pin.id} className="map-tile" onClick={() => goTo(pin.id)}>
              {drawn(pinShapes(pin, coloring))}
            </g>
          ))}
      </>
    );
    return { tiles, area, picture };
  }, [board, region, zoom, flow, colors]);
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
      {picture}
      <Dots tiles={tiles} />
    </svg>
  );
}
