import * as v from "valibot";
import { type Interpreter, needsDecision, Playthrough } from "../../engine-runtime/index.ts";
import {
  definedLabel,
  type FlowGraph,
  messageOf,
  placeOf,
  UserError,
} from "../../graph-model/index.ts";
import type { Reached } from "./explore.ts";

const VERSION = 1;

const SAVED_ROUTE = v.object({
  name: v.string(),
  /**
   * The words of a menu's choice, which outlast a change of their order, or the number of a choice
   * or button.
   */
  picks: v.array(v.union([v.string(), v.pipe(v.number(), v.integer(), v.minValue(0))])),
  /** The label that the route must reach. Without one, it only has to end with no error. */
  ending: v.optional(v.string()),
  seed: v.optional(v.pipe(v.number(), v.integer()), 0),
  input: v.optional(v.string(), "Alex"),
});

export type SavedRoute = v.InferOutput<typeof SAVED_ROUTE>;

export function savedRoute(
  name: string,
  { decisions }: Pick<Reached, "decisions">,
  ending?: string,
): SavedRoute {
  const picks = decisions.flatMap(({ answer, text }) =>
    "pick" in answer ? [text ?? answer.pick] : [],
  );
  return { name, picks, ...(ending ? { ending } : {}), seed: 0, input: "Alex" };
}

export const printRoutes = (routes: readonly SavedRoute[]): string =>
  `${JSON.stringify({ forklineRoutes: VERSION, routes }, null, 2)}\n`;

export function readRoutes(name: string, text: string): SavedRoute[] {
  try {
    const file = v.parse(
      v.looseObject({ forklineRoutes: v.number() }),
      JSON.parse(text.replace(/^\uFEFF/, "")),
    );
    if (file.forklineRoutes > VERSION)
      throw new Error("A newer Forkline wrote it. Update Forkline to replay it.");
    return v.parse(v.array(SAVED_ROUTE), file.routes);
  } catch (error) {
    throw new UserError(
      `${name} is not a file of saved routes that can be read. ${messageOf(error)}`,
    );
  }
}

const MOST_EVENTS = 500_000;

/** Gives what went wrong, or null if the route still plays. */
export function replayRoute(
  interpreter: Interpreter,
  flow: FlowGraph,
  route: SavedRoute,
): string | null {
  const playthrough = new Playthrough(
    interpreter,
    { seed: route.seed, language: null, at: "start" },
    () => flow,
  );
  const picks = [...route.picks];
  const passed = new Set<string | undefined>();
  playthrough.run({
    stopsAt: ({ statement }) => !passed.add(definedLabel(statement)?.name),
    answer(event) {
      if (event.event === "input") return { text: route.input };
      if (!needsDecision(event))
        return event.event === "error" || playthrough.turns.length > MOST_EVENTS ? undefined : null;
      const [wanted] = picks;
      const choices = event.event === "menu" ? event.choices : [];
      const pick = typeof wanted === "string" ? choices.indexOf(wanted) : (wanted ?? -1);
      if (pick < 0 || pick >= (event.event === "screen" ? event.buttons : choices.length))
        return undefined;
      picks.shift();
      return { pick };
    },
  });
  const { event } = playthrough;
  const spot = event.event === "error" ? event.spot : interpreter.spot;
  playthrough.close();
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
  if (event.event !== "end" || event.reason !== "return")
    return "The story does not come to an end.";
  if (picks.length > 0)
    return `The story ended before ${JSON.stringify(picks[0])} could be picked.`;
  return route.ending === undefined || passed.has(route.ending)
    ? null
    : `The story ended without reaching ${route.ending}.`;
}
