import "./stage.css";
import type { Answer, StoryEvent } from "../machine/events.ts";
import { Cues } from "./cues.ts";
import type { Drawn } from "./drawn.ts";
import type { Frame } from "./frame/frame.ts";
import { type Sprite, spritesIn } from "./inspect.ts";
import { newDrawing } from "./layout/draw.ts";
import { type Drawing, redrawAt, StageState } from "./layout/drawing.ts";
import { drawTransition } from "./motion/transitions.ts";
import { type Command, Controls } from "./page/controls.ts";
import { cursorStyles } from "./page/cursors.ts";
import { type Target, targetsIn } from "./page/targets.ts";
import { Painter } from "./painter.ts";
import { Resources, type StageFiles } from "./resources.ts";
import { Sound } from "./sound.ts";
import { loadDefaultFont } from "./text/fonts.ts";
import type { Typing } from "./text/typing.ts";
import { Ticker, type TickOwner } from "./ticker.ts";

export interface StageOwner extends StageFiles, TickOwner {
  /** Settles once the frame that follows has been handed to `show`. */
  answer(answer: Answer): Promise<void>;
  rollBack(): void;
  rollForward(): void;
}

/** How the story goes on when nobody clicks. */
export type Pace = "manual" | "auto" | "skip";

const SKIP_SECONDS = 0.04;
const AUTO_SECONDS = 1.5;
const AUTO_SECONDS_A_GLYPH = 0.035;
const THUMBNAIL_WIDTH = 320;

const clock = (): number => performance.now() / 1000;

/** Shows frames on a canvas, keeps their time, and gives back the player's answers. */
export class Stage {
  readonly sound: Sound;
  private readonly stageState = new StageState();
  private readonly resources: Resources;
  private readonly controls: Controls;
  private readonly cues: Cues;
  private readonly ticker: Ticker;
  private readonly resizes = new ResizeObserver(() => this.redraw());
  private readonly timers = new Map<string, number>();
  private shown: {
    frame: Frame;
    event: StoryEvent;
    since: number;
    readAt: number | null;
    isAnswered: boolean;
  } | null = null;
  private pace: Pace = "manual";
  private spoken: Typing | null = null;
  private isInterfaceHidden = false;
  private isAwaitingReply = false;
  private latest = 0;
  private showing = Promise.resolve();
  private request = 0;
  private redrawTimer: ReturnType<typeof setTimeout> | undefined;
  private lastStoryPicture = "";
  private onScene: ((scene: Drawn) => void) | null = null;

  private constructor(
    private readonly element: HTMLElement,
    private readonly canvas: HTMLCanvasElement,
    private readonly painter: Painter,
    private readonly owner: StageOwner,
  ) {
    this.resources = new Resources(owner);
    this.sound = new Sound(this.resources, owner.warn);
    this.cues = new Cues((cue) => owner.answer({ cue }), this.sound);
    this.ticker = new Ticker(owner, {
      stageState: this.stageState,
      resources: this.resources,
      sound: this.sound,
      shown: () => this.showing,
      redraw: () => this.redraw(),
    });
    this.controls = new Controls(element, {
      stageState: this.stageState,
      offer: (input, otherwise) => this.ticker.offer(input, otherwise),
      size: () => this.resources.screen,
      answer: (answer) => this.answer(answer),
      command: (name) => this.command(name),
      playSound: (path) => this.sound.playOnce(path),
      redraw: () => this.redraw(),
    });
    this.resizes.observe(element);
  }

  static async warmUp(): Promise<void> {
    await Promise.all([Painter.prepare(), loadDefaultFont()]);
  }

  /** `parent` must be a size container. The stage fills it as far as the game's shape allows. */
  static async mount(parent: HTMLElement, owner: StageOwner): Promise<Stage> {
    const element = Object.assign(document.createElement("div"), {
      className: "stage",
      tabIndex: 0,
      role: "group",
      ariaLabel: "Stage",
    });
    const painter = await Painter.take();
    const stage = new Stage(element, element.appendChild(painter.canvas), painter, owner);
    parent.append(element);
    return stage;
  }

  /**
   * `isJump` is for a frame that the story did not play its way to, as after a rollback or an edit.
   */
  show(frame: Frame, event: StoryEvent, isJump = false): void {
    const transition = this.transitionInto(frame, isJump);
    this.showing = this.loadAndShow({ ...frame, transition }, event, isJump);
  }

  private transitionInto({ transition, followsLoad }: Frame, isJump: boolean): Frame["transition"] {
    const last = this.shown?.frame;
    if (!followsLoad) return isJump ? undefined : transition;
    return isJump ? transition && last && { ...transition, old: last.scene } : last?.transition;
  }

