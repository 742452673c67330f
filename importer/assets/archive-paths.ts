import { compareText } from "../../graph-model/index.ts";

/**
 * The archives that the engine opens, those that win a shared path first. A loose file wins over
 * them all.
 */
export const archivePaths = (paths: readonly string[]): string[] =>
  paths
    .filter((path) => path.endsWith(".rpa"))
    .sort((a, b) => compareText(b.slice(0, -".rpa".length), a.slice(0, -".rpa".length)));
