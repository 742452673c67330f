import type { SourceLocation } from "../program/source-location.ts";
import type { TrackTimes } from "../stage/frame/channels.ts";

/**
 * A point at which the story waits. The first four and `end` are those of `forkline play --json`.
 */
export type StoryEvent =
  | {
      readonly event: "say";
      readonly who: string | null;
      readonly what: string;
      readonly images: readonly string[];
      /** The line stays up while the story goes on, as a menu's prompt does. */
      readonly passing?: true;
      /** Rolling back passes over it, to the end of the NVL page before. */
      readonly midPage?: true;
    }
  | {
      readonly event: "menu";
      readonly choices: readonly string[];
      readonly indexes: readonly number[];
    }
  | {
      readonly event: "screen";
      readonly name: string;
      readonly buttons: number;
      readonly timers: number;
      /** The buttons that a false `showif` keeps from the player. */
      readonly hidden: readonly number[];
    }
  | { readonly event: "input"; readonly prompt: string; readonly value: string }
  | {
      readonly event: "wait";
      readonly seconds: number | null;
      readonly hard: boolean;
      /** It has no end in time, and screens of the game's own are showing. */
      readonly screens?: boolean;
    }
  | { readonly event: "transition" }
  /** The next statement has `assume` comments. Null plays it as it is written. */
  | { readonly event: "assumption"; readonly options: readonly string[]; readonly passing: true }
  | { readonly event: "error"; readonly message: string; readonly spot: SourceLocation }
  | { readonly event: "end"; readonly reason: "return" | "stuck" };

export type WidgetAct = "press" | "alternate" | "hover" | "unhover" | "change" | "grab" | "drop";

/** Where a drag was let go. Places are counted from the corner of its parent. */
export interface Drop {
  readonly by: readonly [x: number, y: number];
  readonly pointer: readonly [x: number, y: number];
  readonly room: readonly [width: number, height: number];
  /** The x, y, width and height of every drag, by its widget number. */
  readonly boxes: Readonly<Record<string, readonly number[]>>;
}

/**
 * What outlasts a playthrough, by keys such as `field coins` for `persistent.coins`, or
 * `label cave` for a label that was seen. Only Python reads the values.
 */
export type Lasting = Readonly<Record<string, string>>;

/**
 * What only the stage knows, told to a game that listens. A save or a route leaves cues out, since
 * the story goes on the same without them.
 */
export type Cue =
  /** One more each time that a line's typing stops, and each time that it goes on. */
  | { readonly kind: "typed"; readonly progress: number }
  | { readonly kind: "track"; readonly channel: string; readonly finished: number }
  | { readonly kind: "times"; readonly times: TrackTimes }
  | { readonly kind: "tick"; readonly times?: TrackTimes };

/** What displayables that are written in Python have done since the last answer. */
export interface Played {
  /**
   * `look` changed only how they look, and is left out of saves. `state` changed more, and `ending`
   * also ended the wait.
   */
  readonly kind: "look" | "state" | "ending";
  /** Only Python reads it. */
  readonly record: string;
}

/** What a player does at an event. Null goes on, which at an error steps over it. */
export type Answer =
  | null
  | { readonly pick: number }
  | { readonly timer: number }
  | { readonly text: string }
  /** Something done to a widget of a screen, by its number in the frame. */
  | {
      readonly widget: number;
      readonly act: WidgetAct;
      /** An input's text, a bar's share of its range, or where a drag was let go. */
      readonly value?: string | number | Drop;
    }
  /** A button, key or text field of any screen that shows, by its name among the `Controls`. */
  | { readonly press: string; readonly typed?: string }
  /** Does nothing until the screens' timers end the wait or change what is on offer. */
  | { readonly timers: true }
  /** Seeds the random numbers anew. The wait goes on. */
  | { readonly luck: number }
  /** The text of an `assume` comment. */
  | { readonly assume: string }
  /** At the end: begins another playthrough, from `start` or from the title screen. */
  | { readonly again: "start" | "title" }
  /** Puts back what rolling back has undone. The wait goes on. */
  | { readonly lasting: Lasting }
  | { readonly cue: Cue }
  | { readonly played: Played }
  /** The story has been played up to here from a save. The game's own hooks for that run. */
  | { readonly loaded: true }
  | { readonly open: "game-menu" }
  | { readonly preferences: Readonly<Record<string, unknown>> }
  /** Python that the writer runs, as to set a variable. */
  | { readonly run: string }
  /** Python for the result of a screen that the preview cannot play. */
  | { readonly result: string };

export const isCue = (answer: Answer): boolean => answer !== null && "cue" in answer;

export const needsDecision = ({ event }: Pick<StoryEvent, "event">): boolean =>
  event === "menu" || event === "screen" || event === "input";

/** Whether the story waits there, and a click goes on. */
export const isLineOrPause = (event: StoryEvent): boolean =>
  event.event === "wait" || (event.event === "say" && !event.passing);

/** A pause that neither a click nor time ends. */
export const mustAct = (event: StoryEvent): boolean =>
  event.event === "wait" && event.hard && event.seconds === null;

/** Lines, menus, presses and inputs count as steps. Pauses and transitions do not. */
export const isStep = (event: StoryEvent): boolean => event.event === "say" || needsDecision(event);

/** Something that the preview cannot do, or that failed while the game loaded. */
export interface Notice {
  readonly message: string;
  readonly spot: SourceLocation | null;
}
