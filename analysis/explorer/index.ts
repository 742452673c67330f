export * from "./explore.ts";
export * from "./route-lines.ts";
export * from "./saved-routes.ts";
