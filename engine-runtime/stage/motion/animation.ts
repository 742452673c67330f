import { pixels } from "../drawn.ts";
import type { Length } from "../frame/lengths.ts";
import type { Move, Shape, Step, StepBranch, Transition } from "../frame/shapes.ts";
import type { TransformState } from "../frame/transform-state.ts";
import { curveThrough, warp } from "./warpers.ts";

/** Yields the time at which it next needs to run, and returns the time at which it ended. */
type Timeline = Generator<number, number>;

const NO_COLOR_CHANGE = Array.from({ length: 20 }, (_, index) => Number(index % 6 === 0));
const MOST_TURNS_BEHIND = 100;
const MOST_EVENTS_AT_ONCE = 20;
const ZERO: Length = [0, 0];

const TRANSFORM_DEFAULTS: Readonly<Record<string, unknown>> = {
  ...{
    xpos: ZERO,
    ypos: ZERO,
    xanchor: ZERO,
    yanchor: ZERO,
    radius: ZERO,
    matrixcolor: NO_COLOR_CHANGE,
  },
  ...{
    zoom: 1,
    xzoom: 1,
    yzoom: 1,
    alpha: 1,
    xoffset: 0,
    yoffset: 0,
    rotate: 0,
    blur: 0,
    angle: 0,
    additive: 0,
    xpan: 0,
    ypan: 0,
  },
};

export const POSITION = ["xpos", "ypos", "xanchor", "yanchor"] as const;

/** The running state of one transform. */
export class Animation {
  state: TransformState = {};
  child: Shape | null = null;
  /** The last change of child that came with a transition. */
  change: { from: Shape | null; effect: Transition; since: number } | null = null;
  room = { width: 0, height: 0 };
  private now = 0;
  private event: string | null = null;
  private readonly playing: Timeline;
  private redrawTime = -Infinity;

  constructor(
    steps: readonly Step[],
    private readonly base: TransformState,
    private readonly firstEvents: readonly string[],
    start: number,
  ) {
    // An inherited position gives way to the child's own, so it stays out of the state.
    this.state = Object.fromEntries(
      Object.entries(base).filter(([name]) => !POSITION.includes(name as "xpos")),
    );
    this.playing = this.block(steps, start);
  }

  /** Gives the time at which the state next changes. */
  advance(now: number, event: string | null): number {
    const isNewEvent = event !== null && event !== this.event;
    this.now = now;
    this.event = event ?? this.event;
    if (isNewEvent || now >= this.redrawTime) {
      const next = this.playing.next();
      this.redrawTime = next.done ? Infinity : next.value;
    }
    return this.redrawTime;
  }

