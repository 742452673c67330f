import TinyQueue from "tinyqueue";
import { findCalls } from "../../graph-model/index.ts";
import type { Instruction } from "../program/compile.ts";
import type { Address } from "../program/program.ts";
import type { Distances } from "./distances.ts";
import { partRead } from "./endings.ts";
import { isAssumption, placeName } from "./moves.ts";
import type { RoutePath } from "./route-path.ts";
import type { Position, Runner, Segment } from "./runner.ts";
import { asksWhatWasSeen, screensMention } from "./script-traits.ts";
import { TitleQueue } from "./title-queue.ts";

interface Branch {
  readonly position: Position;
  readonly cost: number;
  readonly distance: number;
  readonly order: number;
  readonly isInTitle: boolean;
  /** A screen's controls stay on offer after this step. */
  readonly staysUp: boolean;
}

/** The map can mislead, so one segment in this many goes to the oldest branch. */
const OLDEST_EVERY = 4;
/** What it costs to need more than choices, so that plain routes are found first. */
const EXTRA_COST = 2;
const NOVELTY_BONUS = 3;

/** The local variables of a Python function that waits cannot be compared. */
function mayHideState(at: Address | null): boolean {
  const { statement } = at?.code.instructions[at.index] ?? {};
  if (statement?.kind !== "pythonLine")
    return statement?.kind === "python" || statement?.kind === "custom";
  return findCalls(statement.code).some(({ name }) => !/^(renpy|ui)?\.|^(_|str|int)$/.test(name));
}

/**
 * Plays every route a segment at a time, from one step to the next, and merges equal states. Rarely
 * tried and promising moves go first.
 */
export class StateSearch {
  private readonly open = new TinyQueue<Branch>([], (a, b) => a.cost - b.cost || b.order - a.order);
  private readonly untried = new Set<Branch>();
  private readonly inTitle = new TitleQueue<Branch>();
  private readonly assumed: Branch[] = [];
  private readonly seen = new Set<string>();
  private readonly entered = new Set<string>();
  private readonly tries = new Map<string, number>();
  private readonly visits = new Map<RoutePath, number>();
  private order = 0;
  private segments = 0;

  constructor(
    private readonly runner: Runner,
    /** Is told of each state that has something new. */
    private readonly onNews: (segment: Segment, hasNewLines: boolean) => void,
    private readonly distances?: Distances,
  ) {}

  get isDone(): boolean {
    return this.waiting + this.inTitle.length === 0;
  }

  /** How many branches of the story are left to try, outside the title's menus. */
  get waiting(): number {
    return this.untried.size + (this.runner.mayAssume ? this.assumed.length : 0);
  }

  get titleStates(): number {
    return this.inTitle.relatedStates;
  }

  get states(): number {
    return this.seen.size;
  }

  begin(position: Position, isInTitle = false): void {
    const { playthroughs, extras } = position.path;
    const cost = EXTRA_COST * (playthroughs - 1 + Math.min(extras, 1));
    const branch = { position, cost, distance: 0, order: ++this.order, isInTitle, staysUp: false };
    this.runner.hold(position);
    if (isInTitle) this.inTitle.add("", false, [{ branch, name: "" }]);
    else this.add(branch);
  }

  playLeg(): void {
    const { runner } = this;
    const branch = this.take();
    if (!branch) return;
    const known = runner.ran.size;
    const before = ({ operation }: Instruction): boolean => {
      if (operation?.[0] !== "label" || operation[1] !== "start") return false;
      if (!branch.isInTitle && branch.position.path.length > 0) return false;
      return this.hasEnteredAlike() && branch.isInTitle;
    };
    const pilot = { decide: () => undefined, wantsCheckpoint: () => true, before };
    runner.play(branch.position, pilot, (segment) => {
      if (branch.staysUp && segment.hasPassedLines) runner.limits.add("buttons");
      if (branch.isInTitle) this.inTitle.noteResult(runner.interpreter.invoke("title_screens"));
      const hasNewLines = runner.ran.size > known;
      if (segment.outcome === "waiting" && this.fork(branch, segment, hasNewLines))
        this.onNews(segment, hasNewLines);
    });
    runner.release(branch.position);
  }

