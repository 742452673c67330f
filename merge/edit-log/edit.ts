import type { Story } from "../../graph-model/index.ts";
import type { EditLog, NewStep, Step } from "./edit-log.ts";

/** One local transaction, and the changes to the edit log that it calls for. */
export interface Edit {
  readonly editLog: EditLog;
  readonly before: Story;
  readonly after: Story;
  /** The stored sections that it touched. */
  readonly sections: readonly string[];
  readonly isUndo: boolean;
  readonly isRepair: boolean;
  readonly added: NewStep[];
  readonly dropped: Step[];
}
