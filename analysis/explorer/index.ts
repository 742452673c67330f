export { adviserFor } from "./advised-routes.ts";
export * from "./explore.ts";
export * from "./replay.ts";
export * from "./route-lines.ts";
export * from "./saved-routes.ts";
