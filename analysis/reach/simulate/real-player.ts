// Takes one player through the story in the interpreter.
import {
  type Address,
  type Answer,
  type Dice,
  type Instruction,
  type Interpreter,
  type Itinerary,
  mustAct,
  needsDecision,
  Playthrough,
  type SourceLocation,
  type StoryEvent,
  stepsIn,
} from "../../../engine-runtime/index.ts";
import { type FlowGraph, groupBy, memoized } from "../../../graph-model/index.ts";
import { type Ending, endingAt, spotOf, spotOfError } from "../../explorer/places.ts";
import type { Model } from "../model/model.ts";
import type { Mark, Marks } from "./marks.ts";
import { isScoreName, MOST_CHOICES, MOST_MARKS, type Run, TYPED_WORD } from "./run.ts";

export type Outcome =
  | ({ readonly kind: "ended" } & Ending)
  | { readonly kind: "cut off"; readonly spot: SourceLocation }
  | { readonly kind: "stuck"; readonly spot: SourceLocation; readonly itinerary: Itinerary }
  | {
      readonly kind: "error";
      readonly message: string;
      readonly spot: SourceLocation;
      readonly itinerary: Itinerary;
    };

export interface PlayedRun extends Run {
  readonly outcome: Outcome;
  /** It went by way of an `assume` comment. */
  readonly isAssumed?: boolean;
}

const SEEDS = 2 ** 31;

const firstInstructions = memoized(({ instructions }: Address["code"]) => {
  const byStatement = groupBy(instructions, ({ statement }) => statement);
  return new Set([...byStatement.values()].map(([first]) => first));
});

/** The choice, branch or loop that the story enters when it goes from one place to the next. */
function clauseEntered(from: Address, to: Address): Mark["clause"] | undefined {
  const { statement, operation, targets, line } = from.code.instructions[from.index] as Instruction;
  if (targets.length === 0 || from.code !== to.code) return null;
  if (statement.kind === "menu" && operation?.[0] === "menu")
    return statement.choices[targets.indexOf(to.index)];
  if (to.index !== from.index + 1) return null;
  if (statement.kind === "if") return statement.branches.find(({ span }) => span.line === line);
  return statement.kind === "while" ? statement : null;
}

export class RealPlayer {
  constructor(
    private readonly interpreter: Interpreter,
    private readonly flow: FlowGraph,
    private readonly model: Model,
    private readonly marks: Marks,
    private readonly dice: Dice,
  ) {}

  /** It keeps to `picks` at menus, wherever they are on offer. */
  play(picks: readonly number[] = []): PlayedRun {
    const { interpreter, marks } = this;
    const start = { seed: this.dice.below(SEEDS), language: null, at: "start" } as const;
    const playthrough = new Playthrough(interpreter, start, () => this.flow);
    const passed: Mark[] = [];
    let previous: Address | null = null;
    let last = interpreter.program.label("start") as Address;
    let choices = 0;
    let menus = 0;
    let isAssumed = false;
    // A loop of Python's own can say lines for ever, and pass no statement.
    const isOver = (): boolean =>
      choices > MOST_CHOICES || Math.max(passed.length, playthrough.turns.length) > MOST_MARKS;
    playthrough.run({
      answer: (event) => {
        const isChoice = needsDecision(event) || mustAct(event);
        choices += Number(isChoice);
        if (event.event === "error" || isOver()) return undefined;
        if (event.event === "assumption") {
          isAssumed = true;
          return this.anyOf(event.options.map((assume) => ({ assume })));
        }
        if (event.event !== "menu") return isChoice ? this.act(event) : null;
        const planned = picks[menus++] ?? Infinity;
        const { length } = event.choices;
        return { pick: planned < length ? planned : this.dice.below(length) };
      },
      stopsAt: (instruction, at) => {
        const entered = previous && marks.ofClause.get(clauseEntered(previous, at) ?? undefined);
        const begun =
          firstInstructions(at.code).has(instruction) &&
          marks.ofStatement.get(instruction.statement);
        if (entered) passed.push(entered);
        if (begun) passed.push(begun);
        previous = at;
        if (interpreter.program.story.sections.has(at.code.section.id)) last = at;
        return isOver();
      },
    });
    const outcome: Outcome = isOver()
      ? { kind: "cut off", spot: spotOf(last) }
      : this.outcome(playthrough, last);
    const scores = this.scores();
    playthrough.close();
    return { passed, outcome, scores, isAssumed };
  }

  /** Undefined if there is nothing to do. */
  private act(event: StoryEvent): Answer | undefined {
    if (event.event === "input") return { text: TYPED_WORD };
    const { buttons, inputs, idlePicks, timers } = this.interpreter.invoke("controls");
    const picks =
      event.event === "screen"
        ? Array.from({ length: event.buttons }, (_, pick) => pick).filter(
            (pick) => !event.hidden.includes(pick) && !idlePicks.includes(pick),
          )
        : [];
    if (picks.length > 0) return this.anyOf(picks.map((pick) => ({ pick })));
    const others: Answer[] = [
      ...buttons.map((press) => ({ press })),
      ...inputs.map((press) => ({ press, typed: TYPED_WORD })),
      ...(timers === "none" ? [] : [{ timers: true } as const]),
    ];
    return this.anyOf(others) ?? (event.event === "screen" ? undefined : null);
  }

  private anyOf(answers: readonly Answer[]): Answer | undefined {
    return answers[this.dice.below(answers.length)];
  }

  private outcome({ event, start, turns }: Playthrough, last: Address): Outcome {
    const { interpreter } = this;
    const hasChance = interpreter.invoke("used_random");
    const ending = endingAt(last);
    if (event.event === "end" && event.reason === "return") return { kind: "ended", ...ending };
    const itinerary = { start: hasChance ? start : { ...start, seed: 0 }, steps: stepsIn(turns) };
    if (event.event !== "error") return { kind: "stuck", spot: ending.spot, itinerary };
    const spot = spotOfError(interpreter, event.spot, last);
    return { kind: "error", message: event.message, spot, itinerary };
  }

  private scores(): Map<string, number> {
    const numbers = this.interpreter
      .invoke("story_variables")
      .filter(([name]) => isScoreName(this.model, name))
      .map(([name, value]) => [name, Number(value)] as const);
    return new Map(numbers.filter(([, value]) => Number.isFinite(value)));
  }
}
