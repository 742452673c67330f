import type { FileFormat, Problem, Story } from "../graph-model/index.ts";
import { encodingProblems } from "../importer/index.ts";

export interface OpenStory {
  readonly story: Story;
  readonly assets: readonly string[];
  readonly encodingProblems: readonly Problem[];
  readAsset(path: string): Promise<Uint8Array>;
}

export const problemsOfFormats = (formats: Iterable<readonly [string, FileFormat]>): Problem[] =>
  [...formats].flatMap(([file, format]) => encodingProblems(file, format));
