import type { Status } from "../../engine-runtime/index.ts";
import { counted } from "../ui/index.ts";

const DEFAULTS = "so it starts with the variables' defaults and the nearest scene";

/** A few words for the preview's bar, and the whole of it. Null when there is nothing to tell. */
export function routeSummary({ route }: Status): { short: string; long: string; isFound: boolean } | null {
  if (!route) return null;
  const choices = counted(route.choices, "choice");
  const [short, long] = {
    found: [
      `Via ${choices}`,
      `The story was played from start to get there${route.choices > 0 ? `, through ${choices}` : ""}.`,
    ],
    none: ["No route", `No route from start leads there, ${DEFAULTS}.`],
    budget: ["No route found", `The search stopped before it found a route, ${DEFAULTS}.`],
    diverted: ["Another way", "With that choice no route to the same place was found. This is where it leads instead."],
  }[route.outcome] as [string, string];
  const isFound = route.outcome === "found";
  const luck = isFound && route.otherSeed !== null ? ` It takes the luck of random seed ${route.otherSeed}.` : "";
  const cause = route.obstacle ? ` One way stops at an error: ${route.obstacle.message}` : "";
  return { short, long: long + luck + cause, isFound };
}
