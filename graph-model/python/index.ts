export * from "./assignments.ts";
export * from "./calls.ts";
export * from "./embedded.ts";
export * from "./keywords.ts";
export * from "./literals.ts";
export * from "./parse.ts";
export * from "./strings.ts";
export { formatFields, stringEnd, tokenize } from "./tokens.ts";
export * from "./tree.ts";
