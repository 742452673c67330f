import { mergeUpdates } from "yjs";
import { doubtAbout } from "./doubts.ts";
import { type MergeInput, planMerge } from "./plan-merge.ts";

/** Work that takes and gives plain data. */
export const JOBS = {
  doubtAbout,
  mergeUpdates,
  planMerge: (input: MergeInput) => planMerge(input, { inBatches: true }),
};
