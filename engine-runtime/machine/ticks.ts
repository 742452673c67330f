// How the stage runs the displayables that a game draws with Python, while the story waits.
import type { Matrix } from "../stage/drawn.ts";
import type { Channel, TrackTimes } from "../stage/frame/channels.ts";
import type { Size } from "../stage/frame/lengths.ts";
import type { Shape } from "../stage/frame/shapes.ts";
import type { Drop, StoryEvent, WidgetAct } from "./events.ts";

interface PointerInput {
  readonly kind: "move" | "down" | "up";
  /** The keys of the displayables that it reaches. */
  readonly to: readonly string[];
  readonly at: readonly [x: number, y: number];
  /** The engine's number for it: 1 is the left button, and 4 and 5 are the wheel. */
  readonly button: number;
}

interface KeyInput {
  readonly kind: "keydown" | "keyup";
  readonly to: readonly string[];
  /** A keyboard event's `key` and `code`. */
  readonly key: string;
  readonly code: string;
  readonly modifiers: readonly string[];
  readonly isRepeat: boolean;
}

/** Something done to a widget that a displayable has drawn. Their numbers are below 0. */
interface WidgetInput {
  readonly kind: "widget";
  readonly widget: number;
  readonly act: WidgetAct;
  readonly value?: string | number | Drop;
}

export type Input = PointerInput | KeyInput | WidgetInput;

export interface Tick {
  /** The frame's count of events. A tick for a wait that is over does nothing. */
  readonly events: number;
  /** Since the last tick. */
  readonly seconds: number;
  /** What each displayable is offered, by its key. */
  readonly rooms: Readonly<Record<string, Size>>;
  /** Those that take events, front first, each with the way from the stage's places to its own. */
  readonly listeners: readonly (readonly [key: string, toOwn: Matrix])[];
  readonly inputs: readonly Input[];
  readonly times?: TrackTimes;
}

export interface TickReply {
  /** What has been drawn anew, by key. */
  readonly pictures: Readonly<Record<string, Shape>>;
  /** The indexes of the inputs that nothing behind the displayables is to get. */
  readonly taken: readonly number[];
  /** The seconds until the next tick is due, without any input. */
  readonly nextIn: number | null;
  /** Set when a sound has started or stopped. */
  readonly channels: Readonly<Record<string, Channel>> | null;
  /** Set when the screens have been made again, so that there is a new frame. */
  readonly restarted: StoryEvent | null;
  /** The story goes on. */
  readonly isOver: boolean;
}
