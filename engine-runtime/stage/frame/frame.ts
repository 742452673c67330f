import type { Channel } from "./channels.ts";
import type { Shape, Transition } from "./shapes.ts";

/** A picture for the pointer, and the spot in it that points. */
interface Cursor {
  readonly path: string;
  readonly x: number;
  readonly y: number;
}

export interface Cursors {
  readonly plain: Cursor | null;
  readonly button: Cursor | null;
  readonly pressed: Cursor | null;
  readonly isHidden: boolean;
}

/** All that the stage shows and plays while the story waits. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly scene: Shape;
  readonly transition?: Transition & { readonly old: Shape };
  /** The transition starts from what the stage showed before the save was loaded. */
  readonly followsLoad?: boolean;
  readonly channels: Readonly<Record<string, Channel>>;
  /** Rises with each event, so it tells a new one from a redrawn one. */
  readonly events: number;
  readonly keymap: Readonly<Record<string, readonly string[]>>;
  /** The game asks where the pointer is, so ticks are to tell it. */
  readonly readsPointer?: boolean;
  /** The game asks how far a track has got, so a cue is to tell it before each answer. */
  readonly readsTrackTimes?: boolean;
  readonly inMenu: boolean;
  readonly cursors?: Cursors;
  /** Pictures are enlarged without blending their pixels. */
  readonly isPixelArt?: boolean;
  readonly canRollBack: boolean;
  /** How long the game's auto-forward waits, if it is on. */
  readonly autoSeconds: number | null;
  /** How far the game knows the line to be typed. Only there if the game wants to know. */
  readonly typed?: number;
  /** The game wants a cue several times a second. */
  readonly ticks?: boolean;
}
