import {
  type Answer,
  type Interpreter,
  needsDecision,
  Playthrough,
  type StoryEvent,
} from "../../engine-runtime/index.ts";
import { definedLabel, type FlowGraph, placeOf } from "../../graph-model/index.ts";
import type { SavedPick, SavedRoute } from "./saved-routes.ts";

const MOST_EVENTS = 500_000;

/** Undefined if the event does not offer what a pick asks for. */
function answerFor(
  pick: SavedPick,
  event: StoryEvent,
  interpreter: Interpreter,
): Answer | undefined {
  if (typeof pick !== "object") {
    const choices = event.event === "menu" ? event.choices : [];
    const index = typeof pick === "string" ? choices.indexOf(pick) : pick;
    const count = event.event === "screen" ? event.buttons : choices.length;
    return index >= 0 && index < count ? { pick: index } : undefined;
  }
  if ("luck" in pick) return pick;
  if ("text" in pick) return event.event === "input" ? pick : undefined;
  if ("assume" in pick)
    return event.event === "assumption" && event.options.includes(pick.assume) ? pick : undefined;
  if (event.event === "assumption" || "again" in pick || "pass" in pick) return undefined;
  const { buttons, inputs, timers } = interpreter.invoke("controls");
  if ("timers" in pick) return timers === "none" ? undefined : pick;
  return (pick.typed === undefined ? buttons : inputs).includes(pick.press) ? pick : undefined;
}

const isPass = (pick: SavedPick | undefined): boolean => typeof pick === "object" && "pass" in pick;

/** Gives what went wrong, or null if the route still plays. */
export function replayRoute(
  interpreter: Interpreter,
  flow: FlowGraph,
  route: SavedRoute,
): string | null {
  const at = route.titleScreen ? "title once" : "start";
  const playthrough = new Playthrough(
    interpreter,
    { seed: route.seed, language: null, at },
    () => flow,
  );
  const picks = [...route.picks];
  const passed = new Set<string | undefined>();
  const skipPasses = (): void => {
    while (isPass(picks[0])) picks.shift();
  };
  playthrough.run({
    stopsAt: ({ statement }) => !passed.add(definedLabel(statement)?.name),
    again() {
      skipPasses();
      const [next] = picks;
      if (typeof next !== "object" || !("again" in next)) return undefined;
      picks.shift();
      passed.clear();
      return next;
    },
    answer(event) {
      if (event.event === "error" || playthrough.turns.length > MOST_EVENTS) return undefined;
      if (!interpreter.isRouteStep) return null;
      const mustChoose = needsDecision(event) && event.event !== "input";
      if (mustChoose) skipPasses();
      const [next] = picks;
      const answer = next === undefined ? undefined : answerFor(next, event, interpreter);
      if (answer !== undefined || isPass(next)) picks.shift();
      if (answer !== undefined) return answer;
      if (event.event === "screen" && event.buttons === 0 && hasTimer(interpreter))
        return { timers: true };
      return mustChoose ? undefined : event.event === "input" ? { text: route.input } : null;
    },
  });
  const { event } = playthrough;
  const spot = event.event === "error" ? event.spot : interpreter.spot;
  playthrough.close();
  skipPasses();
  const { story } = interpreter.program;
  const section = story.sections.get(spot?.section ?? "");
  const place =
    spot && section ? ` (${section.file}:${placeOf(story, section, spot.line).line})` : "";
  if (event.event === "error") return event.message + place;
  if (event.event === "menu" || event.event === "screen") {
    const offered =
      event.event === "menu"
        ? `the choices are ${JSON.stringify(event.choices)}`
        : `the screen ${event.name} waits`;
    return `${picks.length > 0 ? `${JSON.stringify(picks[0])} cannot be picked` : "The route has no more picks"}, where ${offered}${place}.`;
  }
  const next = picks.length > 0 ? ` before ${JSON.stringify(picks[0])} could be picked` : "";
  if (event.event !== "end" || event.reason !== "return")
    return next ? `The story stopped going on${next}.` : "The story does not come to an end.";
  if (next) return `The story ended${next}.`;
  return route.ending === undefined || passed.has(route.ending)
    ? null
    : `The story ended without reaching ${route.ending}.`;
}

const hasTimer = (interpreter: Interpreter): boolean =>
  interpreter.invoke("controls").timers !== "none";