  /** Most ways through a title screen start the very story that is searched anyway. */
  private hasEnteredAlike(): boolean {
    const variables = this.runner.interpreter
      .invoke("story_variables")
      .filter(([name]) => !name.startsWith("persistent."));
    const key = JSON.stringify(variables) + this.lastingPart("story");
    return this.entered.size === this.entered.add(key).size;
  }

  private lastingPart(reader: "story" | "title"): string {
    const { interpreter } = this.runner;
    return partRead(
      interpreter.invoke("lasting_data"),
      interpreter.invoke("lasting_reads")[reader],
    );
  }

  private speaksOfStory(screens: string): boolean {
    const { interpreter } = this.runner;
    const keys = interpreter.invoke("lasting_reads").story;
    const names = keys.map((key) => key.replace(/^\w+ /, ""));
    return screensMention(interpreter.program.story, screens.split(" "), names);
  }

  private add(branch: Branch): void {
    this.open.push(branch);
    this.untried.add(branch);
  }

  private take(): Branch | undefined {
    this.segments++;
    if (this.runner.mayAssume && this.assumed.length > 0 && this.segments % 3 === 0)
      return this.assumed.shift();
    if (this.inTitle.length > 0 && (this.untried.size === 0 || this.segments % 2 === 1))
      return this.inTitle.take();
    const wantsOldest = this.distances && this.segments % OLDEST_EVERY === 0;
    let branch = wantsOldest ? this.untried.values().next().value : this.open.pop();
    while (branch && !this.untried.delete(branch)) branch = this.open.pop();
    return branch ?? (this.runner.mayAssume ? this.assumed.shift() : undefined);
  }

  private keyOf({ at, outer, answered, position, event }: Segment, isInTitle: boolean): string {
    const { interpreter, effort } = this.runner;
    const { seen, heard } = asksWhatWasSeen(interpreter.program.story);
    effort.addComparison();
    const hides = !isInTitle && answered > 0 && (mayHideState(at) || mayHideState(outer));
    return [
      event?.event,
      at && placeName(at),
      outer && placeName(outer),
      interpreter.invoke("fingerprint", seen, heard, !isInTitle),
      hides && JSON.stringify(position.answers.slice(-answered)),
      // Settings that the story never reads would multiply the title's states.
      isInTitle && [this.titleVisit(position), this.lastingPart("story")],
    ].join(" ");
  }

  /** Tells apart the times that the title was entered, each with what a playthrough left. */
  private titleVisit({ path }: Position): number {
    let first = path;
    while (first.parent && first.step?.event !== "end") first = first.parent;
    const visit = this.visits.get(first) ?? this.visits.size;
    this.visits.set(first, visit);
    return visit;
  }

  /** Returns whether it is a state of the story with something that no other had. */
  private fork(from: Branch, segment: Segment, hasNewLines: boolean): boolean {
    const { runner, distances } = this;
    const { event, at, position } = segment;
    if (!event || !at) return false;
    const screens = runner.interpreter.invoke("title_screens");
    const isInTitle = screens !== null;
    const key = this.keyOf(segment, isInTitle);
    if (this.seen.has(key)) return hasNewLines && !isInTitle;
    const isNew = runner.interpreter.invoke("has_new_value", this.seen.size === 0) || hasNewLines;
    this.seen.add(key);
    const moves = runner.moves.at(event, at);
    if (moves.length === 0) runner.reportStuck(segment);
    const staysUp = !isInTitle && (runner.moves.controls?.staysUp ?? from.staysUp);
    const branches = moves.toReversed().map((move) => {
      const next = runner.hold(runner.after(position, runner.stepAt(event, move.answer)));
      const tries = this.tries.get(move.name) ?? 0;
      this.tries.set(move.name, tries + 1);
      const distance = distances?.ofMove(at, move.choice) ?? from.distance;
      const isExtra = moves.length > 1 && next.path.extras > position.path.extras;
      const cost = distance + tries + EXTRA_COST * Number(isExtra) - NOVELTY_BONUS * Number(isNew);
      const branch = { position: next, cost, distance, order: ++this.order, isInTitle, staysUp };
      return { branch, name: move.name, isKeptBack: isAssumption(move) && !runner.mayAssume };
    });
    if (isInTitle) this.inTitle.add(screens, this.speaksOfStory(screens), branches.reverse());
    else
      for (const { branch, isKeptBack } of branches) {
        if (isKeptBack) this.assumed.push(branch);
        else this.add(branch);
      }
    return isNew && !isInTitle;
  }
}
