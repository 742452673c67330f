import { describeNeeds, type Status } from "../../engine-runtime/index.ts";
import { counted } from "../ui/index.ts";

const DEFAULTS = "so it starts with the variables' defaults and the nearest scene";

/** How the place was reached: `short` for the preview's bar, and `long` for the panel. */
export function routeSummary({
  route,
  state,
}: Status): { short: string; long: string; isFound: boolean; isPlain: boolean } | null {
  if (state !== null) {
    const long = `It starts with the state “${state}” and the nearest scene. No route was sought.`;
    return { short: `With “${state}”`, long, isFound: true, isPlain: false };
  }
  if (!route) return null;
  const choices = counted(route.choices, "choice");
  const through = route.choices > 0 ? `, through ${choices}` : "";
  const needs = describeNeeds(route.needs);
  const { short, long } = {
    found: {
      short: route.needs.assumptions
        ? "Via an assumption"
        : `Via ${choices}${needs && " and more"}`,
      long: `The story was played to get there${through}.${needs && ` It needs ${needs}.`}`,
    },
    none: { short: "No route", long: `No player can get there, ${DEFAULTS}.` },
    budget: {
      short: "No route found",
      long: `No route was found, ${DEFAULTS}. There may still be one.`,
    },
    diverted: {
      short: "Another way",
      long: "With that choice no route to the same place was found. This is where it leads instead.",
    },
  }[route.outcome];
  const isFound = route.outcome === "found";
  const cause = route.obstacle ? ` One way stops at an error: ${route.obstacle.message}` : "";
  return { short, long: long + cause, isFound, isPlain: isFound && route.choices === 0 && !needs };
}
