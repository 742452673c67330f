import type { Answer } from "../../machine/events.ts";
import type { Shape, ShapeOf } from "../frame.ts";
import type { Memory } from "../layout/drawing.ts";
import { keyName, matches } from "./keys.ts";
import { Mirror } from "./mirror.ts";
import { holds, isUnder, type Target, type Targets } from "./targets.ts";

export interface Controlled {
  readonly memory: Memory;
  size(): { width: number; height: number };
  answer(answer: Answer): void;
  /** One of the engine's key groups that no screen took, such as `dismiss`. */
  command(name: Command): void;
  playSound(path: string | null): void;
  redraw(): void;
}

export const COMMANDS = ["dismiss", "game_menu", "rollback", "rollforward", "hide_windows"] as const;
export type Command = (typeof COMMANDS)[number];

type Point = readonly [number, number];
type Of<Kind extends Shape["kind"]> = Target<Extract<Shape, { kind: Kind }>>;

const DRAG_STARTS_AFTER = 5;
const WHEEL_PAUSE_MS = 200;

/** Turns the pointer and the keyboard into answers. */
export class Controls {
  readonly mirror: Mirror;
  private targets: Targets = { all: [], isBlocked: false };
  private pointer: Point | null = null;
  private held: { target: Target | undefined; from: Point; last: Point; hasMoved: boolean } | null = null;
  private areas: Of<"mousearea">[] = [];
  private lastWheel = 0;

  constructor(
    private readonly element: HTMLElement,
    private readonly stage: Controlled,
  ) {
    this.mirror = new Mirror({
      press: (target) => this.press(target),
      focus: (target) => {
        if (!this.held) this.hover(target ?? undefined);
        if (target && !this.held) this.reveal(target);
      },
      slide: (target, share) => this.slide(target.shape, share),
      type: ({ shape }, text, caret) => {
        const draft = stage.memory.drafts.get(shape.key, () => ({ text, caret }));
        if (shape.reports && draft.text !== text) stage.answer({ widget: shape.widget, act: "change", value: text });
        Object.assign(draft, { text, caret });
        stage.redraw();
      },
    });
    element.append(this.mirror.element);
    element.onpointermove = (event) => this.move(this.pointOf(event));
    element.onpointerleave = () => this.held || this.move(null);
    element.onpointerdown = (event) => this.down(event);
    element.onpointerup = (event) => this.up(event);
    element.oncontextmenu = (event) => event.preventDefault();
    element.onkeydown = (event) => this.key(event);
    element.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
  }

  show(targets: Targets): void {
    this.targets = targets;
    if (this.mirror.show(targets.all, this.stage.size(), (bar) => this.shareOf(bar)))
      this.element.focus({ preventScroll: true });
    if (this.pointer && !this.held && !this.mirror.element.querySelector(":focus-visible")) this.move(this.pointer);
  }

  private pointOf({ clientX, clientY }: MouseEvent): Point {
    const [box, size] = [this.element.getBoundingClientRect(), this.stage.size()];
    return [((clientX - box.x) * size.width) / box.width, ((clientY - box.y) * size.height) / box.height];
  }

  private all<Kind extends Shape["kind"]>(...kinds: Kind[]): Of<Kind>[] {
    return this.targets.all.filter((target): target is Of<Kind> => kinds.includes(target.shape.kind as Kind));
  }

  private under(point: Point | null): Target | undefined {
    const isLive = ({ shape }: Of<"button" | "bar" | "drag">): boolean =>
      shape.kind === "drag" ? shape.draggable : shape.enabled;
    return this.all("button", "bar", "drag").findLast((target) => point && isLive(target) && isUnder(target, point));
  }

  private hover(target: Target | undefined): void {
    const { memory } = this.stage;
    const key = target && "key" in target.shape ? target.shape.key : null;
    if (key === memory.hovered) return;
    const left = this.all("button").find(({ shape }) => shape.key === memory.hovered)?.shape;
    memory.hovered = key;
    if (left?.hearsHover) this.stage.answer({ widget: left.widget, act: "unhover" });
    if (target?.shape.kind === "button") {
      this.stage.playSound(target.shape.sounds[0]);
      if (target.shape.hearsHover) this.stage.answer({ widget: target.shape.widget, act: "hover" });
    }
    this.element.style.cursor = key ? "pointer" : "";
    this.stage.redraw();
  }

