export { setEngineProblems } from "./engine-problems.ts";
export { useProblems } from "./problem-store.ts";
