import {
  type EngineRoute,
  type EngineStep,
  type Place,
  placeOf,
  symbolsOf,
  UserError,
} from "../../graph-model/index.ts";
import type { SourceLocation } from "../program/source-location.ts";
import { describeLimits } from "./limits.ts";
import type { Route } from "./route.ts";

/** A route that was just found, as the real engine can follow it. It refuses any other. */
export function engineRoute(route: Route, target: SourceLocation): EngineRoute {
  if (route.verdict !== "reached")
    throw new UserError(
      route.verdict === "impossible"
        ? "No player can get there, so there is no true state to start Ren'Py with."
        : `No route there was found, so there is no true state to start Ren'Py with: ${describeLimits(route.limits)}.`,
    );
  const { interpreter, turns, start } = route.playthrough;
  const { program } = interpreter;
  const place = (spot: SourceLocation | null): Place => {
    const section = program.story.sections.get(spot?.section ?? "");
    return section && spot ? placeOf(program.story, section, spot.line) : { file: "", line: 0 };
  };
  const steps: EngineStep[] = [];
  let passed = new Map<string, number>();
  for (const { event, spot, answer } of turns) {
    const key = `${spot?.section} ${spot?.line}`;
    const passes = passed.get(key) ?? 0;
    if (answer !== null) {
      const offered =
        event.event === "menu" ? event.choices.length : "buttons" in event ? event.buttons : null;
      steps.push({
        ...place(spot),
        event: event.event,
        passes,
        answer,
        ...(offered && { offered }),
      });
      passed = new Map();
    } else if (event.event !== "transition" && !("passing" in event)) passed.set(key, passes + 1);
  }
  const at = program.atLocation(target);
  const line = at?.code.instructions[at.index]?.statement.span.line ?? target.line;
  const values = Object.entries(interpreter.invoke("literal_variables"));
  // The engine's own variables are kept otherwise there.
  const { variables } = symbolsOf(program.story);
  const isOwn = (name: string): boolean => variables.has(name.split(".")[0] ?? name);
  return {
    target: place({ ...target, line }),
    seed: start.seed,
    fromTitle: start.at !== "start",
    steps,
    variables: Object.fromEntries(values.filter(([name]) => isOwn(name))),
  };
}
