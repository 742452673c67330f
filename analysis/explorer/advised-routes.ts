import {
  type Adviser,
  type CancellableTask,
  Distances,
  type Instruction,
  type Interpreter,
  planFollower,
  type Search,
} from "../../engine-runtime/index.ts";
import type { FlowGraph } from "../../graph-model/index.ts";
import { adviserOf } from "../reach/index.ts";
import { partsOf } from "./coverage.ts";

export const adviserFor = ({ program, data }: Interpreter): Adviser =>
  adviserOf({ story: program.story, assets: data.paths });

/** The explorer asks about many places, so its questions share an amount of work. */
const ALL_QUESTIONS = 300_000_000;
const ONE_QUESTION = 100_000_000;

export function sparingAdviser({ program, data }: Interpreter): Adviser {
  const game = { story: program.story, assets: data.paths };
  let left = ALL_QUESTIONS;
  return function* (target) {
    const share = Math.min(ONE_QUESTION, left);
    if (share <= 0) return { isImpossible: false, plans: [] };
    const budget = { left: share };
    const advice = yield* adviserOf(game, () => budget)(target);
    left -= share - budget.left;
    return advice;
  };
}

/** Plans that fail one after another have met the same obstacle, such as a mini-game. */
const MAX_FAILURES = 4;

/** Asks an adviser about each part that play has not reached, and plays its plans. */
export class AdvisedRoutes {
  /** The first instructions of the parts that are proved to be out of reach. */
  readonly impossible = new Set<Instruction>();
  private readonly asked = new Set<Instruction>();
  private failures = 0;

  constructor(
    private readonly search: Search,
    private readonly flow: FlowGraph,
    private readonly adviser: Adviser,
    private readonly input: string,
  ) {}

  /** Returns whether it was told to stop. */
  *playAll(): CancellableTask<boolean> {
    const { runner } = this.search;
    const { program } = runner.interpreter;
    for (const { first, inside } of partsOf(program, runner.ran)) {
      const goal = program.atLocation(inside);
      // A block that only says `pass` has nothing to ask about.
      const isAskable = goal?.code.instructions[goal.index] === first;
      if (!goal || !isAskable || runner.ran.has(first) || this.asked.has(first)) continue;
      this.asked.add(first);
      const asking = this.adviser(inside);
      let step = asking.next();
      for (; !step.done; step = asking.next()) if (yield runner.segments) return true;
      if (step.value.isImpossible) {
        this.impossible.add(first);
        this.search.ruleOut(first);
      }
      for (const plan of this.failures < MAX_FAILURES ? step.value.plans : []) {
        if (runner.ran.has(first) || runner.segments >= runner.maxSegments) break;
        const choose = planFollower(plan, new Distances(this.flow, goal), this.input);
        this.search.playWith({
          decide: (event, { at }) => choose(event, at),
          wantsCheckpoint: () => false,
        });
        this.failures = runner.ran.has(first) ? 0 : this.failures + 1;
      }
      if (yield runner.segments) return true;
    }
    return false;
  }
}
