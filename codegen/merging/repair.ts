import type * as Y from "yjs";
import type { LiveStory } from "../../importer/index.ts";
import type { Trail } from "./trail.ts";

/** A stored section that may need mending. It may have been removed. */
export interface Patient {
  readonly live: LiveStory;
  readonly trail: Trail;
  readonly section: string;
  readonly text: Y.Text;
}

/** Looks for one fault that a merge has left. It changes nothing itself, and gives the change that mends the fault. */
export type Repair = (patient: Patient) => (() => void) | undefined;
