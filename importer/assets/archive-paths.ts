import { compareText } from "../../graph-model/index.ts";

/**
 * The archives that the engine opens, those that win a shared path first. A loose file wins over
 * them all.
 */
export const archivePaths = (paths: readonly string[]): string[] =>
  paths.filter((path) => /^[^/]+\.rpa$/.test(path)).sort((a, b) => compareText(b, a));
