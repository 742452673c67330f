import * as v from "valibot";
import type { Itinerary, Step } from "../../engine-runtime/index.ts";
import { messageOf, UserError } from "../../graph-model/index.ts";

/** Version 2 added `titleScreen`, and the picks that are objects. */
const VERSION = 2;

const WHOLE_NUMBER = v.pipe(v.number(), v.integer());

const PICK = v.union([
  /** The words of a menu's choice, which outlast a change of their order. */
  v.string(),
  /** The number of a choice, or of a called screen's button. */
  v.pipe(WHOLE_NUMBER, v.minValue(0)),
  v.strictObject({ text: v.string() }),
  v.strictObject({ press: v.string(), typed: v.optional(v.string()) }),
  v.strictObject({ timers: v.literal(true) }),
  v.strictObject({ luck: WHOLE_NUMBER }),
  v.strictObject({ assume: v.string() }),
  v.strictObject({ again: v.picklist(["start", "title"]) }),
  /** Lets one chance go by at which the next pick could be made. */
  v.strictObject({ pass: v.literal(true) }),
]);

const SAVED_ROUTE = v.object({
  name: v.string(),
  picks: v.array(PICK),
  /** The label that the route must reach. Without one, it only has to end with no error. */
  ending: v.optional(v.string()),
  seed: v.optional(WHOLE_NUMBER, 0),
  input: v.optional(v.string(), "Alex"),
  titleScreen: v.optional(v.boolean()),
});

export type SavedPick = v.InferOutput<typeof PICK>;
export type SavedRoute = v.InferOutput<typeof SAVED_ROUTE>;

function picksOf(steps: readonly Step[], input: string): SavedPick[] {
  const picks: SavedPick[] = [];
  let passes: SavedPick[] = [];
  for (const { answer, text } of steps) {
    if (answer === null || ("text" in answer && answer.text === input)) {
      passes.push({ pass: true });
      continue;
    }
    // Only a menu or a screen takes a pick, and only the end takes `again`.
    if ("pick" in answer) picks.push(text ?? answer.pick);
    else picks.push(...("again" in answer ? [] : passes), v.parse(PICK, answer));
    passes = [];
  }
  return picks;
}

export function savedRoute(
  name: string,
  { itinerary: { start, steps } }: { itinerary: Itinerary },
  ending?: string,
  input = "Alex",
): SavedRoute {
  return {
    name,
    picks: picksOf(steps, input),
    ...(ending ? { ending } : {}),
    seed: start.seed,
    input,
    ...(start.at === "start" ? {} : { titleScreen: true }),
  };
}

/** Routes that need nothing newer are written as version 1, which every release reads. */
export function printRoutes(routes: readonly SavedRoute[]): string {
  const isPlain = routes.every(
    ({ picks, titleScreen }) => !titleScreen && picks.every((pick) => typeof pick !== "object"),
  );
  return `${JSON.stringify({ forklineRoutes: isPlain ? 1 : VERSION, routes }, null, 2)}\n`;
}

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
