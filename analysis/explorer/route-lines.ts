import { type Interpreter, type Itinerary, playItinerary } from "../../engine-runtime/index.ts";
import { type FlowGraph, placeOf } from "../../graph-model/index.ts";
import type { PlayedRoute } from "../statistics/routes.ts";

/** What a player reads and picks on the way to an ending. */
export function linesOfRoute(
  interpreter: Interpreter,
  flow: FlowGraph,
  itinerary: Itinerary,
): PlayedRoute["lines"] {
  const { story } = interpreter.program;
  const { playthrough } = playItinerary(interpreter, flow, itinerary);
  playthrough.close();
  return playthrough.turns.flatMap(({ event, answer, spot }): PlayedRoute["lines"] => {
    const section = story.sections.get(spot?.section ?? "");
    if (!spot || !section) return [];
    const place = placeOf(story, section, spot.line);
    if (event.event === "say") return [{ ...place, who: event.who, what: event.what }];
    const picked =
      event.event === "menu" && answer && "pick" in answer ? event.choices[answer.pick] : undefined;
    return picked === undefined ? [] : [{ ...place, who: null, what: picked, picked: true }];
  });
}