  /** Scrolls a viewport to a widget that the keyboard has reached. */
  private reveal({ matrix, drawn, rect }: Target): void {
    if (rect.height >= drawn.height * Math.abs(matrix[3]) - 1) return;
    const viewport = this.all("viewport").findLast(
      (one) => matrix[4] >= one.rect.x - 1 && matrix[4] < one.rect.x + one.rect.width,
    );
    if (viewport) this.scroll(viewport.shape.scrolls[1], matrix[5] - viewport.rect.y - viewport.rect.height / 2);
  }

  private move(point: Point | null): void {
    this.pointer = point;
    const { held } = this;
    if (held && point) {
      const { target, from, last } = held;
      Object.assign(held, {
        last: point,
        hasMoved: held.hasMoved || Math.hypot(point[0] - from[0], point[1] - from[1]) > DRAG_STARTS_AFTER,
      });
      if (target?.shape.kind === "bar") this.slide(target.shape, this.shareAt(target as Of<"bar">, point));
      else if (target?.shape.kind === "drag") {
        this.stage.memory.dragged = { key: target.shape.key, x: point[0] - from[0], y: point[1] - from[1] };
        this.stage.redraw();
      } else this.dragViewport(from, last, point);
      return;
    }
    this.hover(this.under(point));
    const areas = this.all("mousearea").filter(({ rect }) => point && holds(rect, point));
    const isIn = (list: Of<"mousearea">[], { shape }: Of<"mousearea">): boolean =>
      list.some((one) => one.shape.key === shape.key);
    const changed = this.all("mousearea").filter((area) => isIn(areas, area) !== isIn(this.areas, area));
    this.areas = areas;
    for (const area of changed)
      this.stage.answer({ widget: area.shape.widget, act: isIn(areas, area) ? "hover" : "unhover" });
  }

  private dragViewport(from: Point, last: Point, point: Point): void {
    const viewport = this.all("viewport").findLast(({ shape, rect }) => shape.draggable && holds(rect, from));
    if (viewport)
      for (const axis of [0, 1] as const) this.scroll(viewport.shape.scrolls[axis], last[axis] - point[axis]);
  }

  private down(event: PointerEvent): void {
    const point = this.pointOf(event);
    if (event.button !== 0) return;
    this.move(point);
    this.held = { target: this.under(point), from: point, last: point, hasMoved: false };
    if (this.held.target?.shape.kind === "bar" || this.held.target?.shape.kind === "drag")
      this.element.setPointerCapture(event.pointerId);
    this.move(point);
  }

  private up(event: PointerEvent): void {
    const [held, point] = [this.held, this.pointOf(event)];
    const target = this.under(point);
    this.held = null;
    if (event.button !== 0) {
      if (target?.shape.kind === "button" && target.shape.hasAlternate)
        this.stage.answer({ widget: target.shape.widget, act: "alternate" });
      else this.pressed(`mouseup_${event.button + 1}`);
    } else if (held?.target?.shape.kind === "drag" && held.hasMoved)
      this.drop(held.target as Of<"drag">, point[0] - held.from[0], point[1] - held.from[1]);
    else if (held?.target?.shape.kind === "bar") this.press(held.target);
    else if (
      held &&
      !(held.hasMoved && this.all("viewport").some(({ shape, rect }) => shape.draggable && holds(rect, point)))
    ) {
      if (target) this.press(target);
      else this.pressed("mouseup_1");
    }
    this.stage.memory.dragged = null;
    this.mirror.element.querySelector<HTMLElement>("input:not([type])")?.focus({ preventScroll: true });
  }

  private drop({ shape, rect, origin: [originX, originY] }: Of<"drag">, across: number, down: number): void {
    const [x, y] = [rect.x + across, rect.y + down];
    const others = this.all("drag");
    const overlap = ({ rect: other }: Target): number =>
      Math.max(0, Math.min(x + rect.width, other.x + other.width) - Math.max(x, other.x)) *
      Math.max(0, Math.min(y + rect.height, other.y + other.height) - Math.max(y, other.y));
    const [onto] = others
      .filter((one) => one.shape.key !== shape.key && one.shape.droppable && overlap(one) > 0)
      .sort((a, b) => overlap(b) - overlap(a));
    const boxes = Object.fromEntries(
      others.map((one) => [
        one.shape.widget,
        [one.rect.x - originX, one.rect.y - originY, one.rect.width, one.rect.height],
      ]),
    );
    this.stage.answer({
      widget: shape.widget,
      act: "drop",
      value: { x: x - originX, y: y - originY, onto: onto?.shape.widget ?? null, boxes },
    });
  }

