import {
  buildFlow,
  type FlowGraph,
  reviseFlow,
  type Story,
  UserError,
} from "../../graph-model/index.ts";
import { namedStates } from "../../language/index.ts";
import type { Device } from "../machine/devices.ts";
import type { Answer } from "../machine/events.ts";
import { Interpreter } from "../machine/interpreter.ts";
import type { SlotSummaries } from "../machine/messages.ts";
import type { GameData, Python } from "../machine/python.ts";
import { Program } from "../program/program.ts";
import type { SourceLocation } from "../program/source-location.ts";
import type { Adviser } from "../search/advice.ts";
import { playItinerary, stepsIn } from "../search/follow.ts";
import { findRoute } from "../search/route.ts";
import type { Itinerary, Step } from "../search/route-path.ts";
import type { StageTick, Ticked } from "../stage/layout/ruler.ts";
import { decisionsIn, playToBookmark } from "./bookmarks.ts";
import { changedVariables } from "./changed-variables.ts";
import { catchUp, spotsAfterEdit } from "./edits.ts";
import { keepingData, keepLasting, keepPreferences, type Preferences } from "./kept-data.ts";
import { Playthrough } from "./playthrough.ts";
import type { Start } from "./start.ts";
import { type Status, statusOf } from "./status.ts";
import { afterEdits, movedPlay, type SavedPlay, savedPlay, withDigests } from "./stored-places.ts";

export interface Settings extends Omit<Start, "at"> {
  readonly input: string;
  /** What a player had set, for the title screen and for saves that are loaded. */
  readonly preferences?: Preferences;
  readonly device?: Device;
}

/** A search that yields how many segments it has played. Passing true to `next` cancels it. */
export type CancellableTask<Result = void> = Generator<number, Result, boolean | undefined>;

/** One person's preview of a story that keeps changing. */
export class PlaySession {
  settings: Settings = { seed: 0, language: null, input: "Alex" };
  slots: SlotSummaries = {};
  private loaded: { interpreter: Interpreter; data: GameData } | null = null;
  private graph: { flow: FlowGraph; story: Story } | null = null;
  private playing: Playthrough | null = null;
  private route: (NonNullable<Status["route"]> & { target: SourceLocation; turns: number }) | null =
    null;

  constructor(
    private readonly python: Python,
    private readonly adviserFor?: (interpreter: Interpreter) => Adviser,
  ) {}

  get interpreter(): Interpreter {
    if (!this.loaded) throw new UserError("No story has been loaded.");
    return this.loaded.interpreter;
  }

  get flow(): FlowGraph {
    const { graph } = this;
    const { story } = this.interpreter.program;
    if (graph?.story === story) return graph.flow;
    const flow = graph ? reviseFlow(graph.flow, graph.story, story) : buildFlow(story);
    this.graph = { flow, story };
    return flow;
  }

  private get playthrough(): Playthrough {
    if (!this.playing) throw new UserError("Nothing is playing.");
    return this.playing;
  }

  get isPlaying(): boolean {
    return this.playing !== null;
  }

  /** Takes in an edit. What is playing comes back to the same line. */
  *load(story: Story, data: GameData): CancellableTask {
    const program = new Program(story);
    const { loaded: old, playing } = this;
    const before = old?.interpreter.program.story;
    const moved = spotsAfterEdit(before, story);
    playing?.recordTicks();
    const saved = playing && movedPlay(savedPlay(playing), moved);
    this.route &&= { ...this.route, target: moved(this.route.target) };
    if (old?.data === data && old.interpreter.program.loadsLike(program)) {
      old.interpreter.program = program;
      // A translation or a named state may be in a section that the story never entered.
      const isPlain = this.settings.language === null && !playing?.start.state;
      if (saved && before && isPlain && catchUp(playing, before, saved)) return;
    } else {
      this.playing = null;
      this.initialize(program, data, saved ? saved.device : this.settings.device);
    }
    if (saved) yield* this.resume(saved, this.route);
  }

  *playFrom(target: SourceLocation, given: readonly Step[] = []): CancellableTask {
    this.stop();
    this.useDevice();
    const { interpreter, settings } = this;
    if (namedStates(interpreter.program.story).some(({ name }) => name === settings.state)) {
      this.begin({ ...settings, at: target }).run();
      return;
    }
    const adviser = this.adviserFor?.(interpreter);
    const options = { ...this.settings, given, adviser };
    const { outcome, playthrough, choices, needs, limits, obstacle, blockedAt } = yield* findRoute(
      interpreter,
      this.flow,
      target,
      options,
    );
    this.route = {
      outcome,
      limits,
      needs,
      obstacle: obstacle ?? null,
      blockedAt: blockedAt ?? null,
      target,
      choices: choices.length,
      visited: playthrough.visited.length,
      turns: playthrough.turns.length,
    };
    this.adopt(playthrough).run();
  }

  /** Plays a route that the explorer found: to `spot`, or else to just after its last step. */
  playRoute(itinerary: Itinerary, spot: SourceLocation | null): void {
    this.stop();
    this.useDevice();
    const at = spot && this.interpreter.program.atLocation(spot);
    const goal = at ? at.code.instructions[at.index] : "next";
    this.adopt(playItinerary(this.interpreter, this.flow, itinerary, goal).playthrough).run();
  }

  playFromTitle(): void {
    this.useDevice();
    this.begin({ ...this.settings, at: "title" }).run();
    if (this.settings.preferences) keepPreferences(this.playthrough, this.settings.preferences);
  }

