import type { FlowGraph } from "../../graph-model/index.ts";
import { type Answer, isLineOrPause, isStep, type StoryEvent } from "../machine/events.ts";
import type { Checkpoint, Interpreter } from "../machine/interpreter.ts";
import { newGame, type Start } from "../play/start.ts";
import type { Instruction } from "../program/compile.ts";
import type { Address } from "../program/program.ts";
import { Effort } from "./effort.ts";
import type { Limit } from "./limits.ts";
import { Moves } from "./moves.ts";
import { extended, pathFrom, type RoutePath, type Step } from "./route-path.ts";

interface SharedCheckpoint {
  readonly checkpoint: Checkpoint;
  /** How many positions still need it. */
  users: number;
}

/** A state to play on from. Whoever keeps one must `hold` it, and `release` it later. */
export interface Position {
  readonly from: SharedCheckpoint;
  /** The answers since the checkpoint. */
  readonly answers: readonly Answer[];
  readonly path: RoutePath;
}

/** Where a run stands. It changes as the story goes on. */
export interface Run {
  position: Position;
  /** The instruction that is playing, and the one that called its context. */
  at: Address | null;
  outer: Address | null;
  /** The last instruction of the game's own script. */
  last: Address | null;
  /** How many answers `outer` has had. */
  answered: number;
  /** Whether a line or a pause went by without the search trying buttons there. */
  hasPassedLines: boolean;
}

export interface Segment extends Run {
  /** `waiting` for a step, `stopped` at an instruction, or `endless` if it came to neither. */
  readonly outcome: "waiting" | "ended" | "error" | "stopped" | "stuck" | "endless";
  readonly event: StoryEvent | null;
}

/** Steers one run. */
export interface Pilot {
  /** Undefined ends the run. */
  decide(event: StoryEvent, run: Run): Answer | undefined;
  /** Asked before a statement that may wait for a step. */
  wantsCheckpoint(): boolean;
  /** True ends the run. */
  before?(instruction: Instruction, at: Address, run: Run): boolean;
}

/** Sees what every run of a search plays. */
export interface Watcher {
  /** True ends the run. */
  before(instruction: Instruction, at: Address, path: RoutePath): boolean;
  after(segment: Segment): void;
}

const MAX_LINES_IN_A_LEG = 100_000;

function asksPlayer({ operation, comments }: Instruction): boolean {
  if (comments?.assume.length) return true;
  return operation?.[0] === "menu" || (operation?.[0] === "use_screen" && operation[1] === "call");
}

/** Plays on from kept positions, and keeps count of what has been played. */
export class Runner {
  readonly limits = new Set<Limit>();
  readonly ran = new Set<Instruction>();
  readonly moves: Moves;
  readonly effort = new Effort();
  segments = 0;
  maxSegments = Infinity;
  /** Assumptions are kept back until the search gets no further without them. */
  mayAssume = false;
  /** A run has come to a screen that only a person can play. */
  isBlocked = false;
  private readonly asking = new Set<Instruction | undefined>();
  private readonly held = new Set<SharedCheckpoint>();

  constructor(
    readonly interpreter: Interpreter,
    private readonly flow: FlowGraph,
    private readonly input: string,
    private readonly watcher: Watcher,
  ) {
    this.moves = new Moves(interpreter, input, this.limits);
  }

  /** A new game, already held. */
  begin(start: Start, extras = 0): Position {
    const from = this.share(newGame(this.interpreter, () => this.flow, start));
    if (this.interpreter.invoke("used_random")) this.limits.add("chance");
    return { from, answers: [], path: pathFrom(start, extras) };
  }

  /** The state in which the last run ended, already held. Only for a story that is over. */
  afterEnding(path: RoutePath): Position {
    return { from: this.share(this.interpreter.save()), answers: [], path };
  }

  after({ from, answers, path }: Position, step: Step): Position {
    const { answer } = step;
    const isPlain = !answer || "pick" in answer || ("text" in answer && answer.text === this.input);
    return { from, answers: [...answers, answer], path: extended(path, step, !isPlain) };
  }

