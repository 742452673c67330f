export { adviserOf } from "./advise.ts";
export * from "./values-at.ts";
