import type { GameCopy } from "../copy-game.ts";
import type { RunningGame } from "../run-game.ts";
import type { COMMANDS } from "./commands.ts";

export type CommandName = keyof typeof COMMANDS;

export type OptionsOf<Name extends CommandName> = Parameters<
  Awaited<ReturnType<(typeof COMMANDS)[Name]>>
>[1];

/** The one message that the sandbox is sent. */
export interface Job {
  readonly name: CommandName;
  readonly options: unknown;
  readonly game: GameCopy;
}

/** What the sandbox sends: text to be saved, and last of all the command's exit status. */
export interface Report {
  readonly saved?: string;
  readonly status?: number;
}

/**
 * A command that runs in the sandbox, and gives the exit status. `save` hands text to the process
 * outside, which alone decides whether and where to write it.
 */
export type SandboxedCommand<Options> = (
  game: RunningGame,
  options: Options,
  save: (text: string) => void,
) => number | Promise<number>;
