import type { FlowGraph } from "../../graph-model/index.ts";
import { directivesWithVerb } from "../../language/index.ts";
import type { Interpreter } from "../machine/interpreter.ts";
import type { Start } from "../play/start.ts";
import type { Instruction } from "../program/compile.ts";
import type { Distances } from "./distances.ts";
import { Endings } from "./endings.ts";
import { inOrder, type Limit } from "./limits.ts";
import { type RoutePath, type Step, stepsOf } from "./route-path.ts";
import { type Pilot, type Position, Runner, type Segment, type Watcher } from "./runner.ts";
import {
  dependsOnOutside,
  hasOwnTitle,
  hasUntriedEntrance,
  mayLeaveSomething,
} from "./script-traits.ts";
import { StateSearch } from "./state-search.ts";
import { Walker } from "./walker.ts";

export interface SearchOptions {
  readonly start: Start;
  readonly input: string;
  /**
   * The most segments, from one step to the next, to play. Without it, the search goes on for as
   * long as it finds new things.
   */
  readonly budget?: number;
  /** Steps that every route starts with. */
  readonly given?: readonly Step[];
  readonly watcher: Watcher;
  /** How far each place is from what is sought. */
  readonly distances?: Distances;
}

// These are amounts of `Effort`.
/** Small stories are over before any walk begins. */
const HEAD_START = 300;
const TITLE_AFTER = 1500;
/** How long the search goes on without finding anything, at the least. */
const PATIENCE = 3000;
/** The same once a mini-game bars the way, and every branch before it has been played. */
const PATIENCE_WHEN_BLOCKED = 1200;
/** With little else to try, this many states of the title count as finding something. */
const MAX_TITLE_STATES = 200;
const FEW_BRANCHES = 3;
/** In a large story, walks get this many times the effort that trying every state gets. */
const MOST_WALKING = 12;
const MOST_EFFORT = 150_000;
/** Only a computed jump can lead where the map shows no way. */
const MOST_EFFORT_OFF_THE_MAP = 1500;

/** Shares the work between trying every state and walking deep, and knows when to stop. */
export class Search {
  readonly runner: Runner;
  private readonly wide: StateSearch;
  private readonly deep: Walker;
  private readonly endings: Endings;
  private readonly root: Position;
  private readonly mostEffort: number;
  private readonly hasTitle: boolean;
  private readonly hasAssumptions: boolean;
  /** How many lasting things the story had read when the title was last begun. */
  private titleReads = -1;
  private deepEffort = 0;
  private titleStates = 0;
  private wideEffort = 0;
  private lastNewLine = 0;
  private news = { count: 0, effort: 0 };

  constructor(
    private readonly interpreter: Interpreter,
    flow: FlowGraph,
    private readonly options: SearchOptions,
  ) {
    const { start, input, budget, given = [], distances, watcher } = options;
    const mayLast = mayLeaveSomething(interpreter.program.story);
    const runner: Runner = new Runner(interpreter, flow, input, {
      before: (instruction, at, path) => {
        if (!runner.ran.has(instruction)) {
          this.lastNewLine = runner.effort.total;
          this.deep.measure(instruction, at, path);
        }
        return watcher.before(instruction, at, path);
      },
      after: (segment) => {
        watcher.after(segment);
        if (segment.outcome === "ended") this.endings.add(segment);
        else if (
          mayLast &&
          runner.limits.size === 0 &&
          interpreter.invoke("title_screens") === null
        )
          this.endings.addUnfinished();
      },
    });
    runner.maxSegments = budget ?? Infinity;
    this.runner = runner;
    this.mostEffort = distances?.isConnected === false ? MOST_EFFORT_OFF_THE_MAP : MOST_EFFORT;
    this.endings = new Endings(runner);
    this.deep = new Walker(runner, given.length > 0 ? null : start, distances);
    const keep = ({ position }: Segment, hasNewLines: boolean): void =>
      hasNewLines ? this.deep.keepFresh(position) : this.deep.keep(position);
    this.wide = new StateSearch(runner, keep, distances);
    this.hasTitle = given.length === 0 && hasOwnTitle(interpreter.program);
    this.hasAssumptions = directivesWithVerb(interpreter.program.story, "assume").length > 0;
    this.root = given.reduce((from, step) => runner.after(from, step), runner.begin(start));
    this.begin(this.root);
    if (start.lasting && given.length === 0)
      this.begin(runner.begin({ ...start, lasting: undefined }, 1));
  }

  get states(): number {
    return this.wide.states;
  }

  /** Whether it has gone for some time without playing anything new. */
  get isSlowing(): boolean {
    return this.runner.effort.total - this.lastNewLine > PATIENCE / 4 + this.lastNewLine / 4;
  }

  /** Stops aiming at an instruction that is proved to be out of reach. */
  ruleOut(instruction: Instruction): void {
    this.deep.ruleOut(instruction);
  }

