import type { ImageSize } from "../../analysis/index.ts";
import type { CharacterRuns } from "../../importer/index.ts";
import type { ShownProblem } from "./problem-store.ts";

/** What only the page can learn of a file. Each is undefined for one that cannot be read. */
export interface FileFacts {
  readonly imageSize: ImageSize | undefined;
  readonly fontCharacters: CharacterRuns | undefined;
  readonly text: string | undefined;
  readonly archivedPaths: readonly string[] | undefined;
}

/**
 * The worker keeps a copy of the document, so an edit costs the page only the sending of its
 * update.
 */
export type ToChecker =
  { readonly update: Uint8Array } | { readonly key: string; readonly answer: unknown };

export type FromChecker =
  | { readonly problems: readonly ShownProblem[] }
  | { readonly ask: keyof FileFacts; readonly path: string; readonly key: string }
  | { readonly unproved: string | null }
  | { readonly failure: string };
