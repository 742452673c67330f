import type { Answer } from "../../machine/events.ts";
import type { Input } from "../../machine/ticks.ts";
import type { Shape, ShapeOf } from "../frame/shapes.ts";
import type { StageState } from "../layout/drawing.ts";
import { AccessibleOverlay } from "./accessible-overlay.ts";
import { dragOffset, dropOf } from "./dragging.ts";
import { type Keymap, matches, type Press, pressOf } from "./keys.ts";
import { keyInput, listenersBefore } from "./listeners.ts";
import { Scrolling } from "./scrolling.ts";
import { contains, isUnder, type Point, type Target, type Targets } from "./targets.ts";

export interface ControlledStage {
  readonly stageState: StageState;
  size(): { width: number; height: number };
  answer(answer: Answer): void;
  /** Gives an input to the displayables that Python draws. `otherwise` runs unless one takes it. */
  offer(input: Input, otherwise?: () => void): void;
  /** One of the engine's key groups that no screen took, such as `dismiss`. */
  command(name: Command): void;
  playSound(path: string | null): void;
  redraw(): void;
}

export const COMMANDS = [
  "dismiss",
  "game_menu",
  "rollback",
  "rollforward",
  "hide_windows",
] as const;
export type Command = (typeof COMMANDS)[number];

type TargetOf<Kind extends Shape["kind"]> = Target<Extract<Shape, { kind: Kind }>>;

const DRAG_STARTS_AFTER = 5;
const LONG_PRESS_MS = 500;
const WHEEL_PAUSE_MS = 200;

const isDraggable = (target?: Target): target is TargetOf<"drag"> =>
  target?.shape.kind === "drag" && target.shape.draggable;

/** Turns the pointer and the keyboard into answers. */
export class Controls {
  readonly overlay: AccessibleOverlay;
  readonly scrolling: Scrolling;
  private keymap: Keymap = {};
  private targets: Targets = { all: [], isBlocked: false };
  private pointer: Point | null = null;
  private held: {
    target: Target | undefined;
    from: Point;
    last: Point;
    since: number;
    hasMoved: boolean;
    hasScrolled?: boolean;
  } | null = null;
  private areas: TargetOf<"mousearea">[] = [];
  private lastWheel = 0;
  private readonly keysDown = new Map<string, KeyboardEvent>();

  constructor(
    private readonly element: HTMLElement,
    private readonly stage: ControlledStage,
  ) {
    this.scrolling = new Scrolling(stage.stageState, () => stage.redraw());
    this.overlay = new AccessibleOverlay({
      press: (target) => this.press(target),
      focus: (target) => {
        if (!this.held) this.hover(target ?? undefined);
        if (target && !this.held) this.scrolling.reveal(target);
      },
      slide: (target, share) => this.slide(target.shape, share),
      type: ({ shape }, text, caret) => {
        const draft = stage.stageState.drafts.get(shape.key, () => ({ text, caret }));
        if (shape.reports && draft.text !== text)
          stage.answer({ widget: shape.widget, act: "change", value: text });
        Object.assign(draft, { text, caret });
        stage.redraw();
      },
    });
    element.append(this.overlay.element);
    element.onpointermove = (event) => {
      this.offerPointer("move", this.pointOf(event), 0);
      this.move(this.pointOf(event));
    };
    element.onpointerleave = () => this.held || this.move(null);
    element.onpointerdown = (event) => this.down(event);
    element.onpointerup = (event) => this.up(event);
    element.oncontextmenu = (event) => event.preventDefault();
    element.onkeydown = (event) => this.key(event);
    element.onkeyup = (event) => this.release(event);
    element.addEventListener("focusout", () => {
      for (const event of this.keysDown.values()) this.release(event);
    });
    element.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
  }

  show(targets: Targets, keymap: Keymap): void {
    this.targets = targets;
    this.keymap = keymap;
    this.scrolling.viewports = this.all("viewport");
    for (const { shape, rect } of this.all("button"))
      if (shape.name)
        this.stage.stageState.places.set(shape.name, [rect.x, rect.y, rect.width, rect.height]);
    if (this.overlay.show(targets.all, this.stage.size(), (bar) => this.scrolling.shareOf(bar)))
      this.element.focus({ preventScroll: true });
    if (this.pointer && !this.held && !this.overlay.element.querySelector(":focus-visible"))
      this.move(this.pointer);
  }

  private pointOf({ clientX, clientY }: MouseEvent): Point {
    const box = this.element.getBoundingClientRect();
    const size = this.stage.size();
    return [
      ((clientX - box.x) * size.width) / box.width,
      ((clientY - box.y) * size.height) / box.height,
    ];
  }

