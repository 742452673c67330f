import type { Instruction } from "../program/compile.ts";
import type { Address, Program } from "../program/program.ts";
import type { SourceLocation } from "../program/source-location.ts";
import { Ruler } from "../stage/layout/ruler.ts";
import { Cursor, type CursorState } from "./cursor.ts";
import { DEVICE_VARIANTS, type Device } from "./devices.ts";
import {
  type Answer,
  isLineOrPause,
  type Lasting,
  type Notice,
  needsDecision,
  type StoryEvent,
} from "./events.ts";
import type { CallService, Failure, Notification, Operation, Queries } from "./messages.ts";
import { PlainLines } from "./plain-lines.ts";
import type { Player } from "./player.ts";
import type { Bridge, GameData, Python } from "./python.ts";
import { queriesAbout } from "./queries.ts";
import { type Outcome, Stepper } from "./stepper.ts";
import type { Tick, TickReply } from "./ticks.ts";

export interface Checkpoint extends Readonly<CursorState> {
  readonly hasNewControls: boolean;
  readonly snapshot: number;
  readonly spot: SourceLocation | null;
}

const MAX_SILENT_WAITS = 5000;
/** Notices of anything but what is only seen or heard. */
const MAY_STEER = /^While loading|^The preview does not support (?!.*without a stage)/;

/**
 * A loaded game, which plays for a `Player`. What each statement does to the game's state is up to
 * the Python layer.
 */
export class Interpreter {
  readonly notices = new Map<string, Notice>();
  /** Set when the game's own code failed while loading, so that the engine would not start it. */
  loadError: (StoryEvent & { event: "error" }) | null = null;
  /** The event at which the story last waited, and the statement that it came from. */
  event: StoryEvent | null = null;
  spot: SourceLocation | null = null;
  /** How many contexts deep that was, as in a game menu. */
  eventDepth = 0;
  /** Whether the last error was the game's own, and no gap in the preview explains it. */
  isErrorCertain = false;
  readonly ruler = new Ruler((path) => this.data.sizes?.[path]);
  private readonly bridge: Bridge;
  private readonly cursor: Cursor;
  private readonly stepper: Stepper;
  /** A screen with controls has come or gone since the player last let a line or a pause pass. */
  private hasNewControls = false;
  private player: Player = { ask: () => null };
  private readonly lines = new PlainLines((name, ...values) => this.invoke(name, ...values));
  /** The answer to a line that was asked about before Python played it. */
  private earlyAnswer: { answer: Answer | undefined } | null = null;
  private depth = 0;
  private silentWaits = 0;
  private loading = true;
  private readonly loaded: Checkpoint;

  constructor(
    python: Python,
    program: Program,
    readonly data: GameData,
    isWatched = false,
    readonly device: Device = "computer",
  ) {
    this.cursor = new Cursor(program);
    this.stepper = new Stepper(this.cursor, this.lines, {
      run: (operation) => this.bridge.run(operation),
      stopsAt: (instruction, at) => !!this.player.before?.(instruction, at, this.depth === 0),
      ask: (event) => this.ask(event),
      letsPass: (event) => this.letsPass(event),
      fail: (failure) => this.fail(failure),
      end: (reason) => {
        this.event = { event: "end", reason };
      },
    });
    const queries = queriesAbout(this.cursor, data, this.ruler, () => this.player.slots?.() ?? {});
    const scripts = program.story.files.map(
      ({ path, sections }) =>
        [path, new TextEncoder().encode(sections.map(({ text }) => text).join(""))] as const,
    );
    this.bridge = python.reset(
      {
        ask: (event) => JSON.stringify(this.ask(JSON.parse(event))),
        run: (label) => this.runNested(label),
        query: (call) => {
          const [name, argument]: [keyof Queries, never] = JSON.parse(call);
          return JSON.stringify(queries[name](argument));
        },
        notify: (notification) => this.receive(JSON.parse(notification)),
      },
      { ...data, contents: new Map([...data.contents, ...scripts]) },
    );
    this.invoke("make_stores", program.storeNames, DEVICE_VARIANTS[device]);
    for (const at of program.initSteps((source) => this.invoke("init_priority", source))) {
      this.cursor.at = at;
      this.loop();
    }
    this.cursor.at = null;
    this.invoke("finish_loading", isWatched);
    this.loading = false;
    this.loaded = this.save();
  }

