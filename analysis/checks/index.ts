export * from "./check-story.ts";
export * from "./codes.ts";
export { checkSettings, NAMED_KINDS, NAMING_STYLES, type NamedKind } from "./directives.ts";
export { type CheckedProblem, didYouMean, type Fix, type Size as ImageSize, suggester } from "./finding.ts";
export * from "./fixes.ts";
