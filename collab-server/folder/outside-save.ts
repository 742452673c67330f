import type { SavedText } from "../../graph-model/index.ts";

/** What the merge of one save did to a script in the document. Undefined is no such script. */
export interface MergeStep {
  readonly before: SavedText | undefined;
  readonly after: SavedText | undefined;
}

/** A script as another program has left it. */
export interface OutsideSave {
  readonly path: string;
  /** Null if it is gone. */
  readonly data: Uint8Array | null;
  /** What that program started from, and so what the save is merged against. */
  readonly origin: Uint8Array | undefined;
  /** The merge of an earlier part of this same save, which must be taken back first. */
  readonly undoes?: MergeStep;
}
