import { create } from "zustand";
import type { Point } from "../../../graph-model/index.ts";

export interface Focus {
  readonly id: string;
  /** How many labels to show before and after it. */
  readonly reach: number;
}

/** The part of one person's view that only the map cares about. */
interface MapState {
  readonly collapsed: ReadonlySet<string>;
  readonly focus: Focus | null;
  /** The `edgeId` of the selected edge. */
  readonly wire: string | null;
  /** The card or note that should take the keyboard as soon as it is drawn. */
  readonly focusTarget: string | null;
  /** A label that was just made, whose name is ready to be typed over. */
  readonly naming: string | null;
  /** Where the open context menu is, on the screen and on the map. */
  readonly menu: { readonly screen: Point; readonly map: Point } | null;
}

export const useMapState = create<MapState>(() => ({
  collapsed: new Set(),
  focus: null,
  wire: null,
  focusTarget: null,
  naming: null,
  menu: null,
}));

export function setCollapsed(files: readonly string[], collapse: boolean): void {
  const collapsed = new Set(useMapState.getState().collapsed);
  for (const file of files) {
    if (collapse) collapsed.add(file);
    else collapsed.delete(file);
  }
  useMapState.setState({ collapsed });
}
