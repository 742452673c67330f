// Places and sizes, as the Python layer gives them.

/** Pixels, and a share of the room. */
export type Length = readonly [pixels: number, share: number];
export type Sides = readonly [left: number, top: number, right: number, bottom: number];

export type Size = readonly [width: number, height: number];

export interface Placement {
  readonly xpos?: Length | null;
  readonly ypos?: Length | null;
  readonly xanchor?: Length | null;
  readonly yanchor?: Length | null;
  readonly xoffset?: number;
  readonly yoffset?: number;
}

export type Box = readonly [x: number, y: number, width: number, height: number];
