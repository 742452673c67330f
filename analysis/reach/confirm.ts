import { Distances, type Interpreter, type Plan, playPlan } from "../../engine-runtime/index.ts";
import type { FlowGraph } from "../../graph-model/index.ts";
import type { Target } from "./reasoner.ts";
import type { Possible } from "./values-at.ts";

/** Whether both ends of a range occur, as shown by playing to each. */
export function isExactRange(
  interpreter: Interpreter,
  flow: FlowGraph,
  target: Target,
  { name, range, plans }: Possible,
): boolean {
  const at = interpreter.program.atLocation(target);
  if (!at || !range || !plans) return false;
  const distances = new Distances(flow, at);
  const occurs = (plan: Plan, wanted: number): boolean => {
    const playthrough = playPlan(interpreter, flow, plan, {
      start: { seed: 0, language: null, at: "start" },
      input: "Alex",
      distances,
      isGoal: (instruction) =>
        instruction === at.code.instructions[at.index] &&
        Number(new Map(interpreter.invoke("story_variables")).get(name)) === wanted,
    });
    playthrough?.close();
    return playthrough !== null;
  };
  return occurs(plans[0], range.min) && (range.min === range.max || occurs(plans[1], range.max));
}