  get program(): Program {
    return this.cursor.program;
  }

  /** Only for a program that loads like the one before. */
  set program(program: Program) {
    this.cursor.program = program;
  }

  readonly invoke: CallService = (name, ...values) => {
    this.lines.flush();
    return JSON.parse(this.bridge.invoke(name, JSON.stringify(values)));
  };

  save(): Checkpoint {
    const { cursor, spot, hasNewControls } = this;
    return { ...cursor.state, spot, hasNewControls, snapshot: this.invoke("save") };
  }

  restore({ snapshot, spot, hasNewControls, ...place }: Checkpoint): void {
    this.lines.forget();
    this.invoke("restore", snapshot);
    this.cursor.state = place;
    this.hasNewControls = hasNewControls;
    this.spot = spot;
    this.event = null;
    this.stepper.silentSteps = this.silentWaits = 0;
  }

  forget(checkpoints: readonly Checkpoint[]): void {
    if (checkpoints.length > 0)
      this.invoke(
        "forget",
        checkpoints.map(({ snapshot }) => snapshot),
      );
  }

  /** The state of a new game that has not run a line yet. */
  newGame(
    seed: number,
    language: string | null,
    at: Address | null,
    fromBeginning = false,
    lasting: Lasting = {},
  ): Checkpoint {
    this.restore(this.loaded);
    this.cursor.at = null;
    this.loading = true;
    this.invoke("new_game", seed, language, fromBeginning, lasting);
    this.loading = false;
    this.cursor.at = at;
    return this.save();
  }

  /** Runs single statements out of their order, to set the scene. Errors are ignored. */
  perform(instructions: readonly Instruction[]): void {
    this.player = { ask: () => null };
    for (const { json } of instructions) if (json) this.bridge.run(json);
  }

  /** Runs a writer's Python out of the story's order. An error in it becomes a notice. */
  runAside(code: string, spot: SourceLocation): void {
    const operation: Operation = ["python", code, spot.section, spot.line, null, false];
    const result = this.bridge.run(JSON.stringify(operation));
    const failure =
      typeof result === "string" && result.startsWith("{") && JSON.parse(result).error;
    if (failure) this.note({ message: `In this state: ${failure.message}`, spot });
  }

  run(player: Player): Outcome {
    this.player = player;
    this.depth = 0;
    for (;;) {
      const outcome = this.loop();
      if (outcome !== "ended") return outcome;
      if (this.event?.event !== "end") this.event = { event: "end", reason: "return" };
      const answer = this.answerOf(() => player.again?.());
      if (!answer || !("again" in answer)) return outcome;
      this.invoke("play_again");
      this.cursor.at = this.program.label(answer.again === "title" ? "_start" : "start");
    }
  }

  /**
   * Whether a route has an answer for the present event. A shown screen's buttons could be pressed
   * at any line, so they are offered at the first, and at each pause that waits for the player.
   */
  get isRouteStep(): boolean {
    const { event } = this;
    if (event?.event === "wait" && (event.screens || (event.hard && event.seconds === null)))
      return true;
    if (event?.event === "wait" || event?.event === "say")
      return this.hasNewControls && !("passing" in event);
    return event !== null && (needsDecision(event) || event.event === "assumption");
  }

