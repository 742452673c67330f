import type { Splice } from "../../importer/index.ts";

/** Applies changes that do not overlap, each with offsets into the text as it is given. */
export const spliced = (text: string, splices: readonly Splice[]): string =>
  splices
    .toSorted((a, b) => a.from - b.from)
    .reduceRight(
      (result, { from, to, insert }) => result.slice(0, from) + insert + result.slice(to),
      text,
    );
