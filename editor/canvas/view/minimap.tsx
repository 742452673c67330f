import { type PointerEvent, useEffect, useMemo, useRef, useState } from "react";
import { type Board, grown, middleOf, overlaps } from "../../../graph-model/index.ts";
import { moveCamera, useLens, useMapView } from "../../workspace/index.ts";
import { useBoard, useLaidOut } from "../board/board.ts";
import { currentView, viewOf } from "./camera.ts";
import { paint, type ResolveColor } from "./paint.ts";
import type { Region } from "./region.ts";
import { coloringOf } from "./use-scene.ts";

const SIZE = { width: 168, height: 104 };
const LEAST_VIEW_BOX = 6;

/**
 * The view's box along one axis of the minimap, in whole pixels so that most frames change nothing.
 * It is clamped, so that it still shows the way to a view that is off the map.
 */
function viewBoxAlong(
  start: number,
  length: number,
  room: number,
): [start: number, length: number] {
  const size = Math.round(
    Math.max(LEAST_VIEW_BOX, Math.min(length, start + length, room - start, room)),
  );
  return [Math.round(Math.max(0, Math.min(start, room - size))), size];
}

const REST_MS = 400;
/** From the map's corner to the minimap's far edges, beyond its picture. */
const RIM = 20;

/** Whether the minimap, at its full size, would lie over a card or a note once the view rests. */
function useCoversCards({ cards, notes }: Board): boolean {
  const [covers, setCovers] = useState(true);
  useEffect(() => {
    const look = (): void => {
      const view = currentView();
      const { zoom } = useMapView.getState().camera;
      const width = (SIZE.width + RIM) / zoom;
      const height = (SIZE.height + RIM) / zoom;
      const corner = {
        x: view.x + view.width - width,
        y: view.y + view.height - height,
        width,
        height,
      };
      setCovers([...cards.values(), ...notes.values()].some((item) => overlaps(item, corner)));
    };
    let timer = setTimeout(look, REST_MS);
    const stop = useMapView.subscribe(() => {
      clearTimeout(timer);
      timer = setTimeout(look, REST_MS);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [cards, notes]);
  return covers;
}

/** React Flow's own minimap knows only the nodes near the view, so this one draws the board. */
export function Minimap({ resolveColor }: { resolveColor: ResolveColor }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const viewBox = useRef<HTMLDivElement>(null);
  const board = useLaidOut(useBoard((state) => state.board));
  const colors = useLens((lens) => lens.colors);
  const isSmall = useCoversCards(board);
  const region = useMemo((): Region => {
    const area = grown(board.bounds, 120 + board.bounds.width / 40);
    const zoom = Math.min(SIZE.width / area.width, SIZE.height / area.height);
    return { ...viewOf({ ...middleOf(area), zoom }, SIZE), zoom };
  }, [board]);

  useEffect(() => {
    const scene = {
      board,
      resolveColor,
      selected: [],
      overlays: [],
      coloring: coloringOf(board, colors),
    };
    const timer = setTimeout(
      () => canvas.current && paint(canvas.current, scene, region, { plain: true }),
      100,
    );
    return () => clearTimeout(timer);
  }, [board, resolveColor, region, colors]);

  useEffect(() => {
    const follow = (): void => {
      const view = currentView();
      const [left, width] = viewBoxAlong(
        (view.x - region.x) * region.zoom,
        view.width * region.zoom,
        SIZE.width,
      );
      const [top, height] = viewBoxAlong(
        (view.y - region.y) * region.zoom,
        view.height * region.zoom,
        SIZE.height,
      );
      const style = {
        transform: `translate(${left}px, ${top}px)`,
        width: `${width}px`,
        height: `${height}px`,
      };
      Object.assign(viewBox.current?.style ?? {}, style);
    };
    follow();
    return useMapView.subscribe((now, before) => now.camera !== before.camera && follow());
  }, [region]);

  const steer = (event: PointerEvent<HTMLDivElement>): void => {
    if (event.buttons !== 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const { left, top, width } = (canvas.current ?? event.currentTarget).getBoundingClientRect();
    const scale = region.zoom * (width / SIZE.width);
    const x = region.x + (event.clientX - left) / scale;
    const y = region.y + (event.clientY - top) / scale;
    moveCamera({ x, y, zoom: useMapView.getState().camera.zoom });
  };

  return (
    <div
      className="map-minimap"
      style={SIZE}
      data-small={isSmall}
      role="img"
      aria-label="Minimap"
      onPointerDown={steer}
      onPointerMove={steer}
    >
      <canvas ref={canvas} style={SIZE} />
      <div ref={viewBox} />
    </div>
  );
}
