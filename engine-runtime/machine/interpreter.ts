import { assumedOperations } from "../program/assumptions.ts";
import type { Instruction } from "../program/compile.ts";
import { statementsAfter } from "../program/look-ahead.ts";
import type { Address, Program } from "../program/program.ts";
import type { SourceLocation } from "../program/source-location.ts";
import { Ruler } from "../stage/layout/ruler.ts";
import { TABLE_QUERIES } from "./engine-names.ts";
import {
  type Answer,
  isLineOrPause,
  type Lasting,
  type Notice,
  needsDecision,
  type StoryEvent,
} from "./events.ts";
import type {
  CallService,
  Failure,
  Notification,
  Operation,
  Queries,
  SlotSummaries,
  Transfer,
  WindowRequest,
} from "./messages.ts";
import { PlainLines } from "./plain-lines.ts";
import type { Bridge, GameData, Python } from "./python.ts";
import type { Tick, TickReply } from "./ticks.ts";

/** Stands in for the person at the window. */
export interface Player {
  /**
   * Undefined suspends the story. To go on, restore a checkpoint and run again with the answer at
   * hand.
   */
  ask(event: StoryEvent): Answer | undefined;
  /**
   * Called before each instruction. `canSave` says whether a checkpoint can be taken there. True
   * stops the run.
   */
  before?(instruction: Instruction, at: Address, canSave: boolean): boolean;
  /** Called at the end. An `again` answer begins another playthrough. */
  again?(): Answer | undefined;
  /** Receives what the game asks of its window, such as to roll back or to save. */
  request?(request: WindowRequest): void;
  /** The saved games, by slot. */
  slots?(): SlotSummaries;
}

interface Registers {
  at: Address | null;
  /** Where the story goes on after the translation that is playing. */
  afterTranslation: Address | null;
  language: string | null;
  /** A screen with controls has come or gone since the player last let a line or a pause pass. */
  hasNewControls: boolean;
}

export interface Checkpoint extends Readonly<Registers> {
  readonly snapshot: number;
  readonly spot: SourceLocation | null;
}

export type Outcome = "suspended" | "stopped" | "ended";

/**
 * A story that runs this many statements without a line or a choice is in a loop that it will not
 * leave.
 */
const MAX_SILENT_STEPS = 1_000_000;
const MAX_SILENT_WAITS = 5000;
/** Notices of anything but what is only seen or heard. */
const MAY_STEER = /^While loading|^The preview does not support (?!.*without a stage)/;
/** The end of a file acts as a return. */
const END_OF_FILE = JSON.stringify(["leave", null] satisfies Operation);

