import type { Cue } from "../machine/events.ts";
import type { Frame } from "./frame/frame.ts";
import type { Sound } from "./sound.ts";
import type { Typing } from "./text/typing.ts";

const TICK_SECONDS = 0.1;

/** Tells a game that listens how far typing and sound have got, one cue at a time. */
export class Cues {
  private isSending = false;
  private nextTick = 0;

  constructor(
    private readonly send: (cue: Cue) => Promise<void>,
    private readonly sound: Sound,
  ) {}

  /** Gives the time at which to look again. */
  follow(frame: Frame, spoken: Typing | null, now: number): number {
    const cue = this.isSending ? null : this.due(frame, spoken, now);
    if (cue) {
      this.isSending = true;
      if (cue.kind === "tick") this.nextTick = now + TICK_SECONDS;
      void this.send(cue).finally(() => {
        this.isSending = false;
      });
    }
    const listens =
      frame.ticks || Object.values(frame.channels).some(({ finished }) => finished !== undefined);
    return listens || this.isSending ? now + TICK_SECONDS : Infinity;
  }

  private due({ typed, channels, ticks }: Frame, spoken: Typing | null, now: number): Cue | null {
    if (typed !== undefined && spoken && spoken.progress > typed)
      return { kind: "typed", progress: spoken.progress };
    for (const [channel, { finished: known }] of Object.entries(channels)) {
      const finished = this.sound.finishedOn(channel);
      if (known !== undefined && finished > known) return { kind: "track", channel, finished };
    }
    return ticks && now >= this.nextTick ? { kind: "tick", times: this.sound.times } : null;
  }
}
