import type { Answer, StoryEvent } from "../machine/events.ts";
import type { Instruction } from "../program/compile.ts";
import type { Address } from "../program/program.ts";
import type { Dice } from "./dice.ts";
import type { Distances } from "./distances.ts";
import type { Gate } from "./gates.ts";
import { isAssumption, type Move } from "./moves.ts";
import type { RoutePath, Step } from "./route-path.ts";
import type { Pilot, Position, Run, Runner } from "./runner.ts";

/** What walks share. */
interface Memory {
  readonly runner: Runner;
  readonly dice: Dice;
  readonly tries: Map<string, number>;
  readonly distances?: Distances;
  keep(position: Position): void;
  measure(instruction: Instruction, at: Address, path: RoutePath): Gate[];
}

/** A walk ends after this many steps that brought nothing new. */
const PATIENCE = 40;
/** A walk pauses after this many steps, so that the search can be stopped. */
const MAX_STEPS = 400;
/** Saving is slow, so a walk that keeps finding things saves only this often. */
const STEPS_BETWEEN_BASES = 4;
const STRAY = 0.1;
/** Making the shown screens is slow, and their buttons seldom lead on. */
const LOOKS_AT_CONTROLS = 0.15;

const spotKey = ({ event, spot }: Omit<Step, "answer">): string =>
  `${event} ${spot?.section} ${spot?.line}`;

/**
 * One run of the `Walker`. With a gate it repeats the nearest play so far with a few changes, or
 * else makes the moves that have helped most.
 */
export class Walk implements Pilot {
  isStuck = false;
  private readonly guide = new Map<string, Answer[]>();
  /** The chance of leaving the guide at a step. */
  private readonly change: number;
  private stepsLeft: number;
  private steps = 0;
  private lastBase = -Infinity;
  private hasNews = false;

  constructor(
    private readonly memory: Memory,
    private readonly gate: Gate | undefined,
    guide: readonly Step[],
    private luck: number | null,
  ) {
    for (const step of guide) {
      if (luck !== null && step.answer && "luck" in step.answer) continue;
      const answers = this.guide.get(spotKey(step)) ?? [];
      this.guide.set(spotKey(step), [...answers, step.answer]);
    }
    const isFresh = luck === null && memory.dice.roll() < 0.3;
    this.change = isFresh ? 1 : Math.min(0.5, (1 + memory.dice.below(3)) / guide.length);
    this.stepsLeft = guide.length + PATIENCE;
    gate?.effects.beginWalk();
  }

  wantsCheckpoint(): boolean {
    return this.hasNews && this.steps - this.lastBase >= STEPS_BETWEEN_BASES;
  }

  before(instruction: Instruction, at: Address, { position }: Run): boolean {
    const isNew = !this.memory.runner.ran.has(instruction);
    if (this.memory.measure(instruction, at, position.path).length > 0 || isNew) {
      this.hasNews = true;
      this.stepsLeft = Math.max(this.stepsLeft, PATIENCE);
    }
    return false;
  }

  decide(event: StoryEvent, { position, at }: Run): Answer | undefined {
    const { runner, tries } = this.memory;
    const isOver = this.stepsLeft-- <= 0 || this.steps >= MAX_STEPS || !at;
    if (this.hasNews && (position.answers.length === 0 || isOver)) {
      this.memory.keep(position);
      this.hasNews = false;
      this.lastBase = this.steps;
    }
    if (isOver) return undefined;
    this.steps++;
    const { luck } = this;
    this.luck = null;
    if (luck !== null) return { luck };
    const guided = this.guide.get(spotKey(runner.stepAt(event, null)))?.shift();
    if (guided && "luck" in guided) return guided;
    const isPlain = !guided || "pick" in guided || "text" in guided;
    const skipsControls = isPlain && this.memory.dice.roll() > LOOKS_AT_CONTROLS;
    const moves = runner.moves
      .at(event, at, skipsControls)
      .filter((one) => runner.mayAssume || !isAssumption(one));
    this.learn();
    const move = this.follow(moves, guided) ?? this.choose(moves, at);
    this.isStuck = !move;
    if (!move) return undefined;
    tries.set(move.name, (tries.get(move.name) ?? 0) + 1);
    if (moves.length > 1) this.gate?.effects.noteMove(move.name);
    return move.answer;
  }

  private learn(): void {
    const { gate } = this;
    const { interpreter } = this.memory.runner;
    if (gate?.condition)
      gate.effects.noteShortfall(interpreter.invoke("shortfall", gate.condition, gate.wanted));
  }

  private follow(moves: readonly Move[], guided: Answer | undefined): Move | undefined {
    if (guided === undefined || this.memory.dice.roll() < this.change) return undefined;
    const wanted = JSON.stringify(guided);
    return moves.find(({ answer }) => JSON.stringify(answer) === wanted);
  }

  private choose(all: readonly Move[], at: Address): Move | undefined {
    const { dice, tries, distances } = this.memory;
    const busy = all.filter(({ isIdle }) => !isIdle);
    const moves = busy.length > 0 ? busy : all;
    const untried = moves.filter(({ name }) => !tries.has(name));
    const isStraying = dice.roll() < (this.change < 1 ? 0.5 : STRAY);
    const costs = moves.map(
      ({ name, choice }) =>
        (this.gate?.effects.of(name) ?? 0) + (distances?.ofMove(at, choice) ?? 0) / 100,
    );
    const least = Math.min(...costs);
    const best = isStraying ? moves : moves.filter((_, index) => costs[index] === least);
    return dice.weighted(
      untried.length > 0 ? untried : best,
      ({ name, answer }) =>
        (answer && "press" in answer ? 0.3 : 1) / (1 + (tries.get(name) ?? 0)) ** 0.5,
    );
  }
}
