import { create } from "zustand";
import type { FlowEdge, Port } from "../../graph-model/index.ts";
import type { Tone } from "../ui/index.ts";

export interface NodeMark {
  /** A ring around the card: a tone, or any CSS colour. */
  readonly ring?: Tone | (string & {});
  /** A chip on the card's top edge. `title` says it in full, and `color` is any dark CSS colour. */
  readonly badge?: {
    readonly text: string;
    readonly title: string;
    readonly tone?: Tone;
    readonly color?: string;
  };
  readonly dim?: boolean;
}

/** What one feature shows on the map. */
export interface Overlay {
  /** By node id. */
  readonly nodes?: ReadonlyMap<string, NodeMark>;
  /** By `edgeId`. */
  readonly edges?: ReadonlyMap<string, Tone>;
  /** By `edgeId`: a few letters where an edge starts, and from 0 to 1, how thick it is drawn. */
  readonly edgeNotes?: ReadonlyMap<string, { readonly text: string; readonly weight: number }>;
}

export const useOverlays = create<Readonly<Record<string, Overlay>>>(() => ({}));

/**
 * Sets the overlay of this name, or clears it with null. Of two rings, that of the overlay set up
 * last shows.
 */
export function setOverlay(name: string, overlay: Overlay | null): void {
  const others = Object.entries(useOverlays.getState()).filter(([other]) => other !== name);
  useOverlays.setState(
    overlay ? { ...useOverlays.getState(), [name]: overlay } : Object.fromEntries(others),
    true,
  );
}

type EdgeEnds = Pick<FlowEdge, "kind" | "target"> & { readonly port: Pick<Port, "node" | "id"> };

export function edgeId({ port, kind, target }: EdgeEnds): string {
  return `${port.node} ${port.id} ${kind} ${target}`;
}
