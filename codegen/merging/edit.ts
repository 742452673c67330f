import type { Story } from "../../graph-model/index.ts";
import type { NewStep, Step, Trail } from "./trail.ts";

/** One local transaction, and the changes to the trail that it calls for. */
export interface Edit {
  readonly trail: Trail;
  readonly before: Story;
  readonly after: Story;
  /** The stored sections that it touched. */
  readonly sections: readonly string[];
  readonly isUndo: boolean;
  readonly isMending: boolean;
  readonly added: NewStep[];
  readonly dropped: Step[];
}
