import type { Drawn, PaintedText } from "../drawn.ts";
import type { Box, Size } from "../frame/lengths.ts";
import type { Shape, Transition } from "../frame/shapes.ts";
import type { Animation } from "../motion/animation.ts";
import type { Assets } from "../resources.ts";
import type { Typing } from "../text/typing.ts";

/** The space that a shape is offered, and the least that it must take. */
export interface Space {
  readonly width: number;
  readonly height: number;
  readonly leastWidth: number;
  readonly leastHeight: number;
}

export interface Scroll {
  value: number;
  range: number;
  page: number;
}

/** Values by key, which are dropped once a whole drawing has not asked for them. */
class DrawingCache<Value> {
  private old = new Map<string, Value>();
  private used = new Map<string, Value>();

  get(key: string, make: () => Value): Value {
    const value = this.peek(key) ?? make();
    this.used.set(key, value);
    return value;
  }

  peek(key: string): Value | undefined {
    return this.used.get(key) ?? this.old.get(key);
  }

  sweep(): void {
    this.old = this.used;
    this.used = new Map();
  }
}

/** What the stage remembers from one drawing to the next. */
export class StageState {
  readonly animations = new DrawingCache<Animation>();
  readonly typings = new DrawingCache<Typing>();
  readonly texts = new DrawingCache<PaintedText>();
  readonly scrolls = new DrawingCache<Scroll>();
  readonly drafts = new DrawingCache<{ text: string; caret: number }>();
  /** What Python last drew for each of its displayables. */
  readonly pictures = new DrawingCache<{ shape: Shape | null }>();
  readonly canvases = new DrawingCache<Drawn>();
  /** The last event of each `showif`. */
  readonly conditions = new DrawingCache<{ event: string }>();
  readonly barAnimations = new DrawingCache<{ from: number; to: number; since: number }>();
  /** Where each button last stood, by its name. */
  readonly places = new Map<string, Box>();
  /** What each layer last held, and what is playing its `on hide`. */
  readonly layers = new Map<string, { shown: readonly Shape[]; leaving: Shape[] }>();
  /** The widest window of each size group. */
  groups = new Map<string, number>();
  hovered: string | null = null;
  dragged: { key: string; x: number; y: number } | null = null;

  sweep(): void {
    for (const kept of Object.values(this)) if (kept instanceof DrawingCache) kept.sweep();
  }
}

/** One pass over a frame, at one moment. */
export interface Drawing {
  /** In seconds. */
  readonly now: number;
  /** Screen pixels for each of the game's. At 0 things are only measured, which needs no page. */
  readonly resolution: number;
  readonly stageState: StageState;
  readonly resources: Assets;
  /** The event that the transforms being drawn are given. */
  event: string | null;
  scenes: { old: Drawn; new: Drawn } | null;
  /** When the picture next changes by itself. */
  redrawTime: number;
  spoken: Typing | null;
  groups: Map<string, number>;
  /** What each displayable that Python draws was offered, by its key. */
  readonly rooms: Record<string, Size>;
  draw(shape: Shape, width: number, height: number): Drawn;
  /** A transition between two parts of the stage, some seconds in. */
  mix(transition: Transition, old: Drawn, fresh: Drawn, seconds: number): Drawn;
}

export function redrawAt(drawing: Drawing, time: number): void {
  drawing.redrawTime = Math.min(drawing.redrawTime, time);
}

export function withEvent(drawing: Drawing, event: string | null, draw: () => Drawn): Drawn {
  const outer = drawing.event;
  drawing.event = outer === "old" ? outer : event;
  const drawn = draw();
  drawing.event = outer;
  return drawn;
}
