import { useEffect } from "react";
import { create } from "zustand";
import type { LegendEntry, MapTone } from "../../graph-model/index.ts";

export interface LensMark {
  readonly tone: MapTone;
  /** A word or a number on the card, so that the colour is not all that says it. */
  readonly text?: string | undefined;
}

/** How a lens colours the map. */
export interface LensColors {
  /** By node id. The other cards stay plain. */
  readonly marks: ReadonlyMap<string, LensMark>;
  readonly legend: readonly LegendEntry[];
  /** What it shows, for the title of an exported picture. */
  readonly subject: string;
}

/** The lens that is on, if any, and its colours once it has some. */
export const useLens = create<{ id: string | null; colors: LensColors | null }>(() => ({
  id: null,
  colors: null,
}));

export function setLens(id: string | null): void {
  if (id !== useLens.getState().id) useLens.setState({ id, colors: null });
}

/** For a lens's component: colours the map for as long as it is mounted. */
export function useLensColors(colors: LensColors | null): void {
  useEffect(() => {
    useLens.setState({ colors });
    return () => useLens.setState({ colors: null });
  }, [colors]);
}

/** For a panel: turns a lens on while the panel has something for it, and then goes back. */
export function useLensWhile(id: string, isWanted: boolean): void {
  useEffect(() => {
    if (!isWanted) return;
    const before = useLens.getState().id;
    setLens(id);
    return () => {
      if (useLens.getState().id === id) setLens(before);
    };
  }, [id, isWanted]);
}
