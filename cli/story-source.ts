import type { FileFormat, Problem, Story } from "../graph-model/index.ts";
import { encodingProblems, type FileContent, type ReadRange } from "../importer/index.ts";

export interface StorySource {
  readonly story: Story;
  readonly assets: readonly string[];
  readonly encodingProblems: readonly Problem[];
  readAsset(path: string): Promise<Uint8Array>;
  streamAsset(path: string): Promise<FileContent>;
  /** For an archive, which is read a part at a time. */
  openAsset(path: string): Promise<{ size: number; read: ReadRange }>;
}

export const problemsOfFormats = (formats: Iterable<readonly [string, FileFormat]>): Problem[] =>
  [...formats].flatMap(([file, format]) => encodingProblems(file, format));
