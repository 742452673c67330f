import type { FlowGraph } from "../../graph-model/index.ts";
import { type Answer, isStep, type StoryEvent } from "../machine/events.ts";
import type { Checkpoint, Interpreter, Player } from "../machine/interpreter.ts";
import type { Instruction } from "../program/compile.ts";
import type { Address, Spot } from "../program/program.ts";
import { newGame, type Start } from "./start.ts";

export interface Turn {
  readonly event: StoryEvent;
  readonly spot: Spot | null;
  /** Above 0 inside a game menu, or another context that the story has called. */
  readonly depth: number;
  readonly answer: Answer;
}

/** Answers the events that have no answer yet. */
export interface Guide {
  /** Undefined leaves the story waiting. */
  answer(event: StoryEvent): Answer | undefined;
  /** Sees each instruction that runs once the recorded turns are used up. True stops the story there. */
  sees?(instruction: Instruction, at: Address): boolean;
}

interface Mark {
  readonly turns: number;
  readonly trail: number;
  readonly checkpoint: Checkpoint;
}

export type Request = readonly [name: string, value: unknown];

const WAITING: Guide = { answer: () => undefined };
/** While the story runs by itself, a checkpoint is taken after this many turns. */
const TURNS_BETWEEN_MARKS = 1000;
const RECENT_MARKS = 60;

const isStop = ({ event, answer }: Turn): boolean =>
  isStep(event) && !("passing" in event) && (answer === null || "pick" in answer || "text" in answer);

/**
 * A start and a list of answers. Python cannot be paused in every browser, so waiting unwinds it, and the next answer
 * replays from the last checkpoint. Any checkpoint would do: they only save time.
 */
export class Playthrough {
  turns: Turn[] = [];
  /** The labels and menus passed so far, and the way into each section. */
  readonly trail: Spot[] = [];
  /** What the game asked of its window since the last answer. */
  requests: Request[] = [];
  slots: () => unknown = () => null;
  private undone: Turn[] = [];
  private marks: Mark[];

  constructor(
    readonly interpreter: Interpreter,
    readonly start: Start,
    flow: () => FlowGraph,
  ) {
    this.marks = [{ turns: 0, trail: 0, checkpoint: newGame(interpreter, flow, start) }];
  }

  get event(): StoryEvent {
    return this.interpreter.event ?? { event: "end", reason: "return" };
  }

  get canRollBack(): boolean {
    return this.turns.some(isStop);
  }

  get canRollForward(): boolean {
    return this.undone.length > 0;
  }

  /** Replays the recorded turns, then goes on for as long as the guide answers. */
  run(guide: Guide = WAITING): void {
    this.dropMarks(({ turns }) => turns > this.turns.length);
    const mark = this.marks.at(-1) as Mark;
    let used = mark.turns;
    this.trail.length = mark.trail;
    this.requests = [];
    this.interpreter.restore(mark.checkpoint);
    this.interpreter.run({
      slots: this.slots,
      request: (name, value) => used === this.turns.length && this.requests.push([name, value]),
      ask: (event) => {
        const known = this.turns[used];
        const answer = known ? known.answer : guide === WAITING && "passing" in event ? null : guide.answer(event);
        if (answer === undefined) return undefined;
        if (!known) this.record(answer);
        used++;
        return answer;
      },
      before: (instruction, at, canSave) => {
        const isLive = used === this.turns.length;
        const gap = used - (this.marks.at(-1)?.turns ?? 0);
        if (canSave && gap >= (isLive && guide === WAITING ? 1 : TURNS_BETWEEN_MARKS)) this.mark(used);
        this.follow(instruction, at);
        return isLive && guide.sees?.(instruction, at) === true;
      },
    });
  }

  answer(answer: Answer, guide?: Guide): void {
    if (this.event.event === "end") return;
    this.record(answer);
    if (isStop(this.turns.at(-1) as Turn)) this.undone = [];
    const heard: Request[] = [];
    const player: Player = { ask: () => undefined, request: (...said) => heard.push(said), slots: this.slots };
    const mayStay = !guide && answer !== null && this.event.event !== "error";
    if (mayStay && this.interpreter.poke(answer, player)) this.requests = heard;
    else this.run(guide);
  }

  /** Goes back to just before a turn, which by default is the last line or choice. */
  rollBack(index = this.turns.findLastIndex(isStop)): void {
    if (index < 0) return;
    this.undone = [...this.turns.splice(index), ...this.undone];
    this.replay();
  }

  rollForward(): void {
    const next = this.undone.findIndex((turn, index) => index > 0 && isStop(turn));
    this.turns.push(...this.undone.splice(0, next < 0 ? this.undone.length : next));
    this.replay();
  }

  /** Forgets all that happened from the first time the story entered one of some sections. False if that is all of it. */
  rewindBefore(isChanged: (section: string) => boolean): boolean {
    const entered = this.trail.findIndex(({ section }) => isChanged(section));
    const isStale = ({ trail, checkpoint: { at } }: Mark): boolean =>
      (entered >= 0 && trail > entered) || (at !== null && isChanged(at.code.section.id));
    if (isStale(this.marks[0] as Mark)) return false;
    this.dropMarks(isStale);
    this.undone = [];
    this.turns.length = this.marks.at(-1)?.turns ?? 0;
    return true;
  }

  close(): void {
    this.dropMarks(() => true);
  }

  private replay(): void {
    this.run();
    this.requests = [];
  }

  private record(answer: Answer): void {
    const { spot, eventDepth: depth } = this.interpreter;
    this.turns.push({ event: this.event, spot, depth, answer });
  }

  private follow({ statement, line, operation }: Instruction, { code }: Address): void {
    const isLandmark = operation !== null && (statement.kind === "label" || statement.kind === "menu");
    if (isLandmark || this.trail.at(-1)?.section !== code.section.id)
      this.trail.push({ section: code.section.id, line });
  }

  private mark(turns: number): void {
    this.marks.push({ turns, trail: this.trail.length, checkpoint: this.interpreter.save() });
    const [older, oldest] = [this.marks.at(-RECENT_MARKS), this.marks.at(-RECENT_MARKS - 1)];
    if (older && oldest && older.turns - oldest.turns < TURNS_BETWEEN_MARKS) this.dropMarks((one) => one === older);
  }

  private dropMarks(isDropped: (mark: Mark) => boolean): void {
    this.interpreter.forget(this.marks.filter(isDropped).map(({ checkpoint }) => checkpoint));
    this.marks = this.marks.filter((mark) => !isDropped(mark));
  }
}
