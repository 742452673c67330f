import type * as Y from "yjs";
import type { LiveStory } from "../../importer/index.ts";
import type { EditLog } from "../edit-log/edit-log.ts";

/** A stored section that may need repairing. It may have been removed. */
export interface RepairTarget {
  readonly live: LiveStory;
  readonly editLog: EditLog;
  readonly section: string;
  readonly text: Y.Text;
}

/**
 * Looks for one fault that a merge has left. It changes nothing itself, and gives the change that
 * repairs the fault.
 */
export type Repair = (target: RepairTarget) => (() => void) | undefined;
