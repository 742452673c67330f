import {
  type Interpreter,
  needsDecision,
  type Plan,
  Playthrough,
} from "../../engine-runtime/index.ts";
import type { FlowGraph, Statement } from "../../graph-model/index.ts";
import type { Target } from "./reasoner.ts";
import type { Possible } from "./values-at.ts";

const MOST_TURNS = 200_000;

/** Plays a plan, and says whether a variable has a value on some arrival at a place. */
function occurs(
  interpreter: Interpreter,
  flow: FlowGraph,
  target: Target,
  plan: Plan,
  [name, wanted]: readonly [string, number],
): boolean {
  const at = interpreter.program.atLocation(target);
  const goal = at?.code.instructions[at.index];
  const start = { seed: 0, language: null, at: "start" } as const;
  const playthrough = new Playthrough(interpreter, start, () => flow);
  let current: Statement | undefined;
  let used = 0;
  let isFound = false;
  playthrough.run({
    stopsAt(instruction) {
      current = instruction.statement;
      if (instruction !== goal || used < plan.length) return false;
      isFound = Number(new Map(interpreter.invoke("story_variables")).get(name)) === wanted;
      return isFound;
    },
    answer(event) {
      if (event.event === "error" || playthrough.turns.length > MOST_TURNS) return undefined;
      if (event.event === "input") return { text: "Alex" };
      if (!needsDecision(event)) return null;
      const step = event.event === "menu" ? plan[used++] : undefined;
      const pick = "indexes" in event && step ? event.indexes.indexOf(step.choice) : -1;
      return step?.menu === current && pick >= 0 ? { pick } : undefined;
    },
  });
  playthrough.close();
  return isFound;
}

/** Whether both ends of a range occur, as shown by playing to each. */
export function isExactRange(
  interpreter: Interpreter,
  flow: FlowGraph,
  target: Target,
  { name, range, plans }: Possible,
): boolean {
  if (!range || !plans) return false;
  return (
    occurs(interpreter, flow, target, plans[0], [name, range.min]) &&
    (range.min === range.max || occurs(interpreter, flow, target, plans[1], [name, range.max]))
  );
}