  private *block(steps: readonly Step[], start: number): Timeline {
    let time = start;
    let turnStart = start;
    let turns = 1;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index] as Step;
      const cut = steps.findIndex((later, place) => place >= index && later.kind === "time");
      const deadline =
        cut < 0 ? Infinity : turnStart + ((steps[cut] as { value: number }).value ?? 0);
      if (step.kind === "repeat") {
        if (step.value !== null && turns++ >= step.value) continue;
        // A loop that takes no time would block the page. One that has fallen far behind skips
        // ahead.
        if (time === turnStart) yield Infinity;
        time = turnStart = Math.max(time, this.now - MOST_TURNS_BEHIND * (time - turnStart));
        index = -1;
        continue;
      }
      const playing =
        step.kind === "time"
          ? this.move({ kind: "move", seconds: deadline - time, to: {} }, time)
          : this.step(step, time);
      let next = playing.next();
      for (; !next.done && this.now < deadline; next = playing.next())
        yield Math.min(next.value, deadline);
      if (next.done && next.value <= deadline) time = next.value;
      else {
        time = deadline;
        index = cut;
      }
    }
    return time;
  }

  private *step(step: Step, start: number): Timeline {
    switch (step.kind) {
      case "move":
        return yield* this.move(step, start);
      case "block":
        return yield* this.block(step.steps, start);
      case "parallel":
        return yield* this.parallel(step.branches, start);
      case "on":
        return yield* this.handle(step.branches, start);
      case "choice": {
        let left = Math.random() * step.branches.reduce((sum, { chance }) => sum + chance, 0);
        const chosen = step.branches.find(({ chance }) => {
          left -= chance;
          return left <= 0;
        });
        return yield* this.block(chosen?.steps ?? [], start);
      }
      case "contains": {
        const children = step.branches.map(
          ({ steps }, index): Shape => ({
            kind: "transform",
            key: `${start}:${Math.random()}:${index}`,
            steps,
            child: null,
          }),
        );
        this.child = children.length === 1 ? (children[0] as Shape) : { kind: "fixed", children };
        return start;
      }
      default:
        if (step.kind === "event") this.event = step.value;
        return start;
    }
  }

  private *parallel(branches: readonly StepBranch[], start: number): Timeline {
    let running = branches.map(({ steps }) => this.block(steps, start));
    let end = start;
    for (;;) {
      let redrawTime = Infinity;
      running = running.filter((playing) => {
        const { done, value } = playing.next();
        if (done) end = Math.max(end, value);
        else redrawTime = Math.min(redrawTime, value);
        return !done;
      });
      if (running.length === 0) return end;
      yield redrawTime;
    }
  }

  private *handle(branches: readonly StepBranch[], start: number): Timeline {
    const handlerOf = (event: string | null): StepBranch | undefined =>
      branches.find(({ events }) => events.includes(event ?? "")) ??
      (event?.startsWith("selected_") ? handlerOf(event.slice("selected_".length)) : undefined);
    const first = [...this.firstEvents, this.event].map(handlerOf).find(Boolean);
    let playing = this.block(first?.steps ?? [], start);
    let handledEvent = this.event;
    for (let raised = 0; ; ) {
      const handler = handledEvent === this.event ? undefined : handlerOf(this.event);
      if (handler) playing = this.block(handler.steps, this.now);
      handledEvent = this.event;
      const { done, value } = playing.next();
      // Handlers that raise each other's events go on at the next frame.
      if (handledEvent !== this.event && ++raised < MOST_EVENTS_AT_ONCE) continue;
      raised = 0;
      yield handledEvent !== this.event ? this.now : done ? Infinity : value;
    }
  }

  private *move(move: Move, start: number): Timeline {
    const before: Record<string, unknown> = { ...this.base, ...this.state };
    const changes = Object.entries(move.to);
    if (move.child)
      this.change = move.effect ? { from: this.child, effect: move.effect, since: start } : null;
    this.child = move.child ?? this.child;
    for (const end = start + move.seconds; ; ) {
      const share = warp(move.warper, this.now >= end ? 1 : (this.now - start) / move.seconds);
      const values = changes.map(([name, value]) => [
        name,
        curveThrough(
          [before[name] ?? TRANSFORM_DEFAULTS[name], ...(move.knots?.[name] ?? []), value],
          share,
        ),
      ]);
      this.state = { ...this.state, ...Object.fromEntries(values) };
      if (move.turns || "angle" in move.to || "radius" in move.to)
        this.revolve(move, before, share);
      if (this.now >= end) return end;
      yield changes.length > 0 || move.turns ? this.now : end;
    }
  }

  /**
   * Sets the position from an angle and a radius, which a circular move takes from its two ends.
   */
  private revolve({ to, turns }: Move, before: TransformState, share: number): void {
    const { width, height } = this.room;
    const x = pixels(this.state.xaround, width);
    const y = pixels(this.state.yaround, height);
    // With `alignaround`, positions are shares of the room, so the circle is one of shares too.
    const squash = this.state.aligned ? height / width : 1;
    const polar = (place: TransformState): [number, number] => {
      const across = pixels(place.xpos, width) - x;
      const up = (y - pixels(place.ypos, height)) / squash;
      return [(Math.atan2(across, up) * 180) / Math.PI, Math.hypot(across, up)];
    };
    let angle = this.state.angle ?? 0;
    let radius = pixels(this.state.radius, Math.min(width, height));
    if (turns) {
      const [from, near] = polar(before);
      const [until, far] = polar({ ...before, ...to });
      const sweep = (((((to.angle ?? until) - from) * turns[0]) % 360) + 360) % 360;
      angle = from + turns[0] * (sweep + 360 * turns[1]) * share;
      radius = to.radius ? radius : near + (far - near) * share;
    }
    const turn = (angle * Math.PI) / 180;
    const xpos: Length = [0, (x + radius * Math.sin(turn)) / width];
    const ypos: Length = [0, (y - radius * squash * Math.cos(turn)) / height];
    this.state = {
      ...this.state,
      xpos,
      ypos,
      ...(this.state.aligned ? { xanchor: xpos, yanchor: ypos } : {}),
    };
  }
}
