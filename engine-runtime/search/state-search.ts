import TinyQueue from "tinyqueue";
import { type Answer, isStep, needsDecision, type StoryEvent } from "../machine/events.ts";
import type { Checkpoint, Interpreter } from "../machine/interpreter.ts";
import type { Decision } from "../play/bookmarks.ts";
import type { Instruction } from "../program/compile.ts";
import type { Address } from "../program/program.ts";
import type { Distances } from "./distances.ts";

/** The decisions that lead to a state, as a linked list, so that branches share their start. */
export interface DecisionPath {
  readonly parent: DecisionPath | null;
  readonly decision: Decision;
}

export function decisionsOf(path: DecisionPath | null): Decision[] {
  const decisions: Decision[] = [];
  for (let step = path; step; step = step.parent) decisions.push(step.decision);
  return decisions.reverse();
}

interface SharedCheckpoint {
  readonly checkpoint: Checkpoint;
  /** How many branches still need it. */
  users: number;
}

interface Branch {
  readonly from: SharedCheckpoint;
  /** The decisions between the checkpoint and this branch. */
  readonly answers: readonly Answer[];
  readonly path: DecisionPath | null;
  readonly cost: number;
  readonly distance: number;
  readonly order: number;
}

export interface SearchOptions {
  readonly input: string;
  /**
   * Whether timers, and the buttons that show during a pause, count as choices. `--choices` cannot
   * name those.
   */
  readonly timers: boolean;
  /** Answers that every route starts with. */
  readonly given?: readonly Answer[];
  /** Called before each instruction. True stops the branch there. */
  stopsAt(instruction: Instruction, at: Address): boolean;
  /** How far each place is from what is sought. */
  readonly distances?: Distances;
}

/** What came of playing from one decision to the next. Reports and `--budget` call it a leg. */
export interface Segment {
  /**
   * `stopped` by `stopsAt`, `merged` into an equal state, or `endless` if it never came to a
   * decision.
   */
  readonly outcome: "forked" | "merged" | "ended" | "error" | "stopped" | "stuck" | "endless";
  readonly path: DecisionPath | null;
  readonly event: StoryEvent | null;
  readonly last: Address | null;
}

const MAX_STEPS_IN_A_SEGMENT = 100_000;

/**
 * The map can mislead, so one segment in this many goes to the oldest branch, however far off it
 * seems.
 */
const OLDEST_EVERY = 4;
const GO_ON = { result: "True" };

function asksPlayer({ operation }: Instruction): boolean {
  if (operation?.[0] === "use_screen") return operation[1] === "call";
  if (operation?.[0] === "pause") return operation[1] === null;
  return operation?.[0] === "menu";
}

/**
 * Takes the next of some answers if it is meant for this event. At a pause, one may be left out.
 */
export function answerFrom(left: Answer[], event: StoryEvent): Answer | undefined {
  const [next] = left;
  const isForPause =
    event.event === "wait" && event.screens && next && ("widget" in next || "result" in next);
  return needsDecision(event) || isForPause ? left.shift() : null;
}

/**
 * Plays every route a segment at a time, from one decision to the next. Rarely tried and promising
 * choices go first.
 */
export class StateSearch {
  /** Why the routes that were played may not be all that there are. */
  readonly gaps = new Set<"chance" | "input" | "timers" | "endless">();
  readonly calledScreens = new Set<string>();
  private readonly open = new TinyQueue<Branch>([], (a, b) => a.cost - b.cost || b.order - a.order);
  private readonly untried = new Set<Branch>();
  private readonly seen = new Set<string>();
  private readonly tries = new Map<string, number>();
  private readonly held = new Set<SharedCheckpoint>();
  private readonly countsSeen: boolean;
  private readonly countsHeard: boolean;
  private order = 0;
  private segments = 0;

  constructor(
    private readonly interpreter: Interpreter,
    start: Checkpoint,
    private readonly options: SearchOptions,
  ) {
    const sections = [...interpreter.program.story.sections.values()];
    this.countsSeen = sections.some(({ text }) => text.includes("seen_"));
    this.countsHeard = sections.some(({ text }) => text.includes("seen_audio"));
    const from = { checkpoint: start, users: 1 };
    this.held.add(from);
    this.add({ from, answers: options.given ?? [], path: null, cost: 0, distance: 0, order: 0 });
  }

  get waiting(): number {
    return this.untried.size;
  }

  get states(): number {
    return this.seen.size;
  }

  close(): void {
    this.interpreter.forget([...this.held].map(({ checkpoint }) => checkpoint));
    this.held.clear();
  }