  /** Plays a little more. Returns false when there is nothing more to do. */
  advance(): boolean {
    const { runner, wide } = this;
    const { effort } = runner;
    this.widen();
    const isSpent =
      this.options.budget === undefined && (this.staleness > 1 || effort.total > this.mostEffort);
    if (isSpent || runner.segments >= runner.maxSegments) return false;
    // With few branches left, a walk can only add other luck.
    const mayWalk =
      wide.waiting > FEW_BRANCHES || (runner.limits.has("chance") && this.deep.hasGates);
    if (wide.isDone && !mayWalk) return false;
    const share = this.deep.hasGates ? Math.min(MOST_WALKING, 1 + this.wideEffort / 400) : 0.2;
    const before = effort.total;
    if (wide.isDone || (mayWalk && this.deepEffort < (this.wideEffort - HEAD_START) * share)) {
      this.deep.walk();
      this.deepEffort += effort.total - before;
    } else {
      wide.playLeg();
      if (mayWalk) this.wideEffort += effort.total - before;
    }
    if (!mayWalk) this.titleStates = Math.min(MAX_TITLE_STATES, wide.titleStates);
    const count = runner.ran.size + this.deep.advances + this.titleStates;
    if (count > this.news.count) this.news = { count, effort: effort.total };
    return true;
  }

  /** Plays one route from the start. */
  playWith(pilot: Pilot): void {
    this.runner.play(
      this.root,
      pilot,
      (segment) => segment.outcome === "waiting" && this.deep.keep(segment.position),
    );
  }

  /**
   * Plays a route again with the usual seed, as most of the luck that walks try makes no
   * difference.
   */
  playWithoutLuck(path: RoutePath): void {
    const { runner } = this;
    const { seed } = this.options.start;
    const all = stepsOf(path);
    const steps = all.filter(({ answer }) => !answer || !("luck" in answer));
    const hasEnding = steps.some(({ event }) => event === "end");
    if (hasEnding || (steps.length === all.length && path.start.seed === seed)) return;
    const first = runner.begin({ ...path.start, seed }, Number(path.start.at !== "start"));
    runner.play(first, {
      wantsCheckpoint: () => false,
      decide(event, { at }) {
        const step = steps.shift();
        if (!step || !at || step.event !== event.event) return undefined;
        const wanted = JSON.stringify(step.answer);
        const isPick = step.answer !== null && "pick" in step.answer;
        const moves = runner.moves.at(event, at, isPick);
        return moves.find(({ answer }) => JSON.stringify(answer) === wanted)?.answer;
      },
    });
    runner.release(first);
  }

  /** Empty only if every route was played. */
  limits(): Limit[] {
    const { interpreter, runner } = this;
    const limits = new Set(runner.limits);
    if (!this.wide.isDone) limits.add("budget");
    if (interpreter.lacksSomething) limits.add("unsupported");
    // These take longer to tell, and only matter if nothing else is in the way.
    const { program } = interpreter;
    if (limits.size === 0 && this.endings.missesUnfinished) limits.add("playthroughs");
    if (limits.size === 0 && dependsOnOutside(program.story, runner.ran)) limits.add("outside");
    if (limits.size === 0 && hasUntriedEntrance(program, runner.ran)) limits.add("entrances");
    return inOrder(limits);
  }

  close(): void {
    this.runner.close();
  }

  /** How much of its patience the search has used since it last found something. */
  private get staleness(): number {
    const { runner, news } = this;
    const mayAssumeLater = this.hasAssumptions && !runner.mayAssume;
    const hasLeads = this.deep.hasGates || this.wide.titleStates > 0 || mayAssumeLater;
    const least = runner.isBlocked && !hasLeads ? PATIENCE_WHEN_BLOCKED : PATIENCE;
    return (runner.effort.total - news.effort) / (least + news.effort / 3);
  }

  private begin(position: Position, isInTitle = false): void {
    this.wide.begin(position, isInTitle);
    if (!isInTitle) this.deep.keep(position);
  }

  /** Adds later playthroughs, the title screen and assumptions, each when its time has come. */
  private widen(): void {
    const { runner, wide } = this;
    for (const position of this.endings.takeBeginnings(this.titleReads >= 0)) {
      const answer = position.path.step?.answer;
      this.begin(position, !!answer && "again" in answer && answer.again === "title");
    }
    const isTitleDue = wide.isDone || (this.titleReads < 0 && runner.effort.total > TITLE_AFTER);
    if (this.hasTitle && isTitleDue) {
      const reads = this.interpreter.invoke("lasting_reads").story.length;
      if (reads > this.titleReads)
        this.begin(runner.begin({ ...this.root.path.start, at: "title once" }, 1), true);
      this.titleReads = reads;
    }
    if (this.hasAssumptions && !runner.mayAssume && (wide.isDone || this.isSlowing)) {
      runner.mayAssume = true;
      this.news.effort = runner.effort.total;
    }
  }
}
