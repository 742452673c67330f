import TinyQueue from "tinyqueue";
import { type Answer, isStep, needsDecision, type StoryEvent } from "../machine/events.ts";
import type { Checkpoint, Interpreter } from "../machine/interpreter.ts";
import type { Decision } from "../play/retrace.ts";
import type { Instruction } from "../program/compile.ts";
import type { Address } from "../program/program.ts";

/** The decisions that lead to a state, as a list that shares its start with others. */
export interface Way {
  readonly before: Way | null;
  readonly decision: Decision;
}

export function decisionsOf(way: Way | null): Decision[] {
  const decisions: Decision[] = [];
  for (let step = way; step; step = step.before) decisions.push(step.decision);
  return decisions.reverse();
}

interface Saved {
  readonly checkpoint: Checkpoint;
  /** How many branches still need it. */
  users: number;
}

interface Branch {
  readonly from: Saved;
  /** The decisions between the checkpoint and this branch. */
  readonly answers: readonly Answer[];
  readonly way: Way | null;
  readonly cost: number;
  readonly distance: number;
  readonly order: number;
}

export interface SearchOptions {
  readonly input: string;
  /** Whether a screen's timers count as choices. `--choices` has no way to name one. */
  readonly timers: boolean;
  /** Answers that every route starts with. */
  readonly given?: readonly Answer[];
  /** Sees each instruction that runs. True stops the branch there. */
  sees(instruction: Instruction, at: Address): boolean;
  /** How far a choice is from what is sought, if that is known. */
  distance?(menu: Instruction, choice: number): number | undefined;
}

export interface Leg {
  /** `stopped` by `sees`, `merged` into an equal state, or `endless` if it never came to a decision. */
  readonly outcome: "forked" | "merged" | "ended" | "error" | "stopped" | "stuck" | "endless";
  readonly way: Way | null;
  readonly event: StoryEvent | null;
  readonly last: Address | null;
}

const MOST_STEPS_IN_A_LEG = 100_000;

const asksPlayer = ({ operation }: Instruction): boolean => /^\["(menu|use_screen","call)"/.test(operation ?? "");

/** Plays every route a leg at a time, from one decision to the next. Rarely tried and promising choices go first. */
export class StateSearch {
  /** Why the routes that were played may not be all that there are. */
  readonly gaps = new Set<"chance" | "input" | "timers" | "endless">();
  private readonly open = new TinyQueue<Branch>([], (a, b) => a.cost - b.cost || b.order - a.order);
  private readonly seen = new Set<string>();
  private readonly tries = new Map<string, number>();
  private readonly held = new Set<Saved>();
  private readonly countsSeen: boolean;
  private order = 0;

  constructor(
    private readonly interpreter: Interpreter,
    start: Checkpoint,
    private readonly options: SearchOptions,
  ) {
    this.countsSeen = [...interpreter.program.story.sections.values()].some(({ text }) => text.includes("seen_"));
    const from = { checkpoint: start, users: 1 };
    this.held.add(from);
    this.open.push({ from, answers: options.given ?? [], way: null, cost: 0, distance: 0, order: 0 });
  }

  get waiting(): number {
    return this.open.length;
  }

  get states(): number {
    return this.seen.size;
  }

  close(): void {
    this.interpreter.forget([...this.held].map(({ checkpoint }) => checkpoint));
    this.held.clear();
  }

  /** Plays the next leg, or gives null when none is left. */
  next(): Leg | null {
    const branch = this.open.pop();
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
        if (needsDecision(event)) return left.shift();
        state.steps += Number(isStep(event));
        return event.event === "error" || state.steps > MOST_STEPS_IN_A_LEG ? undefined : null;
      },
      before: (instruction, at, canSave) => {
        if (interpreter.program.story.sections.has(at.code.section.id)) state.last = at;
        if (left.length > 0) return false;
        state.stopped = this.options.sees(instruction, at);
        const isBehind = state.from === branch.from && state.answers.length > 0;
        if (
          !state.stopped &&
          canSave &&
          (asksPlayer(instruction) || (isBehind && /python/.test(instruction.statement.kind)))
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
    if (interpreter.invoke("drew_chance")) this.gaps.add("chance");
    let outcome: Leg["outcome"];
    if (state.stopped) outcome = "stopped";
    else if (event?.event === "end") outcome = event.reason === "return" ? "ended" : "stuck";
    else if (event?.event === "error") outcome = "error";
    else if (event && needsDecision(event)) outcome = this.fork({ ...branch, ...state }, event, state.last);
    else outcome = "endless";
    if (outcome === "endless") this.gaps.add(outcome);
    this.release(state.from);
    return { outcome, way: branch.way, event, last: state.last };
  }

  private release(saved: Saved): void {
    if (--saved.users > 0) return;
    this.held.delete(saved);
    this.interpreter.forget([saved.checkpoint]);
  }

  private answersTo(event: StoryEvent): NonNullable<Answer>[] {
    const count = (length: number): number[] => Array.from({ length }, (_, index) => index);
    if (event.event === "menu") return event.choices.map((_, pick) => ({ pick }));
    if (event.event !== "screen") {
      this.gaps.add("input");
      return [{ text: this.options.input }];
    }
    if (event.timers > 0 && !this.options.timers) this.gaps.add("timers");
    const picks = count(event.buttons).flatMap((pick) => (event.hidden.includes(pick) ? [] : [{ pick }]));
    return [...picks, ...count(this.options.timers ? event.timers : 0).map((timer) => ({ timer }))];
  }

  private fork(branch: Branch, event: StoryEvent, at: Address | null): Leg["outcome"] {
    const { interpreter } = this;
    const instruction = at?.code.instructions[at.index];
    const place = `${at?.code.section.id} ${at?.index}`;
    // The local variables of a Python function that waits cannot be compared, so its states stay apart.
    const isPlain = instruction && asksPlayer(instruction) && interpreter.eventDepth === 0;
    const print = interpreter.invoke("fingerprint", this.countsSeen);
    const key = `${place} ${print} ${isPlain ? "" : JSON.stringify(branch.answers)}`;
    if (this.seen.has(key)) return "merged";
    this.seen.add(key);
    const answers = this.answersTo(event);
    for (const answer of answers.reverse()) {
      const pick = event.event === "menu" && "pick" in answer ? answer.pick : -1;
      const choice = event.event === "menu" ? event.indexes[pick] : undefined;
      const known = instruction && choice !== undefined ? this.options.distance?.(instruction, choice) : undefined;
      const name = `${place} ${choice ?? JSON.stringify(answer)}`;
      const tries = this.tries.get(name) ?? 0;
      this.tries.set(name, tries + 1);
      const text = event.event === "menu" ? { text: event.choices[pick] } : {};
      const distance = known ?? branch.distance;
      branch.from.users++;
      this.open.push({
        from: branch.from,
        answers: [...branch.answers, answer],
        way: { before: branch.way, decision: { answer, event: event.event, spot: interpreter.spot, ...text } },
        cost: distance + tries,
        distance,
        order: ++this.order,
      });
    }
    return answers.length > 0 ? "forked" : "stuck";
  }
}
