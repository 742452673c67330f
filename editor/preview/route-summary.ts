import type { Status } from "../../engine-runtime/index.ts";
import { counted } from "../ui/index.ts";

const DEFAULTS = "so it starts with the variables' defaults and the nearest scene";

/** How the place was reached: `short` for the preview's bar, and `long` for the panel. */
export function routeSummary({
  route,
}: Status): { short: string; long: string; isFound: boolean } | null {
  if (!route) return null;
  const choices = counted(route.choices, "choice");
  const through = route.choices > 0 ? `, through ${choices}` : "";
  const { short, long } = {
    found: {
      short: `Via ${choices}`,
      long: `The story was played from start to get there${through}.`,
    },
    none: { short: "No route", long: `No route from start leads there, ${DEFAULTS}.` },
    budget: {
      short: "No route found",
      long: `The search stopped before it found a route, ${DEFAULTS}.`,
    },
    diverted: {
      short: "Another way",
      long: "With that choice no route to the same place was found. This is where it leads instead.",
    },
  }[route.outcome];
  const isFound = route.outcome === "found";
  const seedNote =
    isFound && route.otherSeed !== null
      ? ` It takes the luck of random seed ${route.otherSeed}.`
      : "";
  const cause = route.obstacle ? ` One way stops at an error: ${route.obstacle.message}` : "";
  return { short, long: long + seedNote + cause, isFound };
}