/**
 * Steps through a program. What each statement does to the game's state is up to the Python layer.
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
  private registers: Registers = {
    at: null,
    afterTranslation: null,
    language: null,
    hasNewControls: false,
  };
  private player: Player = { ask: () => null };
  private readonly lines = new PlainLines((name, ...values) => this.invoke(name, ...values));
  /** The answer to a line that was asked about before Python played it. */
  private earlyAnswer: { answer: Answer | undefined } | null = null;
  private depth = 0;
  private silentSteps = 0;
  private silentWaits = 0;
  private loading = true;
  private readonly loaded: Checkpoint;

  constructor(
    python: Python,
    public program: Program,
    readonly data: GameData,
    isWatched = false,
  ) {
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
          return JSON.stringify(this.queries[name](argument));
        },
        notify: (notification) => this.receive(JSON.parse(notification)),
      },
      { ...data, contents: new Map([...data.contents, ...scripts]) },
    );
    this.invoke("make_stores", program.storeNames);
    for (const at of program.initOrder()) {
      this.registers.at = at;
      this.loop();
    }
    this.registers.at = null;
    this.invoke("finish_loading", isWatched);
    this.loading = false;
    this.loaded = this.save();
  }

  readonly invoke: CallService = (name, ...values) => {
    this.lines.flush();
    return JSON.parse(this.bridge.invoke(name, JSON.stringify(values)));
  };

  save(): Checkpoint {
    return { ...this.registers, spot: this.spot, snapshot: this.invoke("save") };
  }

  restore({ snapshot, spot, ...registers }: Checkpoint): void {
    this.lines.forget();
    this.invoke("restore", snapshot);
    this.registers = registers;
    this.spot = spot;
    this.event = null;
    this.silentSteps = this.silentWaits = 0;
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
    this.registers.at = null;
    this.loading = true;
    this.invoke("new_game", seed, language, fromBeginning, lasting);
    this.loading = false;
    this.registers.at = at;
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
      this.registers.at = this.program.label(answer.again === "title" ? "_start" : "start");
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
      return this.registers.hasNewControls && !("passing" in event);
    return event !== null && (needsDecision(event) || event.event === "assumption");
  }

  /**
   * Applies an answer to the waiting screen without replaying, as for a hover. Returns false if it
   * ends the wait: the caller must then restore a checkpoint and run again.
   */
  answerInPlace(answer: Answer, player: Player): boolean {
    if (answer && "lasting" in answer) return false;
    this.player = player;
    this.silentSteps = this.silentWaits = 0;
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

  private get instruction(): Instruction | undefined {
    return this.registers.at?.code.instructions[this.registers.at.index];
  }

  /** While a translation plays, this is the line that it stands for. */
  private get source(): Address | null {
    const { at, afterTranslation } = this.registers;
    return afterTranslation ? { ...afterTranslation, index: afterTranslation.index - 1 } : at;
  }

  private get here(): SourceLocation | null {
    const { source } = this;
    const line = source?.code.instructions[source.index]?.line;
    return source && line !== undefined ? { section: source.code.section.id, line } : null;
  }

  private ask(event: StoryEvent): Answer | undefined {
    const { earlyAnswer } = this;
    this.earlyAnswer = null;
    if (earlyAnswer) return earlyAnswer.answer;
    if (this.loading) return null;
    this.event = event;
    const { here } = this;
    if (here && this.program.story.sections.has(here.section)) this.spot = here;
    this.eventDepth = this.depth;
    this.silentSteps = 0;
    this.silentWaits =
      event.event === "wait" || event.event === "transition" ? this.silentWaits + 1 : 0;
    if (this.silentWaits <= MAX_SILENT_WAITS) {
      const answer = this.answerOf(() => this.player.ask(event));
      if (answer === null && this.registers.hasNewControls && isLineOrPause(event))
        this.registers.hasNewControls = false;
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

  private readonly queries: Queries = {
    ...TABLE_QUERIES,
    measure: ([shape, room]) => this.ruler.measure(shape, room),
    has_label: (name) => this.program.label(name) !== null,
    labels: () => this.program.labelNames,
    languages: () => this.program.languages,
    files: () => [...this.data.paths, ...this.program.story.files.map(({ path }) => path)],
    image_size: (path) => this.data.sizes?.[path] ?? null,
    slots: () => this.player.slots?.() ?? {},
    line_id: () => (this.instruction && this.program.idOf(this.instruction)) ?? null,
    here: () => {
      const at = this.source;
      return at && `${at.code.section.id} ${at.index}`;
    },
    next: () => {
      const at = this.source;
      return at && `${at.code.section.id} ${at.code.instructions[at.index]?.next ?? at.index + 1}`;
    },
    upcoming: () => (this.source ? statementsAfter(this.source) : []),
    file_and_line: () => {
      const section = this.registers.at?.code.section;
      const first = this.program.story.firstLines.get(section?.id ?? "") ?? 1;
      return [`game/${section?.file}`, first + (this.instruction?.line ?? 0)];
    },
  };

  private receive(message: Notification): void {
    if (message[0] === "language") this.registers.language = message[1];
    else if (message[0] === "notice") this.note({ message: message[1], spot: message[2] });
    else if (message[0] === "controls_changed") this.registers.hasNewControls = true;
    else if (message[0] === "failure") this.fail(message[1]);
    else this.player.request?.(message);
  }

  private note({ message, spot }: Notice): void {
    if (!this.notices.has(message)) this.notices.set(message, { message, spot: spot ?? this.here });
  }

  /** Returns whether the story goes on past the error. */
  private fail({ message, spot: inner, certain }: Failure): boolean {
    const isInGame = inner && this.program.story.sections.has(inner.section);
    const spot = (isInGame ? inner : this.here) ?? this.spot ?? { section: "", line: 0 };
    this.isErrorCertain = certain;
    if (!this.loading) return this.ask({ event: "error", message, spot }) !== undefined;
    const isFirst = ![...this.notices.keys()].some((known) => known.startsWith("While loading"));
    if (certain && isFirst) this.loadError = { event: "error", message, spot };
    this.note({ message: `While loading: ${message}`, spot });
    return true;
  }

  private runNested(label: string): Outcome | "quit" {
    const { at, afterTranslation } = this.registers;
    this.registers.at = this.program.label(label);
    this.registers.afterTranslation = null;
    this.depth++;
    const outcome = this.loop();
    this.depth--;
    if (outcome === "ended") Object.assign(this.registers, { at, afterTranslation });
    return outcome === "ended" && this.event?.event === "end" ? "quit" : outcome;
  }

  private loop(): Outcome {
    if (this.event?.event === "end") this.event = null;
    for (let { at } = this.registers; at; { at } = this.registers) {
      const instruction = at.code.instructions[at.index];
      const following = instruction ? null : this.program.after(at.code);
      if (following) {
        this.registers.at = following;
        continue;
      }
      if (instruction && this.player.before?.(instruction, at, this.depth === 0)) return "stopped";
      if (++this.silentSteps > MAX_SILENT_STEPS) {
        this.event = { event: "end", reason: "stuck" };
        return "suspended";
      }
      const assumed = instruction?.comments?.assume.length && this.assume(instruction, at);
      if (assumed === "suspended") return assumed;
      if (assumed === "moved") continue;
      if (instruction && this.enterTranslation(instruction, at)) continue;
      if (instruction && this.passesPlainly(instruction) && this.advance(at)) continue;
      this.lines.flush();
      const json = instruction ? instruction.json : END_OF_FILE;
      const result = json === null ? undefined : this.bridge.run(json);
      if (result === "suspended") return result;
      if (
        result === undefined &&
        instruction?.statement.kind === "say" &&
        this.registers.language === null
      )
        this.lines.lookAhead(at);
      if (
        typeof result !== "string"
          ? this.advance(at, result)
          : this.transfer(at, JSON.parse(result))
      )
        continue;
      return "suspended";
    }
    return "ended";
  }

  /** Offers a statement's assumptions. `kept` means that the statement is still to be played. */
  private assume(instruction: Instruction, at: Address): "suspended" | "moved" | "kept" {
    const options = instruction.comments?.assume ?? [];
    const answer = this.ask({ event: "assumption", options, passing: true });
    if (answer === undefined) return "suspended";
    if (answer === null || !("assume" in answer)) return "kept";
    const { operations, replaces } = assumedOperations(answer.assume, instruction, at);
    this.lines.flush();
    for (const operation of operations) {
      const result = this.bridge.run(operation);
      if (typeof result !== "string") continue;
      return result !== "suspended" && this.transfer(at, JSON.parse(result))
        ? "moved"
        : "suspended";
    }
    return replaces && this.advance(at) ? "moved" : "kept";
  }

  private passesPlainly(instruction: Instruction): boolean {
    const event = this.lines.eventOf(instruction);
    const answer = event && this.ask(event);
    if (event && answer === null) this.lines.pass(instruction);
    else if (event) this.earlyAnswer = { answer };
    return event !== null && answer === null;
  }

  private enterTranslation(instruction: Instruction, { code, index }: Address): boolean {
    const { language, afterTranslation } = this.registers;
    if (language === null || afterTranslation || instruction.statement.kind !== "say") return false;
    const at = this.program.translationOf(instruction, language);
    if (at) Object.assign(this.registers, { at, afterTranslation: { code, index: index + 1 } });
    return at !== undefined;
  }

  private advance({ code, index }: Address, branch?: number): true {
    const instruction = code.instructions[index];
    const next =
      (branch === undefined ? undefined : instruction?.targets[branch]) ??
      instruction?.next ??
      index + 1;
    this.registers.at = !instruction
      ? null
      : next === "leave"
        ? this.registers.afterTranslation
        : { code, index: next };
    if (next === "leave") this.registers.afterTranslation = null;
    return true;
  }

  /** Returns whether the story goes on. */
  private transfer(at: Address, transfer: Transfer): boolean {
    if ("error" in transfer) return this.fail(transfer.error) && this.advance(at);
    if ("line" in transfer) {
      const targets = at.code.instructions[at.index]?.targets ?? [];
      const index = targets.find(
        (target) => (at.code.instructions[target]?.line ?? -1) >= transfer.line,
      );
      return this.advance(at, index === undefined ? undefined : targets.indexOf(index));
    }
    this.registers.afterTranslation = null;
    if ("end" in transfer) {
      this.registers.at = null;
      if (transfer.end === "quit") this.event = { event: "end", reason: "return" };
      return true;
    }
    const space = transfer.go.lastIndexOf(" ");
    const target =
      space < 0
        ? this.program.label(transfer.go)
        : this.program.at(transfer.go.slice(0, space), Number(transfer.go.slice(space)));
    if (!target)
      return (
        this.fail({
          message: `There is no label named ${transfer.go}.`,
          spot: null,
          certain: true,
        }) && this.advance(at)
      );
    this.registers.at = target;
    return true;
  }
}
