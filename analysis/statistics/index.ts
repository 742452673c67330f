export * from "./actor-lines.ts";
export { type Count, type NamedCount, type Statistics, speakerName, storyStatistics } from "./counts.ts";
export * from "./reading-time.ts";
export * from "./routes.ts";
