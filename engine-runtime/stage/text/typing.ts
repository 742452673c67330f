import type { Glyphs } from "./glyphs.ts";

/** How much of a text shows, as it is typed out and waits at its pauses. */
export class Typing {
  shown: number;
  /** When the last glyph that shows appeared. */
  private since: number;
  private passed: number;

  constructor(
    readonly text: Glyphs,
    start: number,
    private readonly pauses: boolean,
  ) {
    this.shown = text.fast;
    this.passed = text.fast - Number(text.fast === 0);
    this.since = start;
  }

  /** The seconds that it waits here. Infinity is for a click. */
  get pause(): number {
    return (this.pauses && this.passed < this.shown && this.text.stops.get(this.shown)) || 0;
  }

  get isDone(): boolean {
    return this.shown >= this.text.glyphs.length && (this.pause === 0 || this.pause === Infinity);
  }

  /** One more each time that typing stops, and each time that it goes on. */
  get progress(): number {
    const left = [...this.text.stops.keys()].filter(
      (at) => this.pauses && at >= this.text.fast && at <= this.passed,
    );
    return 2 * left.length + Number(this.isDone || this.pause > 0);
  }

  /** Gives the time at which more will show. */
  advance(now: number): number {
    while (!this.isDone) {
      const due = this.since + (this.pause || (this.text.glyphs[this.shown]?.seconds ?? 0));
      if (due > now) return due;
      this.since = due;
      if (this.pause) this.passed = this.shown;
      else this.shown++;
    }
    return Infinity;
  }

  /** A click leaves a pause, or else types up to the next. */
  skipAhead(now: number): void {
    this.since = now;
    if (this.pause) this.passed = this.shown;
    else while (this.shown < this.text.glyphs.length && this.pause !== Infinity) this.shown++;
    if (this.shown >= this.text.glyphs.length) this.passed = this.shown;
  }
}