  stepAt(event: StoryEvent, answer: Answer): Step {
    const isPick = event.event === "menu" && answer && "pick" in answer;
    const text = isPick ? { text: event.choices[answer.pick] } : {};
    return { answer, event: event.event, spot: this.interpreter.spot, ...text };
  }

  hold(position: Position): Position {
    position.from.users++;
    return position;
  }

  release({ from }: Position): void {
    if (--from.users > 0) return;
    this.held.delete(from);
    this.interpreter.forget([from.checkpoint]);
  }

  close(): void {
    this.interpreter.forget([...this.held].map(({ checkpoint }) => checkpoint));
    this.held.clear();
  }

  /** `use` gets the segment while the interpreter is still in the state that it ended in. */
  play(position: Position, pilot: Pilot, use?: (segment: Segment) => void): void {
    const { interpreter, effort } = this;
    const left = [...position.answers];
    const run: Run = {
      position: this.hold(position),
      at: null,
      outer: null,
      last: null,
      answered: 0,
      hasPassedLines: false,
    };
    let lines = 0;
    let isStopped = false;
    const decide = (event: StoryEvent): Answer | undefined => {
      this.asking.add(run.outer?.code.instructions[run.outer.index]);
      const answer = this.segments < this.maxSegments ? pilot.decide(event, run) : undefined;
      if (answer === undefined) return undefined;
      run.position = this.after(run.position, this.stepAt(event, answer));
      this.segments++;
      lines = 0;
      return answer;
    };
    this.segments++;
    interpreter.restore(position.from.checkpoint);
    effort.addRestore();
    interpreter.run({
      again: () => left.shift(),
      ask: (event) => {
        lines += Number(isStep(event));
        if (event.event === "error" || lines > MAX_LINES_IN_A_LEG) return undefined;
        if (!interpreter.isRouteStep) {
          run.hasPassedLines ||= left.length === 0 && isLineOrPause(event);
          return null;
        }
        const answer = left.length > 0 ? left.shift() : decide(event);
        run.answered += Number(answer !== undefined);
        effort.addStep();
        return answer;
      },
      before: (instruction, at, canSave) => {
        effort.addInstruction(instruction);
        run.at = at;
        if (canSave) {
          run.outer = at;
          run.answered = 0;
        }
        if (interpreter.program.story.sections.has(at.code.section.id)) run.last = at;
        if (left.length > 0) return false;
        isStopped =
          this.watcher.before(instruction, at, run.position.path) ||
          pilot.before?.(instruction, at, run) === true;
        this.ran.add(instruction);
        const mayAsk = canSave && (asksPlayer(instruction) || this.asking.has(instruction));
        if (mayAsk && !isStopped && pilot.wantsCheckpoint()) {
          const from = this.share(interpreter.save());
          this.release(run.position);
          run.position = { from, answers: [], path: run.position.path };
        }
        return isStopped;
      },
    });
    const outcome = isStopped ? "stopped" : this.outcome(lines);
    const segment: Segment = { ...run, outcome, event: interpreter.event };
    if (!this.limits.has("chance") && interpreter.invoke("used_random")) this.limits.add("chance");
    if (outcome === "endless") this.limits.add("endless");
    if (outcome === "error" && !interpreter.isErrorCertain) this.limits.add("unsupported");
    this.watcher.after(segment);
    use?.(segment);
    effort.addWidgets(interpreter.invoke("widgets_made"));
    this.release(run.position);
  }

  /** For a segment that waits where the player can do nothing. */
  reportStuck(segment: Segment): void {
    this.isBlocked ||= !!this.moves.controls?.hasOthers;
    this.watcher.after({ ...segment, outcome: "stuck" });
  }

  private outcome(lines: number): Segment["outcome"] {
    const { event } = this.interpreter;
    if (event?.event === "end") return event.reason === "return" ? "ended" : "stuck";
    if (event?.event === "error") return "error";
    return lines > MAX_LINES_IN_A_LEG ? "endless" : "waiting";
  }

  private share(checkpoint: Checkpoint): SharedCheckpoint {
    const shared = { checkpoint, users: 1 };
    this.held.add(shared);
    this.effort.addSave(this.interpreter.invoke("snapshot_size", checkpoint.snapshot));
    return shared;
  }
}
