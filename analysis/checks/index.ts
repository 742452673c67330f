export * from "./check-story.ts";
export * from "./codes.ts";
export { checkSettings, NAMED_KINDS, NAMING_STYLES } from "./directives.ts";
export { type CheckedProblem, didYouMean, type Size as ImageSize, suggester } from "./finding.ts";
export * from "./fixes.ts";
export * from "./play-comments.ts";
export { whyNotFollowed } from "./rules/proofs.ts";
