import { create } from "zustand";
import type { PlayedRoute } from "../../analysis/index.ts";

export const usePlayedRoutes = create<readonly PlayedRoute[]>(() => []);

/**
 * Gives the statistics the routes that the explorer has played. Call it with none when they no
 * longer hold.
 */
export function setPlayedRoutes(routes: readonly PlayedRoute[]): void {
  usePlayedRoutes.setState(routes, true);
}