  private press({ shape }: Target): void {
    if (shape.kind === "button") this.stage.playSound(shape.sounds[1]);
    if (shape.kind === "button" && shape.pick !== null) this.stage.answer({ pick: shape.pick });
    else if ("widget" in shape && !(shape.kind === "bar" && shape.scrolls))
      this.stage.answer({ widget: shape.widget, act: "press" });
  }

  private shareOf({ scrolls, share }: ShapeOf<"bar">): number {
    const scroll = scrolls === null ? undefined : this.stage.memory.scrolls.peek(scrolls);
    return (scroll ? scroll.value / scroll.range : share) || 0;
  }

  private shareAt({ shape: { idle }, rect }: Of<"bar">, [x, y]: Point): number {
    const along = idle.bar_vertical ? (y - rect.y) / rect.height : (x - rect.x) / rect.width;
    return Math.min(1, Math.max(0, !idle.bar_vertical === !idle.bar_invert ? along : 1 - along));
  }

  private slide(bar: ShapeOf<"bar">, share: number): void {
    if (bar.scrolls === null) this.stage.answer({ widget: bar.widget, act: "change", value: share });
    else
      this.scroll(bar.scrolls, (share - this.shareOf(bar)) * (this.stage.memory.scrolls.peek(bar.scrolls)?.range ?? 0));
  }

  scroll(name: string, by: number): void {
    const scroll = this.stage.memory.scrolls.peek(name);
    if (scroll) scroll.value = Math.min(scroll.range, Math.max(0, Math.min(scroll.value, scroll.range) + by));
    this.stage.redraw();
  }

  private wheel(event: WheelEvent): void {
    event.preventDefault();
    const viewport = this.all("viewport").findLast(
      ({ shape, rect }) => shape.mousewheel && holds(rect, this.pointOf(event)),
    )?.shape;
    if (viewport)
      this.scroll(viewport.scrolls[String(viewport.mousewheel).startsWith("horizontal") ? 0 : 1], event.deltaY);
    else if (event.timeStamp - this.lastWheel >= WHEEL_PAUSE_MS) {
      this.lastWheel = event.timeStamp;
      this.pressed(event.deltaY < 0 ? "mousedown_4" : "mousedown_5");
    }
  }

  private key(event: KeyboardEvent): void {
    const own = event.target as HTMLInputElement;
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing || event.key === "Tab") return;
    const input = this.all("input").find(({ shape }) => shape.editable)?.shape;
    if (own.type === "text" && event.key === "Enter" && input) {
      event.preventDefault();
      this.stage.answer({ widget: input.widget, act: "press", value: own.value });
      return;
    }
    const isOwn =
      own.tagName === "INPUT"
        ? event.key !== "Escape"
        : own.tagName === "BUTTON" && (event.key === "Enter" || event.key === " ");
    if (isOwn || (!this.pressed(keyName(event)) && !this.step(event.key))) return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** The arrow keys go from button to button. */
  private step(key: string): boolean {
    const buttons = [...this.mirror.element.querySelectorAll<HTMLElement>("button:enabled")];
    const [here, by] = [buttons.indexOf(document.activeElement as HTMLElement), /Down|Right/.test(key) ? 1 : -1];
    if (key.startsWith("Arrow"))
      buttons.at(here < 0 && by < 0 ? -1 : (here + by) % buttons.length)?.focus({ preventScroll: true });
    return key.startsWith("Arrow");
  }

  private pressed(name: string): boolean {
    const taker = this.all("key", "button").findLast(({ shape }) => shape.keys.some((wanted) => matches(wanted, name)));
    const command = this.targets.isBlocked ? undefined : COMMANDS.find((one) => matches(one, name));
    if (taker) this.press(taker);
    else if (command) this.stage.command(command);
    return !!(taker || command);
  }
}
