import {
  buildFlow,
  type FlowGraph,
  perSection,
  type Story,
  UserError,
} from "../../graph-model/index.ts";
import { namedStates } from "../../language/index.ts";
import type { Answer, Lasting, Notice, StoryEvent } from "../machine/events.ts";
import { Interpreter } from "../machine/interpreter.ts";
import type { SlotSummaries, WindowRequest } from "../machine/messages.ts";
import type { GameData, Python } from "../machine/python.ts";
import { Program } from "../program/program.ts";
import type { SourceLocation } from "../program/source-location.ts";
import type { Adviser } from "../search/advice.ts";
import { playItinerary, stepsIn } from "../search/follow.ts";
import type { Needs } from "../search/needs.ts";
import { findRoute, type Route } from "../search/route.ts";
import type { Itinerary, Step } from "../search/trail.ts";
import type { Frame } from "../stage/frame.ts";
import type { StageTick, Ticked } from "../stage/layout/ruler.ts";
import { bookmarkOf, decisionsIn, lineAfterEdit, playToBookmark } from "./bookmarks.ts";
import { Playthrough, type Turn } from "./playthrough.ts";
import { newGame, type Start } from "./start.ts";
import { afterEdits, type SavedPlay, withDigests } from "./stored-places.ts";

export type Preferences = Readonly<Record<string, unknown>>;

export interface Settings extends Omit<Start, "at"> {
  readonly input: string;
  /** What a player had set, for the title screen and for saves that are loaded. */
  readonly preferences?: Preferences;
}

export interface Status {
  readonly event: StoryEvent;
  readonly spot: SourceLocation | null;
  readonly frame: Frame;
  /** How the place that was asked for was reached, and how many of `visited` led there. */
  readonly route: {
    readonly outcome: Route["outcome"] | "diverted";
    readonly choices: number;
    readonly visited: number;
    readonly obstacle: Notice | null;
    readonly blockedAt: SourceLocation | null;
    readonly limits: Route["limits"];
    readonly needs: Needs;
  } | null;
  readonly visited: readonly SourceLocation[];
  /** The latest `show` statements that were played. */
  readonly shows: readonly SourceLocation[];
  readonly choices: readonly {
    turn: number;
    spot: SourceLocation | null;
    options: readonly string[];
    pick: number;
    /** Among the menu's written entries, which are not all on offer. */
    index: number;
  }[];
  readonly history: readonly { turn: number; who: string | null; what: string }[];
  readonly variables: readonly (readonly [name: string, value: string])[];
  /** What the next playthrough would begin with. */
  readonly lasting: Lasting;
  readonly preferences: Preferences;
  /** The named state that it began with. */
  readonly state: string | null;
  readonly notices: readonly Notice[];
  readonly languages: readonly string[];
  readonly canRollBack: boolean;
  readonly canRollForward: boolean;
  readonly requests: readonly WindowRequest[];
}

/** A search that yields how many segments it has played. Passing true to `next` cancels it. */
export type CancellableTask<Result = void> = Generator<number, Result, boolean | undefined>;

const MAX_HISTORY = 200;
const MAX_SHOWS = 500;

const namesPointer = perSection(({ text }) => /get_mouse_pos|mouse\.get_pos/.test(text));
const readsPointer = (story: Story): boolean => [...story.sections.values()].some(namesPointer);

const isField = ([key]: readonly [string, string]): boolean => key.startsWith("field ");

