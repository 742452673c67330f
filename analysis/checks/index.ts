export * from "./check-story.ts";
export * from "./codes.ts";
export { checkSettings, NAMED_KINDS, NAMING_STYLES, type NamedKind } from "./directives.ts";
export type { CheckedProblem, Fix, Size as ImageSize } from "./finding.ts";
export * from "./fixes.ts";
