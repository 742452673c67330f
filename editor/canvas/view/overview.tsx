import { useLayoutEffect, useRef } from "react";
import { useMapView } from "../../workspace/index.ts";
import { currentView } from "./camera.ts";
import { paint, type ResolveColor } from "./paint.ts";
import type { Region } from "./region.ts";
import { useScene } from "./use-scene.ts";

/**
 * The map from afar, as one picture. It is drawn once for each region, and between those it is only
 * moved.
 */
export function Overview({ region, resolveColor }: { region: Region; resolveColor: ResolveColor }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const scene = useScene(resolveColor);
  useLayoutEffect(() => {
    const picture = canvas.current;
    if (!picture) return;
    paint(picture, scene, region);
    const follow = (): void => {
      const view = currentView();
      const { zoom } = useMapView.getState().camera;
      const [x, y] = [(region.x - view.x) * zoom, (region.y - view.y) * zoom].map(Math.round);
      picture.style.transform = `translate(${x}px, ${y}px) scale(${zoom / region.zoom / devicePixelRatio})`;
    };
    follow();
    return useMapView.subscribe(follow);
  }, [scene, region]);
  return <canvas ref={canvas} className="map-overview" />;
}
