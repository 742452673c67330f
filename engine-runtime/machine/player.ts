import type { Instruction } from "../program/compile.ts";
import type { Address } from "../program/program.ts";
import type { Answer, StoryEvent } from "./events.ts";
import type { SlotSummaries, WindowRequest } from "./messages.ts";

/** Stands in for the person at the window. */
export interface Player {
  /**
   * Undefined suspends the story. To go on, restore a checkpoint and run again with the answer at
   * hand.
   */
  ask(event: StoryEvent): Answer | undefined;
  /**
   * Called before each instruction. `canSave` says whether a checkpoint can be taken there. True
   * stops the run.
   */
  before?(instruction: Instruction, at: Address, canSave: boolean): boolean;
  /** Called at the end. An `again` answer begins another playthrough. */
  again?(): Answer | undefined;
  /** Receives what the game asks of its window, such as to roll back or to save. */
  request?(request: WindowRequest): void;
  /** The saved games, by slot. */
  slots?(): SlotSummaries;
}
