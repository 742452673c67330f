import type { FlowGraph } from "../../graph-model/index.ts";
import type { Playthrough } from "./playthrough.ts";
import { newGame } from "./start.ts";

/** Assignments for the variables that differ from a new game's. */
export function changedVariables(playthrough: Playthrough, flow: () => FlowGraph): string[] {
  const { interpreter } = playthrough;
  playthrough.recordTicks();
  const now = interpreter.invoke("literal_variables");
  const { seed, language } = playthrough.start;
  interpreter.forget([newGame(interpreter, flow, { seed, language, at: "start" })]);
  const defaults = interpreter.invoke("literal_variables");
  playthrough.run();
  return Object.entries(now).flatMap(([name, value]) =>
    defaults[name] === value ? [] : `${name} = ${value}`,
  );
}
