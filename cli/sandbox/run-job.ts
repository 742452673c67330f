// The process in which a game's Python runs. Its argument is the URL of Pyodide's folder.
import { once } from "node:events";
import { type LoadPyodide, pyodideIn, startPython } from "../../engine-runtime/index.ts";
import { describeFailure } from "../failure.ts";
import { tolerateClosedOutput, warn } from "../output.ts";
import { runGame } from "../run-game.ts";
import { BUILT_SNAPSHOT, readSnapshot } from "../snapshot-file.ts";
import { COMMANDS } from "./commands.ts";
import { confineNode, confinePyodide } from "./confine.ts";
import type { Job, SandboxedCommand } from "./messages.ts";

const loadConfined: LoadPyodide = async (given) => {
  // What a game prints must stay out of the results.
  const settings = { stdout: warn, stderr: warn, jsglobals: Object.create(null) };
  return confinePyodide(await pyodideIn(process.argv[2] ?? "")({ ...given, ...settings }));
};

async function runJob(): Promise<number> {
  const starting = readSnapshot(BUILT_SNAPSHOT).then((snapshot) =>
    startPython(loadConfined, snapshot),
  );
  const [{ name, options, game }] = (await once(process, "message")) as [Job];
  const command = (await COMMANDS[name]()) as SandboxedCommand<unknown>;
  return command(await runGame(game, starting), options, (text) => process.send?.(text));
}

tolerateClosedOutput();
confineNode();

try {
  process.exitCode = await runJob();
} catch (error) {
  warn(`forkline: ${describeFailure(error)}`);
  process.exitCode = 2;
}
