import type { FlowGraph } from "../../graph-model/index.ts";
import { type Answer, isCue, isStep, type StoryEvent } from "../machine/events.ts";
import type { Checkpoint, Interpreter } from "../machine/interpreter.ts";
import type { SlotSummaries, WindowRequest } from "../machine/messages.ts";
import type { Player } from "../machine/player.ts";
import type { Tick, TickReply } from "../machine/ticks.ts";
import type { Instruction } from "../program/compile.ts";
import type { Address } from "../program/program.ts";
import type { SourceLocation } from "../program/source-location.ts";
import { newGame, type Start } from "./start.ts";

export interface Turn {
  readonly event: StoryEvent;
  readonly spot: SourceLocation | null;
  /** Above 0 inside a game menu, or another context that the story has called. */
  readonly depth: number;
  readonly isRouteStep: boolean;
  readonly answer: Answer;
}

/** Answers the events that have no answer yet. */
export interface AutoPlayer {
  /** Undefined leaves the story waiting. */
  answer(event: StoryEvent): Answer | undefined;
  /** Called before each instruction after the recorded turns. True stops the story there. */
  stopsAt?(instruction: Instruction, at: Address): boolean;
  /** Called at the end. An `again` answer begins another playthrough. */
  again?(): Answer | undefined;
}

/** A checkpoint, with the lengths that `turns`, `visited` and `shows` had when it was taken. */
interface TurnCheckpoint {
  readonly turns: number;
  readonly visited: number;
  readonly shows: number;
  readonly checkpoint: Checkpoint;
}

const WAITING: AutoPlayer = { answer: () => undefined };
/** While the story runs by itself, a checkpoint is taken after this many turns. */
const TURNS_BETWEEN_CHECKPOINTS = 1000;
const RECENT_CHECKPOINTS = 60;

const playedKind = (answer: Answer) => answer && "played" in answer && answer.played.kind;

/** The turns that a save or a route needs. */
export const lastingTurns = (turns: readonly Turn[]): Turn[] =>
  turns.filter(({ answer }) => !isCue(answer) && playedKind(answer) !== "look");

/** Whether rolling back stops at a turn: a line, a choice or an input, but not a hover. */
const isStop = ({ event, answer }: Turn): boolean =>
  isStep(event) &&
  !("passing" in event || "midPage" in event) &&
  (answer === null || "pick" in answer || "text" in answer || playedKind(answer) === "ending");

/**
 * A start and a list of answers. Python cannot be paused in every browser, so waiting unwinds it,
 * and the next answer replays from the last checkpoint. Any checkpoint would do: they only save
 * time.
 */
export class Playthrough {
  turns: Turn[] = [];
  /** The labels and menus passed so far, and the first line played in each section. */
  readonly visited: SourceLocation[] = [];
  /** The `show` statements that were played. */
  readonly shows: SourceLocation[] = [];
  /** What the game asked of its window since the last answer. */
  requests: WindowRequest[] = [];
  slots: () => SlotSummaries = () => ({});
  private undone: Turn[] = [];
  private checkpoints: TurnCheckpoint[];
  /** There have been ticks that no turn holds yet. */
  private isTicking = false;

