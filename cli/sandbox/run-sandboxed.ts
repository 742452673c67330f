import { once } from "node:events";
import { UserError } from "../../graph-model/index.ts";
import type { ImportOptions } from "../../importer/index.ts";
import type { CommandName, Job, OptionsOf, Report } from "./messages.ts";
import { startSandbox } from "./start-process.ts";

export interface Finished {
  readonly status: number;
  /** What the command gave to be saved. */
  readonly saved: string | null;
}

/** Reads a game here, and has a command play a copy of it in a process with next to no rights. */
export async function runSandboxed<Name extends CommandName>(
  name: Name,
  path: string,
  options: OptionsOf<Name> & ImportOptions,
): Promise<Finished> {
  const child = startSandbox();
  let saved: string | null = null;
  let reported: number | null = null;
  child.on("message", (report: Report | null) => {
    if (typeof report?.saved === "string") saved = report.saved;
    if (typeof report?.status !== "number") return;
    reported = report.status;
    // Left to end by itself, Node would first wait for V8 to finish optimising Python.
    child.kill("SIGKILL");
  });
  const sendJob = async (): Promise<void> => {
    // Loaded only now, so that Python starts meanwhile.
    const { copyGame } = await import("../copy-game.ts");
    const job: Job = { name, options, game: await copyGame(path, options) };
    // Sending fails only if the process has ended, and its status tells of that.
    child.send(job, () => {});
  };
  try {
    const [[status, signal]] = await Promise.all([once(child, "close"), sendJob()]);
    if (reported !== null) return { status: reported, saved };
    if (signal) throw new UserError(`The process that ran the game was stopped by ${signal}.`);
    return { status, saved };
  } finally {
    child.kill("SIGKILL");
  }
}
