import type { ProjectDocument } from "../../graph-model/index.ts";
import type { Services } from "../services.ts";
import type { Journal } from "./journal.ts";

/** What the parts of a room need of it. */
export interface OpenProject {
  readonly id: string;
  readonly services: Services;
  readonly journal: Journal;
  readonly project: ProjectDocument;
  /**
   * Runs work under the project's lock, which all servers share, after reading all stored updates.
   */
  exclusively<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Changes the document in the name of an author. */
  edit<Result>(author: string, change: () => Result): Result;
  /** Between the parts of a long edit, in `exclusively`: checks the last, and lets others run. */
  repairAndRest(): Promise<void>;
}