  /**
   * Applies an answer to the waiting screen without replaying, as for a hover. Returns false if it
   * ends the wait: the caller must then restore a checkpoint and run again.
   */
  answerInPlace(answer: Answer, player: Player): boolean {
    if (answer && "lasting" in answer) return false;
    this.player = player;
    this.stepper.silentSteps = this.silentWaits = 0;
    const waiting = this.invoke("answer_in_place", answer);
    this.event = waiting ?? this.event;
    return waiting !== null;
  }

  /** Lets time pass for the displayables that are written in Python. */
  tick(tick: Tick, isFirst: boolean, player: Player): TickReply {
    this.player = player;
    const reply = this.invoke("tick", tick, isFirst);
    this.event = reply.restarted ?? this.event;
    return reply;
  }

  /** Whether the game has used something that the preview lacks, and that might steer it. */
  get lacksSomething(): boolean {
    return [...this.notices.keys()].some((message) => MAY_STEER.test(message));
  }

  private ask(event: StoryEvent): Answer | undefined {
    const { earlyAnswer } = this;
    this.earlyAnswer = null;
    if (earlyAnswer) return earlyAnswer.answer;
    if (this.loading) return null;
    this.event = event;
    const { here } = this.cursor;
    if (here && this.program.story.sections.has(here.section)) this.spot = here;
    this.eventDepth = this.depth;
    this.stepper.silentSteps = 0;
    this.silentWaits =
      event.event === "wait" || event.event === "transition" ? this.silentWaits + 1 : 0;
    if (this.silentWaits <= MAX_SILENT_WAITS) {
      const answer = this.answerOf(() => this.player.ask(event));
      if (answer === null && this.hasNewControls && isLineOrPause(event))
        this.hasNewControls = false;
      return answer;
    }
    this.event = { event: "end", reason: "stuck" };
    return undefined;
  }

  /** Applies the answers that are the same at every event, and asks again after each. */
  private answerOf(ask: () => Answer | undefined): Answer | undefined {
    for (let answer = ask(); ; answer = ask()) {
      if (answer && "luck" in answer) this.invoke("seed_draws", answer.luck);
      else if (answer && "lasting" in answer) this.invoke("set_lasting_data", answer.lasting);
      else return answer;
    }
  }

  private receive(message: Notification): void {
    if (message[0] === "language") this.cursor.language = message[1];
    else if (message[0] === "notice") this.note({ message: message[1], spot: message[2] });
    else if (message[0] === "controls_changed") this.hasNewControls = true;
    else if (message[0] === "failure") this.fail(message[1]);
    else this.player.request?.(message);
  }

  private note({ message, spot }: Notice): void {
    if (!this.notices.has(message))
      this.notices.set(message, { message, spot: spot ?? this.cursor.here });
  }

  /** Returns whether the story goes on past the error. */
  private fail({ message, spot: inner, certain }: Failure): boolean {
    const isInGame = inner && this.program.story.sections.has(inner.section);
    const spot = (isInGame ? inner : this.cursor.here) ?? this.spot ?? { section: "", line: 0 };
    this.isErrorCertain = certain;
    if (!this.loading) return this.ask({ event: "error", message, spot }) !== undefined;
    const isFirst = ![...this.notices.keys()].some((known) => known.startsWith("While loading"));
    if (certain && isFirst) this.loadError = { event: "error", message, spot };
    this.note({ message: `While loading: ${message}`, spot });
    return true;
  }

  private letsPass(event: StoryEvent): boolean {
    const answer = this.ask(event);
    if (answer !== null) this.earlyAnswer = { answer };
    return answer === null;
  }

  private runNested(label: string): Outcome | "quit" {
    const { cursor } = this;
    const { at, afterTranslation } = cursor;
    cursor.jump(this.program.label(label));
    this.depth++;
    const outcome = this.loop();
    this.depth--;
    if (outcome === "ended") Object.assign(cursor, { at, afterTranslation });
    return outcome === "ended" && this.event?.event === "end" ? "quit" : outcome;
  }

  private loop(): Outcome {
    if (this.event?.event === "end") this.event = null;
    return this.stepper.run();
  }
}