/** One person's preview of a story that keeps changing. */
export class PlaySession {
  settings: Settings = { seed: 0, language: null, input: "Alex" };
  slots: SlotSummaries = {};
  private loaded: { interpreter: Interpreter; data: GameData } | null = null;
  private graph: FlowGraph | null = null;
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
    this.graph ??= buildFlow(this.interpreter.program.story);
    return this.graph;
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
    const moved = <Given extends SourceLocation | null>(spot: Given): Given => {
      const was = before?.sections.get(spot?.section ?? "");
      const is = story.sections.get(spot?.section ?? "");
      return spot && was && is && was !== is
        ? { ...spot, line: lineAfterEdit(was.text, is.text, spot.line) }
        : spot;
    };
    playing?.recordTicks();
    const saved = playing && this.saved(playing.turns, moved);
    this.graph = null;
    this.route &&= { ...this.route, target: moved(this.route.target) };
    if (old?.data === data && old.interpreter.program.loadsLike(program)) {
      old.interpreter.program = program;
      const isChanged = (id: string): boolean =>
        before?.sections.get(id) !== story.sections.get(id);
      // A translation or a named state may be in a section that the story never entered.
      const isPlain = this.settings.language === null && !playing?.start.state;
      if (saved && isPlain && playing.rewindBefore(isChanged)) {
        const kept = this.saved(playing.turns, moved);
        const since = saved.decisions.slice(kept.decisions.length);
        const passed =
          since.length > 0
            ? saved.passed
            : saved.passed - bookmarkOf(playing.turns, saved.spot).passed;
        if (playToBookmark(playing, { decisions: since, spot: saved.spot, passed })) return;
      }
    } else {
      this.playing = null;
      this.loaded = { interpreter: new Interpreter(this.python, program, data, true), data };
    }
    if (saved) yield* this.resume(saved, this.route);
  }

  *playFrom(target: SourceLocation, given: readonly Step[] = []): CancellableTask {
    this.stop();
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
    const at = spot && this.interpreter.program.atLocation(spot);
    const goal = at ? at.code.instructions[at.index] : "next";
    this.adopt(playItinerary(this.interpreter, this.flow, itinerary, goal).playthrough).run();
  }

  playFromTitle(): void {
    this.begin({ ...this.settings, at: "title" }).run();
    if (this.settings.preferences) this.keepPreferences(this.settings.preferences);
  }

  /** Plays to a saved place. If the story no longer leads there that way, another way is sought. */
  *resume(stored: SavedPlay, route: PlaySession["route"] = null): CancellableTask {
    const saved = afterEdits(stored, this.interpreter.program.story);
    const { seed, language, spot } = saved;
    this.settings = { ...this.settings, seed, language };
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
    if (this.settings.lasting) this.keepLasting(this.settings.lasting);
    if (this.settings.preferences) this.keepPreferences(this.settings.preferences);
    const isWaiting = this.playthrough.event.event !== "error";
    if (saved.isSave && isWaiting && this.interpreter.invoke("has_load_hooks"))
      this.answer({ loaded: true });
  }

  /** Assignments for the variables that differ from a new game's. */
  changedVariables(): string[] {
    const { interpreter, playthrough } = this;
    playthrough.recordTicks();
    const now = interpreter.invoke("literal_variables");
    const { seed, language } = playthrough.start;
    interpreter.forget([newGame(interpreter, () => this.flow, { seed, language, at: "start" })]);
    const defaults = interpreter.invoke("literal_variables");
    playthrough.run();
    return Object.entries(now).flatMap(([name, value]) =>
      defaults[name] === value ? [] : `${name} = ${value}`,
    );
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
    this.keepingPreferences(() => this.playthrough.rollBack(turn));
  }

  /**
   * Goes back to a line of the game's own history, which names it by the count of events once it
   * was read.
   */
  rollBackToEvent(count: number): void {
    const { playthrough, interpreter } = this;
    this.keepingPreferences(() => {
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
    const saved = this.saved(turns.slice(0, Math.max(0, end)), (spot) => spot);
    const stored = withDigests(saved, this.interpreter.program.story);
    return isAskedByGame ? { ...stored, isSave: true } : stored;
  }

  stop(): void {
    this.playing?.close();
    this.playing = this.route = null;
  }

  status(): Status {
    const { playthrough, interpreter } = this;
    const { event, turns, visited, canRollBack, canRollForward, requests } = playthrough;
    const numbered = turns.map((one, turn) => ({ ...one, turn }));
    return {
      event,
      visited,
      shows: playthrough.shows.slice(-MAX_SHOWS),
      canRollBack,
      canRollForward,
      requests,
      route: this.route,
      spot: event.event === "error" ? event.spot : interpreter.spot,
      frame: {
        ...interpreter.invoke("frame"),
        readsPointer: readsPointer(interpreter.program.story),
      },
      variables: interpreter.invoke("story_variables"),
      choices: numbered.flatMap(({ event, answer, spot, turn }) =>
        event.event === "menu" && answer && "pick" in answer
          ? [
              {
                turn,
                spot,
                options: event.choices,
                pick: answer.pick,
                index: event.indexes[answer.pick] ?? 0,
              },
            ]
          : [],
      ),
      history: numbered
        .flatMap(({ event, answer, turn }) =>
          event.event === "say" && answer === null
            ? [{ turn, who: event.who, what: event.what }]
            : [],
        )
        .slice(-MAX_HISTORY),
      lasting: this.lasting,
      preferences: interpreter.invoke("player_preferences"),
      state: playthrough.start.state ?? null,
      notices: [...interpreter.notices.values()],
      languages: interpreter.program.languages,
    };
  }

  private saved(
    turns: readonly Turn[],
    moved: <Given extends SourceLocation | null>(spot: Given) => Given,
  ): SavedPlay {
    const { start, event } = this.playthrough;
    const { decisions, spot, passed } = bookmarkOf(
      turns,
      event.event === "end" ? null : this.interpreter.spot,
    );
    const at = typeof start.at === "string" ? start.at : moved(start.at);
    return {
      ...start,
      at,
      passed,
      spot: moved(spot),
      decisions: decisions.map((one) => ({ ...one, spot: moved(one.spot) })),
    };
  }

  private begin({ seed, language, at, lasting, state }: Start): Playthrough {
    this.stop();
    const isEntered = state !== undefined && typeof at !== "string";
    const start = { seed, language, at, ...(lasting && { lasting }), ...(isEntered && { state }) };
    return this.adopt(new Playthrough(this.interpreter, start, () => this.flow));
  }

  /** A route that had to begin as on a first launch does not wipe what was kept. */
  private get lasting(): Lasting {
    const hasFields = this.playthrough.start.lasting !== undefined;
    const kept = Object.entries(this.settings.lasting ?? {}).filter(
      (entry) => !(hasFields && isField(entry)),
    );
    return { ...Object.fromEntries(kept), ...this.interpreter.invoke("lasting_data") };
  }

  private keepLasting(lasting: Lasting): void {
    const fieldsOf = (data: Lasting): string =>
      JSON.stringify(Object.entries(data).filter(isField).sort());
    const isChanged = fieldsOf(lasting) !== fieldsOf(this.interpreter.invoke("lasting_data"));
    if (isChanged && this.playthrough.event.event !== "error") this.playthrough.answer({ lasting });
  }

  private adopt(playthrough: Playthrough): Playthrough {
    playthrough.slots = () => this.slots;
    this.playing = playthrough;
    return playthrough;
  }

  /** As in the engine, going back leaves the player's settings and `persistent` as they are. */
  private keepingPreferences(change: () => void): void {
    const preferences = this.interpreter.invoke("player_preferences");
    const lasting = this.interpreter.invoke("lasting_data");
    change();
    this.keepLasting(lasting);
    this.keepPreferences(preferences);
  }

  private keepPreferences(preferences: Preferences): void {
    const now = this.interpreter.invoke("player_preferences");
    const isChanged = JSON.stringify(now) !== JSON.stringify(preferences);
    if (isChanged && this.playthrough.event.event !== "error")
      this.playthrough.answer({ preferences });
  }
}