  private all<Kind extends Shape["kind"]>(...kinds: Kind[]): TargetOf<Kind>[] {
    return this.targets.all.filter((target): target is TargetOf<Kind> =>
      kinds.includes(target.shape.kind as Kind),
    );
  }

  private under(point: Point | null): Target | undefined {
    return this.all("button", "bar", "drag", "link", "window").findLast(
      (target) =>
        point && !("enabled" in target.shape && !target.shape.enabled) && isUnder(target, point),
    );
  }

  private hover(target: Target | undefined): void {
    const { stageState } = this.stage;
    const key = target && "key" in target.shape ? target.shape.key : null;
    if (key === stageState.hovered) return;
    const left = this.all("button", "drag").find(
      ({ shape }) => shape.key === stageState.hovered,
    )?.shape;
    stageState.hovered = key;
    if (left?.hearsHover) this.stage.answer({ widget: left.widget, act: "unhover" });
    if (target?.shape.kind === "button") this.stage.playSound(target.shape.sounds[0]);
    if (target && "hearsHover" in target.shape && target.shape.hearsHover)
      this.stage.answer({ widget: target.shape.widget, act: "hover" });
    this.element.classList.toggle("stage-over-control", key !== null);
    this.stage.redraw();
  }

  private move(point: Point | null): void {
    this.pointer = point;
    const { held } = this;
    if (held && point) {
      const { target, from, last } = held;
      Object.assign(held, {
        last: point,
        hasMoved:
          held.hasMoved || Math.hypot(point[0] - from[0], point[1] - from[1]) > DRAG_STARTS_AFTER,
      });
      if (target?.shape.kind === "bar")
        this.slide(target.shape, this.shareAt(target as TargetOf<"bar">, point));
      else if (isDraggable(target)) {
        const [x, y] = dragOffset(target, from, point);
        this.stage.stageState.dragged = { key: target.shape.key, x, y };
        this.stage.redraw();
      } else held.hasScrolled = this.scrolling.drag(from, last, point) && held.hasMoved;
      return;
    }
    if (point) this.scrolling.followPointer(point);
    this.hover(this.under(point));
    const areas = this.all("mousearea").filter(({ rect }) => point && contains(rect, point));
    const isIn = (list: TargetOf<"mousearea">[], { shape }: TargetOf<"mousearea">): boolean =>
      list.some((one) => one.shape.key === shape.key);
    const changed = this.all("mousearea").filter(
      (area) => isIn(areas, area) !== isIn(this.areas, area),
    );
    this.areas = areas;
    for (const area of changed)
      this.stage.answer({
        widget: area.shape.widget,
        act: isIn(areas, area) ? "hover" : "unhover",
      });
  }

  private down(event: PointerEvent): void {
    const point = this.pointOf(event);
    this.offerPointer("down", point, event.button + 1);
    if (event.button !== 0) return;
    if (listenersBefore(this.targets.all).length > 0)
      this.element.setPointerCapture(event.pointerId);
    this.move(point);
    this.held = {
      target: this.under(point),
      from: point,
      last: point,
      since: event.timeStamp,
      hasMoved: false,
    };
    if (this.held.target?.shape.kind === "bar" || this.held.target?.shape.kind === "drag")
      this.element.setPointerCapture(event.pointerId);
    if (isDraggable(this.held.target))
      this.stage.answer({ widget: this.held.target.shape.widget, act: "grab" });
    this.move(point);
  }

  private up(event: PointerEvent): void {
    const held = this.held;
    const point = this.pointOf(event);
    this.held = null;
    // A finger has no right button. As in the engine, holding a button runs its alternate action.
    const shape = held && !held.hasScrolled && held.target?.shape;
    const isHeld =
      shape &&
      shape.kind === "button" &&
      shape.hasAlternate &&
      event.pointerType === "touch" &&
      event.timeStamp - held.since >= LONG_PRESS_MS;
    if (isHeld) this.stage.answer({ widget: shape.widget, act: "alternate" });
    else
      this.offerPointer("up", point, event.button + 1, () => this.click(point, event.button, held));
  }

  /** A widget that is in front of a displayable keeps a click from it. */
  private offerPointer(
    kind: "move" | "down" | "up",
    at: Point,
    button: number,
    otherwise?: () => void,
  ): void {
    const to = listenersBefore(this.targets.all, kind === "move" ? undefined : this.under(at));
    this.stage.offer({ kind, to, at, button }, otherwise);
  }

