export { actorLinesCsv, spokenWords } from "./actor-lines.ts";
export * from "./choice-table.ts";
export { type NamedCount, speakerName, storyStatistics } from "./counts.ts";
export * from "./reading-time.ts";
export * from "./routes.ts";
