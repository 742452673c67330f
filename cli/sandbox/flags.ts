import { realpathSync } from "node:fs";

export const V8_FLAGS = [
  // Python can reach the constructor of any function that it is given, and so `Function`.
  "--disallow-code-generation-from-strings",
  // A game calls a small part of Pyodide. Each function is still validated before it first runs.
  "--wasm-lazy-validation",
  // By default V8 spends as long optimising Python as a whole start takes. Even a search of many
  // seconds gains from leaving that to the functions that run most.
  "--wasm-tiering-budget=300000000",
];

/** Node's flags for a process that may read Forkline's build and Pyodide, and do nothing else. */
export function restrictions(readable: readonly string[]): string[] {
  const isStable = process.allowedNodeEnvironmentFlags.has("--permission");
  return [
    isStable ? "--permission" : "--experimental-permission",
    ...readable.map((path) => `--allow-fs-read=${realpathSync(path)}`),
    ...V8_FLAGS,
    "--no-warnings",
  ];
}
