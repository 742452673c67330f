import { type Reached, type SavedRoute, savedRoute } from "../analysis/index.ts";
import { describeNeeds, type Itinerary, type Needs, type Route } from "../engine-runtime/index.ts";
import type { Place } from "../graph-model/index.ts";
import type { RunningGame } from "./run-game.ts";

export interface PrintedNeeds extends Omit<Needs, "assumptions"> {
  readonly assumptions?: readonly ({ readonly text: string } & Partial<Place>)[];
}

/** The JSON fields of a route that takes more than its choices. Other routes have none. */
export function furtherFields(
  game: RunningGame,
  name: string,
  route: { needs: Needs; itinerary: Itinerary },
  input: string,
): { needs?: PrintedNeeds; route?: SavedRoute } {
  if (Object.keys(route.needs).length === 0) return {};
  const assumptions = route.needs.assumptions?.map(({ text, spot }) => ({
    text,
    ...game.placeOf(spot),
  }));
  return {
    needs: { ...route.needs, assumptions },
    route: savedRoute(name, route, undefined, input),
  };
}

export const needsSentence = (needs: PrintedNeeds | undefined): string =>
  needs ? ` It also needs ${describeNeeds(needs)}.` : "";

export function howToGetThere({ choices, needs }: Pick<Reached, "choices" | "needs">): string {
  const more = describeNeeds(needs);
  if (more) return ` (needs ${more})`;
  return choices.length > 0 ? ` (--choices ${choices})` : "";
}

export const blockedText = (screen: string): string =>
  `blocked: a search cannot play ${screen}. Put "# forkline: assume return VALUE" above this line.`;

/** What stood in the way of a search that neither found a route nor proved that there is none. */
export function obstacleFields(game: RunningGame, { verdict, blockedAt, obstacle }: Route) {
  if (verdict !== "unknown") return {};
  return {
    blocked: blockedAt && game.placeOf(blockedAt),
    obstacle: obstacle && { message: obstacle.message, ...game.placeOf(obstacle.spot) },
  };
}
