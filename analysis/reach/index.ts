export { adviserOf } from "./advise.ts";
export * from "./confirm.ts";
export * from "./explain.ts";
export type { Game } from "./reasoner.ts";
export * from "./values-at.ts";
