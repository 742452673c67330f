export * from "./map/cards.ts";
export * from "./map/diagram-text.ts";
export * from "./map/edge-path.ts";
export * from "./map/layout.ts";
export * from "./map/svg.ts";
export * from "./words.ts";
