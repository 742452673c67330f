import { type PointerEvent, useEffect, useMemo, useRef } from "react";
import { grown, middleOf } from "../../../analysis/index.ts";
import { moveCamera, useMapView } from "../../workspace/index.ts";
import { useBoard } from "../board/board.ts";
import { currentView, type Region, viewOf } from "./camera.ts";
import { type Ink, paint } from "./paint.ts";

const SIZE = { width: 168, height: 104 };

/** React Flow's own minimap knows only the nodes near the view, so this one draws the board. */
export function Minimap({ ink }: { ink: Ink }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const lens = useRef<HTMLDivElement>(null);
  const board = useBoard((state) => state.board);
  const region = useMemo((): Region => {
    const area = grown(board.bounds, 120 + board.bounds.width / 40);
    const zoom = Math.min(SIZE.width / area.width, SIZE.height / area.height);
    return { ...viewOf({ ...middleOf(area), zoom }, SIZE), zoom };
  }, [board]);

  useEffect(() => {
    const scene = { board, ink, selected: [], overlays: [] };
    const timer = setTimeout(() => canvas.current && paint(canvas.current, scene, region, { plain: true }), 100);
    return () => clearTimeout(timer);
  }, [board, ink, region]);

  useEffect(() => {
    const follow = (): void => {
      const { x, y, width, height } = currentView();
      Object.assign(lens.current?.style ?? {}, {
        translate: `${(x - region.x) * region.zoom}px ${(y - region.y) * region.zoom}px`,
        width: `${width * region.zoom}px`,
        height: `${height * region.zoom}px`,
      });
    };
    follow();
    return useMapView.subscribe((now, before) => now.camera !== before.camera && follow());
  }, [region]);

  const steer = (event: PointerEvent<HTMLDivElement>): void => {
    if (event.buttons !== 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const [x, y] = [region.x + (event.clientX - left) / region.zoom, region.y + (event.clientY - top) / region.zoom];
    moveCamera({ x, y, zoom: useMapView.getState().camera.zoom });
  };

  return (
    <div
      className="map-minimap"
      style={SIZE}
      role="img"
      aria-label="Minimap"
      onPointerDown={steer}
      onPointerMove={steer}
    >
      <canvas ref={canvas} style={SIZE} />
      <div ref={lens} />
    </div>
  );
}
