import { useReactFlow, useReactFlowStoreApi } from "@xyflow/react";
import { useEffect, useRef, useState } from "react";
import {
  boundsOf,
  encloses,
  type Frame,
  fitOverview,
  framesIn,
  grown,
  levelAt,
  middleOf,
  NAMES_ZOOM,
  READING_ZOOM,
  type Rectangle,
  type Size,
} from "../../../graph-model/index.ts";
import {
  type Camera,
  moveCamera,
  showNodes,
  useLens,
  useMapView,
  useView,
} from "../../workspace/index.ts";
import { itemOf, useBoard } from "../board/board.ts";
import { setCollapsed, useMapState } from "../board/map-state.ts";

export const MAX_ZOOM = 2;
const MIN_ZOOM = 0.0005;
const LEAST_READABLE = 0.55;
const MARGIN = 64;

/** The part of the map that is in view. */
export function viewOf({ x, y, zoom }: Camera, size: Size): Rectangle {
  const width = size.width / zoom;
  const height = size.height / zoom;
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function currentView(): Rectangle {
  const { camera, size } = useMapView.getState();
  return viewOf(camera, size);
}

function zoomToHold(area: Size): number {
  const { width, height } = useMapView.getState().size;
  return Math.max(
    MIN_ZOOM,
    Math.min((width - MARGIN) / area.width, (height - MARGIN * 2) / area.height),
  );
}

/** The height that a lens's controls add to the legend. */
const lensBar = (): number => (useLens.getState().id === null ? 0 : 32);

/** The map's pane, less its bars. */
export function freePane(): Size {
  const { width, height } = useMapView.getState().size;
  return {
    width: Math.max(1, width - MARGIN / 2),
    height: Math.max(1, height - MARGIN * 2 - lensBar()),
  };
}

function wholeMapCamera(): Camera {
  const { bounds, root } = useBoard.getState().board;
  const zoom = Math.min(1, zoomToHold(bounds));
  if (levelAt(zoom) !== "groups" || !root) return { ...middleOf(bounds), zoom };
  const far = fitOverview(root, freePane());
  const fitted = Math.max(MIN_ZOOM, Math.min(far.zoom, NAMES_ZOOM * 0.98));
  return { x: far.x, y: far.y + lensBar() / 2 / fitted, zoom: fitted };
}

export const fit = (): void => moveCamera(wholeMapCamera());

/** Goes close enough to a group to show what is in it: its subgroups, or else its labels' names. */
export function lookInto(frame: Frame): void {
  const { zoom: now } = useMapView.getState().camera;
  const held = Math.min(READING_ZOOM, zoomToHold(frame));
  const least = frame.subframes.length > 0 ? Math.min(NAMES_ZOOM, now * 1.3) : NAMES_ZOOM;
  const zoom = Math.max(held, least);
  const view = viewOf({ x: 0, y: 0, zoom }, freePane());
  // Of a group that is larger than the view, its beginning shows.
  const width = Math.min(frame.width, view.width);
  const height = Math.min(frame.height, view.height);
  moveCamera({ ...middleOf({ ...frame, width, height }), zoom });
}

/** A little further out than the whole map. Beyond that, the groups' names would not fit. */
const leastZoom = (): number =>
  useMapView.getState().size.width > 0
    ? Math.min(NAMES_ZOOM, wholeMapCamera().zoom * 0.8)
    : MIN_ZOOM;

export function useLeastZoom(): number {
  useBoard((state) => state.board);
  useMapView(({ size }) => size.width * size.height);
  return leastZoom();
}

export function zoomBy(factor: number): void {
  const { camera } = useMapView.getState();
  moveCamera({ ...camera, zoom: Math.max(leastZoom(), Math.min(MAX_ZOOM, camera.zoom * factor)) });
}

/**
 * At first, a small story shows whole. Of a larger one, the open node shows with room for what
 * follows it.
 */
function firstCamera(area: Rectangle, bounds: Rectangle): Camera {
  if (zoomToHold(bounds) >= READING_ZOOM)
    return { ...middleOf(bounds), zoom: Math.min(1, zoomToHold(bounds)) };
  const { width, height } = viewOf({ x: 0, y: 0, zoom: READING_ZOOM }, useMapView.getState().size);
  const left = area.x - bounds.x < width / 3 ? area.x - MARGIN * 0.7 : middleOf(area).x - width / 3;
  const top = Math.max(
    middleOf(area).y - height / 2,
    Math.min(bounds.y - MARGIN * 1.5, middleOf(bounds).y - height / 2),
  );
  return { x: left + width / 2, y: top + height / 2, zoom: READING_ZOOM };
}

function cameraOn(area: Rectangle, onlyIfHidden: boolean): Camera | null {
  const { camera } = useMapView.getState();
  const isReadable = camera.zoom >= LEAST_READABLE;
  if (onlyIfHidden && isReadable && encloses(currentView(), grown(area, 8))) return null;
  return {
    ...middleOf(area),
    zoom: Math.min(isReadable ? camera.zoom : READING_ZOOM, zoomToHold(area)),
  };
}

/** Opens whatever hides some nodes, and says whether anything did. */
function unhide(ids: readonly string[]): boolean {
  const { allCards, board } = useBoard.getState();
  const hidden = ids.flatMap((id) => (board.cards.has(id) ? [] : (allCards.get(id) ?? [])));
  const { focus } = useMapState.getState();
  const [first] = hidden;
  if (first && focus) useMapState.setState({ focus: { ...focus, id: first.id } });
  else if (first) {
    const hiding = (board.root ? framesIn(board.root) : []).filter(({ cards }) =>
      cards.some((card) => hidden.some(({ id }) => id === card.id)),
    );
    setCollapsed(
      hiding.map(({ id }) => id),
      false,
    );
  }
  return first !== undefined;
}

/**
 * Mirrors React Flow's viewport into `useMapView`, and carries out that store's requests. True once
 * it has.
 */
export function useCamera(): boolean {
  const { viewportStore } = useReactFlowStoreApi();
  const { setCenter } = useReactFlow();
  const request = useMapView((view) => view.request);
  const hasSize = useMapView((view) => view.size.width > 0);
  const board = useBoard((state) => state.board);
  const [placed, setPlaced] = useState(false);
  const unhidden = useRef<unknown>(null);

  useEffect(() => {
    const mirror = (): void => {
      const { transform, width, height } = viewportStore.getState();
      const [x, y, zoom] = transform;
      const camera = { x: (width / 2 - x) / zoom, y: (height / 2 - y) / zoom, zoom };
      const open = useBoard.getState().board.cards.get(useView.getState().openId ?? "");
      const { size, request } = useMapView.getState();
      const wasInView =
        open && !request && camera.zoom >= LEAST_READABLE && encloses(currentView(), open);
      useMapView.setState({ camera, size: { width, height } });
      // A panel that opens must not push the open card out of sight.
      if (wasInView && width < size.width) showNodes([open.id]);
    };
    mirror();
    return viewportStore.subscribe(mirror);
  }, [viewportStore]);

  useEffect(() => {
    if (!hasSize || useBoard.getState().layingOut || (placed && !request)) return;
    let camera = request && "camera" in request ? request.camera : null;
    if (!request || "nodes" in request) {
      const ids = request?.nodes ?? [];
      if (unhidden.current !== request && unhide(ids)) {
        unhidden.current = request;
        return;
      }
      const items = ids.flatMap((id) => itemOf(board, id) ?? []);
      // A node that was just made reaches the board a moment later.
      if (placed && items.length === 0) return;
      const area =
        items.length > 0 ? boundsOf(items) : (board.cards.values().next().value ?? board.bounds);
      camera = placed
        ? cameraOn(area, request?.onlyIfHidden ?? false)
        : firstCamera(area, board.bounds);
    }
    useMapView.setState({ request: null });
    setPlaced(true);
    if (!camera) return;
    // Animate a short move, to show its direction. A long one would only be a blur.
    const isNear = encloses(grown(currentView(), 1500), { ...camera, width: 0, height: 0 });
    const glides =
      placed &&
      isNear &&
      request &&
      "nodes" in request &&
      !matchMedia("(prefers-reduced-motion)").matches;
    void setCenter(camera.x, camera.y, {
      zoom: camera.zoom,
      duration: glides ? 220 : 0,
      interpolate: "linear",
    });
  }, [request, hasSize, board, placed, setCenter]);

  return placed;
}
