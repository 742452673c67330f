export * from "./apply-edits.ts";
export * from "./compare.ts";
export * from "./targets.ts";
