import { create } from "zustand";
import type { Point } from "../../graph-model/index.ts";

/** The point of the map that is in the middle of the canvas, and the zoom. */
export interface Camera extends Point {
  readonly zoom: number;
}

export type CameraRequest =
  | { readonly nodes: readonly string[]; readonly onlyIfHidden: boolean }
  | { readonly camera: Camera };

/**
 * The canvas's fast-changing state. It is apart from the view, so that panning does not render the
 * view's readers again.
 */
export interface MapView {
  readonly camera: Camera;
  /** Of the canvas, in pixels. */
  readonly size: { readonly width: number; readonly height: number };
  /** Where the pointer is on the map. */
  readonly pointer: Point | null;
  /** Where the nodes being dragged are. They are stored when dropped. */
  readonly dragged: ReadonlyMap<string, Point>;
  /** Set this to show nodes where teammates are holding them. */
  readonly draggedByOthers: ReadonlyMap<string, Point>;
  readonly request: CameraRequest | null;
}

export const useMapView = create<MapView>(() => ({
  camera: { x: 0, y: 0, zoom: 1 },
  size: { width: 0, height: 0 },
  pointer: null,
  dragged: new Map(),
  draggedByOthers: new Map(),
  request: null,
}));

/**
 * Brings nodes into view, readably, without selecting them. The map stays still if they already
 * are.
 */
export function showNodes(nodes: readonly string[], onlyIfHidden = true): void {
  useMapView.setState({ request: { nodes, onlyIfHidden } });
}

export function moveCamera(camera: Camera): void {
  useMapView.setState({ request: { camera } });
}