  private click(point: Point, button: number, held: Controls["held"]): void {
    const target = this.under(point);
    if (button !== 0) {
      if (target && "hasAlternate" in target.shape && target.shape.hasAlternate)
        this.stage.answer({ widget: target.shape.widget, act: "alternate" });
      else this.pressed({ name: `mouseup_${button + 1}` });
    } else if (held?.hasMoved && isDraggable(held.target)) this.drop(held.target, held.from, point);
    else if (held?.target?.shape.kind === "bar") this.press(held.target);
    else if (held && !held.hasScrolled) {
      if (target) this.press(target);
      else this.pressed({ name: "mouseup_1" });
    }
    this.stage.stageState.dragged = null;
    this.stage.redraw();
    this.overlay.element
      .querySelector<HTMLElement>("input:not([type])")
      ?.focus({ preventScroll: true });
  }

  private drop(picked: TargetOf<"drag">, from: Point, to: Point): void {
    const drags = this.all("drag");
    // Picking it up raised it, which renumbered the widgets, so it is found again by its key.
    const widget = drags.find(({ shape }) => shape.key === picked.shape.key)?.shape.widget;
    if (widget !== undefined)
      this.stage.answer({ widget, act: "drop", value: dropOf(picked, drags, from, to) });
  }

  private press({ shape }: Target): void {
    if (shape.kind === "button") this.stage.playSound(shape.sounds[1]);
    if (shape.kind === "button" && shape.pick !== null) this.stage.answer({ pick: shape.pick });
    else if ("widget" in shape && !(shape.kind === "bar" && shape.scrolls))
      this.stage.answer({ widget: shape.widget, act: "press" });
  }

  private shareAt({ shape: { idle }, rect }: TargetOf<"bar">, [x, y]: Point): number {
    const along = idle.bar_vertical ? (y - rect.y) / rect.height : (x - rect.x) / rect.width;
    return Math.min(1, Math.max(0, !idle.bar_vertical === !idle.bar_invert ? along : 1 - along));
  }

  private slide(bar: ShapeOf<"bar">, share: number): void {
    if (bar.scrolls === null)
      this.stage.answer({ widget: bar.widget, act: "change", value: share });
    else this.scrolling.toShare(bar.scrolls, share);
  }

  private wheel(event: WheelEvent): void {
    event.preventDefault();
    if (this.scrolling.wheel(this.pointOf(event), event.deltaY)) return;
    if (event.timeStamp - this.lastWheel < WHEEL_PAUSE_MS) return;
    this.lastWheel = event.timeStamp;
    const button = event.deltaY < 0 ? 4 : 5;
    this.offerPointer("down", this.pointOf(event), button, () =>
      this.pressed({ name: `mousedown_${button}` }),
    );
  }

  private key(event: KeyboardEvent): void {
    const own = event.target as HTMLInputElement;
    if (event.isComposing || event.key === "Tab") return;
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
    if (isOwn) return;
    const handle = (): boolean =>
      this.pressed(pressOf(event), () => this.scrolling.key(event.key)) || this.step(event);
    const to = listenersBefore(this.targets.all, this.handlerOf(pressOf(event)));
    if (to.length > 0) {
      this.keysDown.set(event.code, event);
      this.stage.offer(keyInput("keydown", to, event), handle);
      // Python answers too late to say whether the browser and the editor are to get it.
      if (event.ctrlKey || event.metaKey || /^F\d/.test(event.key)) return;
    } else if (!handle()) return;
    event.preventDefault();
    event.stopPropagation();
  }

  private release(event: KeyboardEvent): void {
    if (this.keysDown.delete(event.code))
      this.stage.offer(keyInput("keyup", listenersBefore(this.targets.all), event));
  }

  private handlerOf(press: Press): Target | undefined {
    return this.all("key", "button").findLast(({ shape }) =>
      shape.keys.some((wanted) => matches(wanted, press, this.keymap)),
    );
  }

  /** The arrow keys go from button to button. */
  private step({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    if (!key.startsWith("Arrow") || altKey || ctrlKey || metaKey) return false;
    const buttons = [
      ...this.overlay.element.querySelectorAll<HTMLElement>('button:enabled:not([tabindex="-1"])'),
    ];
    const here = buttons.indexOf(document.activeElement as HTMLElement);
    const by = /Down|Right/.test(key) ? 1 : -1;
    buttons
      .at(here < 0 && by < 0 ? -1 : (here + by) % buttons.length)
      ?.focus({ preventScroll: true });
    return true;
  }

  /**
   * Offers a press to the screens, then to `instead`, then to the story. Gives whether one handled
   * it.
   */
  pressed(press: Press, instead = (): boolean => false): boolean {
    const isPressed = (wanted: string): boolean => matches(wanted, press, this.keymap);
    const handler = this.handlerOf(press);
    if (handler) this.press(handler);
    if (handler || instead()) return true;
    const command = this.targets.isBlocked ? undefined : COMMANDS.find(isPressed);
    if (command) this.stage.command(command);
    return command !== undefined;
  }
}
