import { once } from "node:events";
import { createRequire } from "node:module";
import { type LoadPyodide, pyodideOf, startPython } from "../../engine-runtime/index.ts";
import { describeFailure } from "../failure.ts";
import { statusOnceWritten, tolerateClosedOutput, warn } from "../output.ts";
import { runGame } from "../run-game.ts";
import { BUILT_SNAPSHOT, readSnapshot } from "../snapshot-file.ts";
import { COMMANDS } from "./commands.ts";
import { confineNode, confinePyodide } from "./confine.ts";
import type { Job, Report, SandboxedCommand } from "./messages.ts";

const confinedIn =
  (folder: string): LoadPyodide =>
  async (given) => {
    // What a game prints must stay out of the results.
    const settings = {
      stdout: warn,
      stderr: warn,
      jsglobals: Object.create(null),
      indexURL: folder,
    };
    const load = pyodideOf((name) => createRequire(import.meta.url)(folder + name));
    return confinePyodide(await load({ ...given, ...settings }));
  };

const report = (message: Report): void => void process.send?.(message);

async function statusOfJob(pyodideFolder: string): Promise<number> {
  const starting = readSnapshot(BUILT_SNAPSHOT).then((snapshot) =>
    startPython(confinedIn(pyodideFolder), snapshot),
  );
  const [{ name, options, game }] = (await once(process, "message")) as [Job];
  const command = (await COMMANDS[name]()) as SandboxedCommand<unknown>;
  return command(await runGame(game, starting), options, (saved) => report({ saved }));
}

/** Starts Python, waits for the job, and does it. */
export async function runJob(pyodideFolder: string): Promise<void> {
  tolerateClosedOutput();
  confineNode();
  const status = await statusOfJob(pyodideFolder).catch((error: unknown) => {
    warn(`forkline: ${describeFailure(error)}`);
    return 2;
  });
  report({ status: await statusOnceWritten(status) });
}
