export * from "./map-view.ts";
export * from "./overlays.ts";
export * from "./view.ts";
