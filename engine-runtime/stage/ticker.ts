import type { Input } from "../machine/ticks.ts";
import { inverted } from "./drawn.ts";
import type { Frame } from "./frame/frame.ts";
import type { Size } from "./frame/lengths.ts";
import type { StageState } from "./layout/drawing.ts";
import type { Measures, StageTick, Ticked, Unmeasured } from "./layout/ruler.ts";
import type { Target } from "./page/targets.ts";
import type { Resources } from "./resources.ts";
import type { Sound } from "./sound.ts";

export interface TickOwner {
  /** Settles once any frame that follows has been handed to `show`. Null if it came too late. */
  tick(tick: StageTick): Promise<Ticked | null>;
}

interface TickedStage {
  readonly stageState: StageState;
  readonly resources: Resources;
  readonly sound: Sound;
  /** Settles once the latest frame is on the stage. */
  shown(): Promise<void>;
  redraw(): void;
}

/** Has Python draw its displayables and take their events, one tick at a time. */
export class Ticker {
  private frame: Frame | null = null;
  private queue: { input: Input; otherwise?: () => void }[] = [];
  private measures: Measures = {};
  /** The rooms of the last tick, as JSON. */
  private sentRooms = "";
  private last: number | null = null;
  private due = Infinity;
  private isBusy = false;

  constructor(
    private readonly owner: TickOwner,
    private readonly stage: TickedStage,
  ) {}

  begin(frame: Frame, isJump: boolean): void {
    // A click that came too late for one wait must not end the next.
    if (frame.events !== this.frame?.events)
      this.queue = this.queue.filter(({ input }) => input.kind === "move");
    this.frame = frame;
    this.sentRooms = "";
    if (isJump) this.last = null;
  }

  close(): void {
    this.frame = null;
  }

  /** `otherwise` runs at once if no displayable can take the input, and else once none has. */
  offer(input: Input, otherwise?: () => void): void {
    const isHeard = !("to" in input) || input.to.length > 0;
    if (isHeard || ("at" in input && this.frame?.readsPointer)) {
      if (input.kind === "move" && this.queue.at(-1)?.input.kind === "move") this.queue.pop();
      this.queue.push(isHeard ? { input, otherwise } : { input });
      this.stage.redraw();
    }
    if (!isHeard) otherwise?.();
  }

  /** Called after each drawing. Returns when it next needs one. */
  run(now: number, rooms: Record<string, Size>, targets: readonly Target[]): number {
    const { frame } = this;
    const written = JSON.stringify(rooms);
    const isEmpty = written === "{}";
    if (isEmpty) this.last = null;
    if (!frame || this.isBusy || (isEmpty && this.queue.length === 0)) return Infinity;
    if (this.queue.length === 0 && written === this.sentRooms && now < this.due) return this.due;
    const seconds = now - (this.last ?? now);
    const listeners = targets.flatMap(({ shape, matrix }) =>
      shape.kind === "custom" && shape.listens && matrix[0] * matrix[3] !== matrix[1] * matrix[2]
        ? [[shape.key, inverted(matrix)] as const]
        : [],
    );
    this.last = now;
    this.sentRooms = written;
    this.isBusy = true;
    void this.send({ events: frame.events, seconds, rooms, listeners: listeners.reverse() }, now);
    return Infinity;
  }

  private async send(tick: Omit<StageTick, "inputs" | "measures">, now: number): Promise<void> {
    const { stageState, resources, sound } = this.stage;
    const offered = this.queue.splice(0);
    const inputs = offered.map(({ input }) => input);
    const { measures } = this;
    const ticked = await this.owner.tick({ ...tick, inputs, measures, times: sound.times });
    this.due = now + (ticked?.nextIn ?? Infinity);
    if (ticked && this.frame) {
      await Promise.all([resources.load([ticked.pictures, ticked.unmeasured]), this.stage.shown()]);
      this.measures = Object.fromEntries(ticked.unmeasured.map((one) => [one.name, this.of(one)]));
      for (const [key, shape] of Object.entries(ticked.pictures))
        stageState.pictures.get(key, () => ({ shape })).shape = shape;
    }
    this.isBusy = false;
    if (!this.frame) return;
    if (ticked && !ticked.isOver) {
      if (ticked.channels) sound.follow({ channels: ticked.channels, events: tick.events });
      for (const [at, { otherwise }] of offered.entries())
        if (!ticked.taken.includes(at)) otherwise?.();
    }
    this.stage.redraw();
  }

  private of(what: Unmeasured): Measures[string] {
    const { resources } = this.stage;
    if (what.kind === "glyph") return resources.fonts.measure(what.look, what.text, what.before);
    const image = resources.image(what.path);
    return image ? [image.width, image.height] : null;
  }
}