  /** Plays to a saved place. If the story no longer leads there that way, another way is sought. */
  *resume(stored: SavedPlay, route: PlaySession["route"] = null): CancellableTask {
    const saved = afterEdits(stored, this.interpreter.program.story);
    const { seed, language, device, spot } = saved;
    this.settings = { ...this.settings, seed, language, device };
    this.useDevice();
    const hasArrived = playToBookmark(this.begin(saved), saved);
    this.route = route;
    this.playthrough.requests = [];
    const isLost = !hasArrived && this.playthrough.event.event !== "error";
    if (isLost && spot && this.interpreter.program.story.sections.has(spot.section))
      yield* this.playFrom(spot);
  }

  /** Loads a saved game. As in the engine, that leaves `persistent` as it is. */
  *restore(saved: SavedPlay): CancellableTask {
    yield* this.resume(saved);
    if (this.settings.lasting) keepLasting(this.playthrough, this.settings.lasting);
    if (this.settings.preferences) keepPreferences(this.playthrough, this.settings.preferences);
    const isWaiting = this.playthrough.event.event !== "error";
    if (saved.isSave && isWaiting && this.interpreter.invoke("has_load_hooks"))
      this.answer({ loaded: true });
  }

  changedVariables(): string[] {
    return changedVariables(this.playthrough, () => this.flow);
  }

  answer(answer: Answer): void {
    this.playthrough.answer(answer);
  }

  /** Null if the story has moved on since the stage sent it. */
  tick({ measures, ...tick }: StageTick): (Ticked & { status: Status | null }) | null {
    const { playing, interpreter } = this;
    const isWaiting = playing && playing.event.event !== "end" && playing.event.event !== "error";
    if (!isWaiting || interpreter.invoke("event_count") !== tick.events) return null;
    const notices = interpreter.notices.size;
    interpreter.ruler.learn(measures);
    const reply = playing.tick(tick);
    const hasNews = playing.requests.length > 0 || interpreter.notices.size > notices;
    const status = reply.isOver || reply.restarted || hasNews ? this.status() : null;
    return { ...reply, status, unmeasured: interpreter.ruler.takeUnmeasured() };
  }

  rollBack(turn?: number): void {
    keepingData(this.playthrough, () => this.playthrough.rollBack(turn));
  }

  /**
   * Goes back to a line of the game's own history, which names it by the count of events once it
   * was read.
   */
  rollBackToEvent(count: number): void {
    const { playthrough, interpreter } = this;
    keepingData(playthrough, () => {
      const isPast = (): boolean =>
        interpreter.eventDepth > 0 || interpreter.invoke("event_count") >= count;
      while (playthrough.canRollBack && isPast()) playthrough.rollBack();
    });
  }

  rollForward(): void {
    this.playthrough.rollForward();
  }

  /**
   * Picks differently at an earlier menu. On a route, the search goes on from there to the same
   * place.
   */
  *changeChoice(turn: number, pick: number): CancellableTask {
    const { playthrough, route } = this;
    const old = playthrough.turns[turn];
    if (!old) return;
    if (route && turn < route.turns) {
      yield* this.playFrom(
        route.target,
        stepsIn([...playthrough.turns.slice(0, turn), { ...old, answer: { pick } }]),
      );
      if (this.route?.outcome === "found") return;
      // The writer sees where the choice leads instead.
      const given = decisionsIn(playthrough.turns.slice(0, turn));
      playToBookmark(this.begin(playthrough.start), {
        decisions: given,
        spot: old.spot,
        passed: Infinity,
      });
      this.route = { ...route, outcome: "diverted", choices: 0, visited: 0, turns: 0 };
    } else playthrough.rollBack(turn);
    this.answer({ pick });
  }

  /**
   * The place in the story, without any game menu that is open over it or the press that asked for
   * it.
   */
  bookmark(isAskedByGame = false): SavedPlay {
    this.playthrough.recordTicks();
    const { turns } = this.playthrough;
    const inMenu = this.interpreter.eventDepth > 0;
    const end =
      inMenu || isAskedByGame ? turns.findLastIndex(({ depth }) => depth === 0) : turns.length;
    const saved = savedPlay(this.playthrough, turns.slice(0, Math.max(0, end)));
    const stored = withDigests(saved, this.interpreter.program.story);
    return isAskedByGame ? { ...stored, isSave: true } : stored;
  }

  stop(): void {
    this.playing?.close();
    this.playing = this.route = null;
  }

  status(): Status {
    return statusOf(this.playthrough, this.route, this.settings.lasting);
  }

  private initialize(program: Program, data: GameData, device: Device | undefined): void {
    this.loaded = { interpreter: new Interpreter(this.python, program, data, true, device), data };
  }

  /** A game reads its variants while it loads, so for another device it must load again. */
  private useDevice(): void {
    const { program, data, device } = this.interpreter;
    if (device === (this.settings.device ?? "computer")) return;
    this.stop();
    this.initialize(program, data, this.settings.device);
  }

  private begin({ seed, language, at, lasting, state }: Start): Playthrough {
    this.stop();
    const isEntered = state !== undefined && typeof at !== "string";
    const start = { seed, language, at, ...(lasting && { lasting }), ...(isEntered && { state }) };
    return this.adopt(new Playthrough(this.interpreter, start, () => this.flow));
  }

  private adopt(playthrough: Playthrough): Playthrough {
    playthrough.slots = () => this.slots;
    this.playing = playthrough;
    return playthrough;
  }
}