  private async loadAndShow(frame: Frame, event: StoryEvent, isJump: boolean): Promise<void> {
    const number = ++this.latest;
    if (this.shown && this.shown.frame.events !== frame.events) this.shown.isAnswered = true;
    const cursors = cursorStyles(frame.cursors, this.resources);
    const [styles] = await Promise.all([cursors, this.resources.prepare(frame)]);
    if (number !== this.latest) return;
    for (const [name, value] of styles) this.element.style.setProperty(name, value);
    this.painter.isPixelArt = frame.isPixelArt ?? false;
    if (frame.inMenu && !this.shown?.frame.inMenu) this.lastStoryPicture = this.picture();
    const kept =
      this.shown?.frame.events === frame.events && !isJump
        ? this.shown
        : { since: clock(), readAt: null };
    this.shown = {
      ...kept,
      frame,
      event,
      isAnswered: false,
    };
    if (isJump) this.stageState.layers.clear();
    this.ticker.begin(frame, isJump);
    this.element.dataset.inMenu = String(frame.inMenu);
    this.element.style.setProperty("--stage-ratio", String(frame.width / frame.height));
    this.sound.follow(frame);
    this.draw();
  }

  setPace(pace: Pace): void {
    this.pace = pace;
    this.redraw();
  }

  focus(): void {
    (this.element.querySelector<HTMLElement>("input:not([type])") ?? this.element).focus({
      preventScroll: true,
    });
  }

  async setFullScreen(isWanted: boolean): Promise<void> {
    if (isWanted) await this.element.parentElement?.requestFullscreen();
    else if (document.fullscreenElement) await document.exitFullscreen();
    this.focus();
  }

  /** The story as it looked before any menu opened, small, as a data URL. */
  picture(): string {
    if (this.shown?.frame.inMenu || !this.shown) return this.lastStoryPicture;
    const height = Math.round((THUMBNAIL_WIDTH * this.canvas.height) / this.canvas.width);
    const small = Object.assign(document.createElement("canvas"), {
      width: THUMBNAIL_WIDTH,
      height,
    });
    small.getContext("2d")?.drawImage(this.canvas, 0, 0, THUMBNAIL_WIDTH, height);
    return small.toDataURL("image/jpeg", 0.7);
  }

  /** For the game's own `Scroll` action. */
  scroll(viewport: string, direction: string): void {
    this.controls.scrolling.by(
      `${viewport}:${direction.startsWith("vertical") ? "y" : "x"}`,
      direction.endsWith("increase") ? 60 : -60,
    );
  }

  /** For `renpy.queue_event`. It waits for the frame that came with it. */
  async queue(name: string): Promise<void> {
    await this.showing;
    this.controls.pressed({ name });
  }

  /** Tells where the sprites are whenever that changes, until the returned function is called. */
  watchSprites(listener: (sprites: Sprite[]) => void): () => void {
    let last = "";
    this.onScene = (scene) => {
      const sprites = spritesIn(scene);
      if (JSON.stringify(sprites) !== last) listener(sprites);
      last = JSON.stringify(sprites);
    };
    this.redraw();
    return () => {
      this.onScene = null;
    };
  }

  screenshot(): Promise<Blob | null> {
    return new Promise((resolve) => this.canvas.toBlob(resolve));
  }

  command(name: Command): void {
    const { shown, isInterfaceHidden } = this;
    if (!shown) return;
    this.isInterfaceHidden = name === "hide_windows" && !isInterfaceHidden;
    if (name === "hide_windows" || isInterfaceHidden) this.redraw();
    else if (name === "game_menu") this.answer({ open: "game-menu" });
    else if (name === "rollforward") this.owner.rollForward();
    else if (name === "rollback")
      shown.frame.canRollBack && !shown.frame.inMenu && this.owner.rollBack();
    else if (shown.event.event === "say" && this.spoken && !this.spoken.isDone) {
      this.spoken.skipAhead(clock());
      this.redraw();
    } else if (isDismissable(shown.event)) this.answer(null);
  }

  close(): void {
    this.shown = null;
    this.latest = Infinity;
    cancelAnimationFrame(this.request);
    clearTimeout(this.redrawTimer);
    this.resizes.disconnect();
    for (const part of [this.ticker, this.sound, this.resources, this.painter]) part.close();
    this.element.remove();
  }

  private answer(answer: Answer): void {
    const { shown } = this;
    if (answer && "act" in answer && answer.widget < 0) {
      this.ticker.offer({ kind: "widget", ...answer });
      return;
    }
    // Each frame renumbers the widgets. After an answer that may end the wait, no other is sent
    // until the next frame.
    const mayEnd =
      answer === null || !("act" in answer) || answer.act === "press" || answer.act === "alternate";
    if (!shown || !this.takesAnswers) return;
    shown.isAnswered = this.isAwaitingReply = mayEnd;
    const isText =
      shown.event.event === "input" &&
      mayEnd &&
      answer &&
      "act" in answer &&
      typeof answer.value === "string";
    if (mayEnd && shown.frame.readsTrackTimes)
      void this.owner.answer({ cue: { kind: "times", times: this.sound.times } });
    void this.owner.answer(isText ? { text: answer.value as string } : answer).then(() => {
      if (!mayEnd) return;
      this.isAwaitingReply = false;
      this.redraw();
    });
  }

  /**
   * The frame that a hover brings may arrive after a press has gone out, and must not let a second
   * one through.
   */
  private get takesAnswers(): boolean {
    return !this.shown?.isAnswered && !this.isAwaitingReply;
  }

