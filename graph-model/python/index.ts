export * from "./assignments.ts";
export * from "./calls.ts";
export * from "./embedded.ts";
export * from "./keywords.ts";
export * from "./parse.ts";
export * from "./strings.ts";
export { stringEnd, tokenize } from "./tokens.ts";
export * from "./tree.ts";
