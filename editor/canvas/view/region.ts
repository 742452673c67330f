import { useEffect, useState } from "react";
import { encloses, grown, levelAt, type Rectangle } from "../../../graph-model/index.ts";
import { useMapView } from "../../workspace/index.ts";
import { useBoard } from "../board/board.ts";
import { currentView, viewOf } from "./camera.ts";

/** The part of the map that is drawn, and the zoom that it is drawn for. */
export interface Region extends Rectangle {
  readonly zoom: number;
  /** The zoom was still changing, so this one will not last. */
  readonly passing?: boolean;
}

const ZOOM_STEP = 1.4;
const SETTLING_MS = 160;
/** Close up, a quarter of the view is hardly a card, and every short pan would bring new ones. */
const LEAST_MARGIN = 480;
const RIM_PIXELS = 24;

/** `ahead` is how much further a zoom that is under way is expected to go. */
function regionAround(ahead = 1): Region {
  const { camera, size } = useMapView.getState();
  const zoom = camera.zoom * ahead;
  const view = viewOf({ ...camera, zoom }, size);
  // Groups are few and cheap to keep, so once the zoom rests they are drawn well ahead of a pan.
  const isRoomy = ahead === 1 && levelAt(zoom) === "groups";
  const margin = (length: number): number =>
    isRoomy ? length : Math.max(length / 4, Math.min(length / 2, LEAST_MARGIN));
  return { ...grown(view, margin(view.width), margin(view.height)), zoom, passing: ahead !== 1 };
}

/**
 * A region that holds the whole map, with room for the curves and names at its rim, serves wherever
 * the view goes.
 */
function coversView(region: Region): boolean {
  const { zoom } = useMapView.getState().camera;
  if (zoom > region.zoom * ZOOM_STEP || zoom < region.zoom / ZOOM_STEP ** 2) return false;
  const everything = grown(
    useBoard.getState().board.bounds,
    LEAST_MARGIN + RIM_PIXELS / region.zoom,
  );
  return encloses(region, currentView()) || encloses(region, everything);
}

/** Calls back at each change of zoom with its ratio, and with 1 once the zoom has come to rest. */
function watchZoom(onZoom: (ratio: number) => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = useMapView.subscribe(({ camera }, before) => {
    if (camera.zoom === before.camera.zoom) return;
    onZoom(camera.zoom / before.camera.zoom);
    clearTimeout(timer);
    timer = setTimeout(onZoom, SETTLING_MS, 1);
  });
  return () => {
    stop();
    clearTimeout(timer);
  };
}

/**
 * The view with a margin. It changes only when the view leaves it or zooms a step, so most frames
 * cost React nothing.
 */
export function useRegion(): Region {
  const [region, setRegion] = useState(regionAround);
  useEffect(() => {
    let latest = regionAround();
    let ahead = 1;
    let isZooming = false;
    const renew = (): void => {
      latest = regionAround(ahead);
      setRegion(latest);
    };
    const stopZoom = watchZoom((ratio) => {
      // A lone change is a jump to somewhere, with nothing to look ahead to.
      ahead = isZooming ? ZOOM_STEP ** Math.sign(ratio - 1) : 1;
      isZooming = ratio !== 1;
      if (!isZooming && latest.zoom !== useMapView.getState().camera.zoom) renew();
    });
    const keepUp = (): void => {
      if (!coversView(latest)) renew();
    };
    const stops = [stopZoom, useMapView.subscribe(keepUp), useBoard.subscribe(keepUp)];
    renew();
    return () => {
      for (const stop of stops) stop();
    };
  }, []);
  return region;
}

export function useZooming(): boolean {
  const [zooming, setZooming] = useState(false);
  useEffect(() => watchZoom((ratio) => setZooming(ratio !== 1)), []);
  return zooming;
}
