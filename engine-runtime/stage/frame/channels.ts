// What each audio channel is to play.

export interface Track {
  readonly path: string | null;
  readonly from?: number;
  readonly to?: number;
  readonly loop?: number;
  readonly silence?: number;
  readonly volume?: number;
}

export interface Channel {
  /** Changes when the channel starts afresh. */
  readonly serial: number;
  /** The count of events at which it did. */
  readonly event: number;
  readonly queue: readonly Track[];
  readonly loop: readonly Track[];
  readonly fadein: number;
  readonly fadeout: number;
  readonly volume: number;
  readonly paused: boolean;
  /** From -1, which is left, to 1. */
  readonly pan?: number;
  /** What it played before goes on beside it. */
  readonly overlaps?: boolean;
  /** How many of its tracks the game knows to be over. Only there if the game wants to know. */
  readonly finished?: number;
  /** It is turned down while one of some other channels plays. */
  readonly yields?: {
    readonly to: readonly string[];
    readonly volume: number;
    readonly seconds: number;
  };
}

/** How far each channel's track has got, in seconds. `serial` is that of the channel. */
export type TrackTimes = Readonly<
  Record<string, { readonly serial: number; readonly position: number; readonly duration: number }>
>;