  /** Plays the next segment, or gives null when none is left. */
  next(): Segment | null {
    const branch = this.take();
    if (!branch) return null;
    const { interpreter } = this;
    const left = [...branch.answers];
    const state = {
      from: branch.from,
      answers: branch.answers,
      last: null as Address | null,
      steps: 0,
      stopped: false,
    };
    interpreter.restore(branch.from.checkpoint);
    interpreter.run({
      ask: (event) => {
        if (left.length === 0 && this.forksAt(event)) return undefined;
        state.steps += Number(isStep(event));
        return event.event === "error" || state.steps > MAX_STEPS_IN_A_SEGMENT
          ? undefined
          : answerFrom(left, event);
      },
      before: (instruction, at, canSave) => {
        if (interpreter.program.story.sections.has(at.code.section.id)) state.last = at;
        if (left.length > 0) return false;
        state.stopped = this.options.stopsAt(instruction, at);
        const isBehind = state.from === branch.from && state.answers.length > 0;
        if (
          !state.stopped &&
          canSave &&
          (asksPlayer(instruction) || (isBehind && instruction.operation?.[0] === "python"))
        ) {
          this.release(state.from);
          state.from = { checkpoint: interpreter.save(), users: 1 };
          state.answers = [];
          this.held.add(state.from);
        }
        return state.stopped;
      },
    });
    const { event } = interpreter;
    if (interpreter.invoke("used_random")) this.gaps.add("chance");
    let outcome: Segment["outcome"];
    if (state.stopped) outcome = "stopped";
    else if (event?.event === "end") outcome = event.reason === "return" ? "ended" : "stuck";
    else if (event?.event === "error") outcome = "error";
    else if (event && this.forksAt(event))
      outcome = this.fork({ ...branch, ...state }, event, state.last);
    else outcome = "endless";
    if (outcome === "endless") this.gaps.add(outcome);
    this.release(state.from);
    return { outcome, path: branch.path, event, last: state.last };
  }

  private add(branch: Branch): void {
    this.open.push(branch);
    this.untried.add(branch);
  }

  private take(): Branch | undefined {
    const wantsOldest = this.options.distances && ++this.segments % OLDEST_EVERY === 0;
    let branch = wantsOldest ? this.untried.values().next().value : this.open.pop();
    while (branch && !this.untried.delete(branch)) branch = this.open.pop();
    return branch;
  }

  private forksAt(event: StoryEvent): boolean {
    return (
      needsDecision(event) ||
      (this.options.timers && event.event === "wait" && event.screens === true)
    );
  }

  private release(saved: SharedCheckpoint): void {
    if (--saved.users > 0) return;
    this.held.delete(saved);
    this.interpreter.forget([saved.checkpoint]);
  }

  private answersTo(event: StoryEvent): NonNullable<Answer>[] {
    const count = (length: number): number[] => Array.from({ length }, (_, index) => index);
    if (event.event === "menu") return event.choices.map((_, pick) => ({ pick }));
    if (event.event === "wait") {
      const presses = this.interpreter
        .invoke("shown_buttons")
        .map((widget) => ({ widget, act: "press" }) as const);
      return event.hard ? presses : [GO_ON, ...presses];
    }
    if (event.event !== "screen") {
      this.gaps.add("input");
      return [{ text: this.options.input }];
    }
    this.calledScreens.add(event.name);
    if (event.timers > 0 && !this.options.timers) this.gaps.add("timers");
    const picks = count(event.buttons).flatMap((pick) =>
      event.hidden.includes(pick) ? [] : [{ pick }],
    );
    return [...picks, ...count(this.options.timers ? event.timers : 0).map((timer) => ({ timer }))];
  }

  private fork(branch: Branch, event: StoryEvent, at: Address | null): Segment["outcome"] {
    const { interpreter } = this;
    const instruction = at?.code.instructions[at.index];
    const place = `${at?.code.section.id} ${at?.index}`;
    // The local variables of a Python function that waits cannot be compared, so its states stay
    // apart.
    const isPlain = instruction && asksPlayer(instruction) && interpreter.eventDepth === 0;
    const fingerprint = interpreter.invoke("fingerprint", this.countsSeen, this.countsHeard);
    const key = `${place} ${fingerprint} ${isPlain ? "" : JSON.stringify(branch.answers)}`;
    if (this.seen.has(key)) return "merged";
    this.seen.add(key);
    const answers = this.answersTo(event);
    const { distances } = this.options;
    for (const answer of answers.reverse()) {
      const pick = event.event === "menu" && "pick" in answer ? answer.pick : -1;
      const choice = event.event === "menu" ? event.indexes[pick] : undefined;
      const known =
        instruction && choice !== undefined
          ? distances?.of(instruction, choice)
          : at && distances?.at(at);
      // A hub is called from many places, and its buttons are the same at each.
      const name = `${event.event === "screen" ? event.name : place} ${choice ?? JSON.stringify(answer)}`;
      const tries = this.tries.get(name) ?? 0;
      this.tries.set(name, tries + 1);
      const text = event.event === "menu" ? { text: event.choices[pick] } : {};
      const distance = known ?? branch.distance;
      branch.from.users++;
      this.add({
        from: branch.from,
        answers: [...branch.answers, answer],
        path: {
          parent: branch.path,
          decision: { answer, event: event.event, spot: interpreter.spot, ...text },
        },
        cost: distance + tries,
        distance,
        order: ++this.order,
      });
    }
    return answers.length > 0 ? "forked" : "stuck";
  }
}
