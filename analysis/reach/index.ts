export { adviserOf } from "./advise.ts";
export * from "./confirm.ts";
export * from "./explain.ts";
export { choicesOf } from "./lines.ts";
export * from "./on-stage.ts";
export type { Game, Target } from "./reasoner.ts";
export * from "./values-at.ts";