  private redraw(): void {
    this.request ||= requestAnimationFrame(() => this.draw());
  }

  private layOut(frame: Frame, resolution: number): [Drawing, Drawn] {
    const { stageState } = this;
    const isStory = (shape: unknown): boolean =>
      !this.isInterfaceHidden ||
      !/"name":"(screens|overlay|transient)"/.test(JSON.stringify(shape));
    const scene =
      frame.scene.kind === "fixed"
        ? { ...frame.scene, children: frame.scene.children.filter(isStory) }
        : frame.scene;
    const drawing = newDrawing(clock(), resolution, stageState, this.resources);
    const drawn = drawing.draw(scene, frame.width, frame.height);
    // A size group's width is known only once all of its windows have been measured.
    const isSettled = [...drawing.groups].every(
      ([name, width]) => stageState.groups.get(name) === width,
    );
    stageState.groups = drawing.groups;
    return [drawing, isSettled ? drawn : drawing.draw(scene, frame.width, frame.height)];
  }

  private draw(): void {
    cancelAnimationFrame(this.request);
    clearTimeout(this.redrawTimer);
    this.request = 0;
    if (!this.shown) return;
    const { frame, since } = this.shown;
    const scale = (this.element.clientWidth * devicePixelRatio) / frame.width;
    // Small text reads better when it is drawn larger and shrunk.
    const resolution = Math.min(2, Math.max(0.25, scale, Math.min(1, scale * 2)));
    const [drawing, scene] = this.layOut(frame, resolution);
    const { transition } = frame;
    const rooms = { ...drawing.rooms };
    let picture = scene;
    this.spoken = drawing.spoken;
    if (transition && drawing.now < since + transition.seconds && this.pace !== "skip") {
      drawing.event = "old";
      picture = drawTransition(
        transition,
        drawing.draw(transition.old, frame.width, frame.height),
        scene,
        drawing.now - since,
        drawing,
      );
      redrawAt(drawing, drawing.now);
    }
    this.painter.paint(picture, resolution);
    this.stageState.sweep();
    this.onScene?.(scene);
    const targets = targetsIn(scene);
    this.controls.show(targets, frame.keymap);
    this.runTimers(targets.all, drawing);
    if (this.takesAnswers && !/^(end|error)$/.test(this.shown.event.event))
      redrawAt(drawing, this.cues.follow(frame, this.spoken, drawing.now));
    if (this.takesAnswers) redrawAt(drawing, this.ticker.run(drawing.now, rooms, targets.all));
    const autoAdvanceTime = targets.isBlocked ? Infinity : this.autoAdvanceTime(drawing.now);
    if (autoAdvanceTime <= drawing.now) this.answer(null);
    else redrawAt(drawing, autoAdvanceTime);
    if (drawing.redrawTime <= drawing.now) this.redraw();
    else if (drawing.redrawTime < Infinity)
      this.redrawTimer = setTimeout(() => this.redraw(), (drawing.redrawTime - drawing.now) * 1000);
  }

  private runTimers(targets: readonly Target[], drawing: Drawing): void {
    const timers = targets.flatMap(({ shape }) => (shape.kind === "timer" ? [shape] : []));
    for (const key of this.timers.keys())
      if (!timers.some((timer) => timer.key === key)) this.timers.delete(key);
    for (const { key, seconds, repeat, widget } of timers) {
      let due = this.timers.get(key) ?? drawing.now + seconds;
      if (due <= drawing.now && this.takesAnswers) {
        due = repeat ? drawing.now + seconds : Infinity;
        this.answer({ widget, act: "press" });
      }
      this.timers.set(key, due);
      if (due > drawing.now) redrawAt(drawing, due);
    }
  }

  /** When the event passes without a click. */
  private autoAdvanceTime(now: number): number {
    const { shown, spoken, pace } = this;
    if (!shown) return Infinity;
    const { event, frame, since } = shown;
    const isTimed = event.event === "wait" && event.seconds !== null;
    if (pace === "skip" && (isDismissable(event) || isTimed)) return since + SKIP_SECONDS;
    if (event.event === "transition") return since + (frame.transition?.seconds ?? 0);
    if (event.event === "wait" && (isTimed || this.resources.isMovieOver))
      return since + (event.seconds ?? 0);
    if (!isDismissable(event) || (spoken && !spoken.isDone)) return Infinity;
    shown.readAt ??= now;
    if (spoken?.text.autoAdvanceDelay != null) return shown.readAt + spoken.text.autoAdvanceDelay;
    const delay = frame.autoSeconds ?? (pace === "auto" ? AUTO_SECONDS : Infinity);
    return Math.max(
      shown.readAt + delay + (spoken?.shown ?? 0) * AUTO_SECONDS_A_GLYPH,
      this.sound.isSpeaking ? now + 0.2 : 0,
    );
  }
}

const isDismissable = (event: StoryEvent): boolean =>
  event.event === "say" || event.event === "transition" || (event.event === "wait" && !event.hard);