  constructor(
    readonly interpreter: Interpreter,
    readonly start: Start,
    flow: () => FlowGraph,
  ) {
    this.checkpoints = [
      { turns: 0, visited: 0, shows: 0, checkpoint: newGame(interpreter, flow, start) },
    ];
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

  /** Replays the recorded turns, then goes on for as long as the autoPlayer answers. */
  run(autoPlayer: AutoPlayer = WAITING): void {
    this.dropCheckpoints(({ turns }) => turns > this.turns.length);
    const latest = this.checkpoints.at(-1) as TurnCheckpoint;
    let used = latest.turns;
    this.visited.length = latest.visited;
    this.shows.length = latest.shows;
    this.requests = [];
    this.isTicking = false;
    this.interpreter.restore(latest.checkpoint);
    const next = (ask: () => Answer | undefined): Answer | undefined => {
      const known = this.turns[used];
      const answer = known ? known.answer : ask();
      if (answer === undefined) return undefined;
      if (!known) this.record(answer);
      used++;
      return answer;
    };
    this.interpreter.run({
      slots: this.slots,
      request: (request) => used === this.turns.length && this.requests.push(request),
      ask: (event) =>
        next(() =>
          autoPlayer === WAITING && "passing" in event ? null : autoPlayer.answer(event),
        ),
      again: () => next(() => autoPlayer.again?.() ?? undefined),
      before: (instruction, at, canSave) => {
        const isLive = used === this.turns.length;
        const gap = used - (this.checkpoints.at(-1)?.turns ?? 0);
        if (canSave && gap >= (isLive && autoPlayer === WAITING ? 1 : TURNS_BETWEEN_CHECKPOINTS))
          this.addCheckpoint(used);
        this.recordVisit(instruction, at);
        return isLive && autoPlayer.stopsAt?.(instruction, at) === true;
      },
    });
  }

  answer(answer: Answer, autoPlayer?: AutoPlayer): void {
    if (this.event.event === "end") return;
    this.recordTicks();
    this.record(answer);
    if (isStop(this.turns.at(-1) as Turn) || ("midPage" in this.event && answer === null))
      this.undone = [];
    const requests: WindowRequest[] = [];
    const player = this.waitingPlayer(requests);
    const mayStay = !autoPlayer && answer !== null && this.event.event !== "error";
    if (mayStay && this.interpreter.answerInPlace(answer, player)) this.requests = requests;
    else this.run(autoPlayer);
  }

  tick(tick: Tick): TickReply {
    const requests: WindowRequest[] = [];
    const reply = this.interpreter.tick(tick, !this.isTicking, this.waitingPlayer(requests));
    this.isTicking = true;
    this.requests = [];
    if (reply.isOver) {
      this.recordTicks();
      this.undone = [];
      this.run();
    }
    this.requests.unshift(...requests);
    return reply;
  }

  /** Makes one turn of what the ticks since the last answer have done. It is already in effect. */
  recordTicks(): void {
    const played = this.isTicking && this.interpreter.invoke("take_played");
    this.isTicking = false;
    if (played) this.record({ played });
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

  /**
   * Rewinds to a checkpoint from before the story first entered a changed section. Returns false
   * if there is none.
   */
  rewindBefore(isChanged: (section: string) => boolean): boolean {
    const entered = this.visited.findIndex(({ section }) => isChanged(section));
    const isStale = ({ visited, checkpoint: { at } }: TurnCheckpoint): boolean =>
      (entered >= 0 && visited > entered) || (at !== null && isChanged(at.code.section.id));
    if (isStale(this.checkpoints[0] as TurnCheckpoint)) return false;
    this.dropCheckpoints(isStale);
    this.undone = [];
    this.turns.length = this.checkpoints.at(-1)?.turns ?? 0;
    return true;
  }

  close(): void {
    this.dropCheckpoints(() => true);
  }

  private waitingPlayer(requests: WindowRequest[]): Player {
    return {
      ask: () => undefined,
      request: (request) => requests.push(request),
      slots: this.slots,
    };
  }

  private replay(): void {
    this.run();
    this.requests = [];
  }

  private record(answer: Answer): void {
    const { spot, eventDepth: depth, isRouteStep } = this.interpreter;
    this.turns.push({ event: this.event, spot, depth, isRouteStep, answer });
  }

  private recordVisit({ statement, line, operation }: Instruction, { code }: Address): void {
    const isLabelOrMenu =
      operation !== null && (statement.kind === "label" || statement.kind === "menu");
    if (isLabelOrMenu || this.visited.at(-1)?.section !== code.section.id)
      this.visited.push({ section: code.section.id, line });
    if (statement.kind === "show") this.shows.push({ section: code.section.id, line });
  }

  /** Recent checkpoints are all kept, for quick rollback. Older ones are thinned out. */
  private addCheckpoint(turns: number): void {
    this.checkpoints.push({
      turns,
      visited: this.visited.length,
      shows: this.shows.length,
      checkpoint: this.interpreter.save(),
    });
    const older = this.checkpoints.at(-RECENT_CHECKPOINTS);
    const oldest = this.checkpoints.at(-RECENT_CHECKPOINTS - 1);
    if (older && oldest && older.turns - oldest.turns < TURNS_BETWEEN_CHECKPOINTS)
      this.dropCheckpoints((one) => one === older);
  }

  private dropCheckpoints(isDropped: (saved: TurnCheckpoint) => boolean): void {
    this.interpreter.forget(this.checkpoints.filter(isDropped).map(({ checkpoint }) => checkpoint));
    this.checkpoints = this.checkpoints.filter((saved) => !isDropped(saved));
  }
}
