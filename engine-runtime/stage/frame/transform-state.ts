import type { Length, Placement } from "./lengths.ts";

export interface TransformState extends Placement {
  readonly xsize?: Length | null;
  readonly ysize?: Length | null;
  readonly fit?: string | null;
  readonly zoom?: number;
  readonly xzoom?: number;
  readonly yzoom?: number;
  readonly alpha?: number;
  readonly additive?: number;
  readonly blur?: number | null;
  readonly rotate?: number | null;
  readonly rotate_pad?: boolean;
  readonly transform_anchor?: boolean;
  readonly crop?: readonly Length[] | null;
  readonly corner1?: readonly Length[] | null;
  readonly corner2?: readonly Length[] | null;
  readonly matrixcolor?: readonly number[] | null;
  readonly xaround?: Length;
  readonly yaround?: Length;
  readonly aligned?: boolean;
  readonly angle?: number;
  readonly radius?: Length;
  readonly xtile?: number;
  readonly ytile?: number;
  readonly xpan?: number | null;
  readonly ypan?: number | null;
}

/** A name, or the samples of a game's own function. */
export type Warper = string | readonly number[] | null;
