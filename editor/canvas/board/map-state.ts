import { create } from "zustand";
import type { Point } from "../../../graph-model/index.ts";

export interface Focus {
  readonly id: string;
  /** How many labels to show before and after it. */
  readonly reach: number;
}

/** The part of one person's view that only the map cares about. */
interface MapState {
  /** The ids of the folded groups. */
  readonly collapsed: ReadonlySet<string>;
  /** Calls of helpers and the like are edges, and not chips. */
  readonly showsPlumbing: boolean;
  /** The map is so far out that it shows its groups. */
  readonly isFar: boolean;
  readonly focus: Focus | null;
  /** The `edgeId` of the selected edge. */
  readonly wire: string | null;
  /** The card or note that should take the keyboard as soon as it is drawn. */
  readonly focusTarget: string | null;
  /** A label that was just made, whose name is ready to be typed over. */
  readonly naming: string | null;
  /** Where the open context menu is, on the screen and on the map, and the group that it is for. */
  readonly menu: {
    readonly screen: Point;
    readonly map: Point;
    readonly group?: string | undefined;
  } | null;
}

export const useMapState = create<MapState>(() => ({
  collapsed: new Set(),
  showsPlumbing: false,
  isFar: false,
  focus: null,
  wire: null,
  focusTarget: null,
  naming: null,
  menu: null,
}));

export function setCollapsed(ids: readonly string[], collapse: boolean): void {
  const collapsed = new Set(useMapState.getState().collapsed);
  for (const id of ids) {
    if (collapse) collapsed.add(id);
    else collapsed.delete(id);
  }
  useMapState.setState({ collapsed });
}
