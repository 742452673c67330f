import { type ChildProcess, spawn } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { restrictions } from "./flags.ts";

/** What Node needs for dates and for the terminal. Any other variable might hold a secret. */
const PASSED_VARIABLES = ["TZ", "TERM", "LANG", "LC_ALL"];

/** Of the user's own flags for Node, only this is passed on: others could widen the permissions. */
const memoryLimit = (): string[] =>
  [process.env.NODE_OPTIONS, ...process.execArgv].join(" ").match(/--max-old-space-size=\d+/g) ??
  [];

/**
 * A game in an endless loop cannot notice that this process has been killed, so a shell waits for
 * that. On Windows, Node's children end with it anyway.
 */
function endWithThisProcess(child: ChildProcess): void {
  if (process.platform === "win32" || child.pid === undefined) return;
  const watcher = spawn("/bin/sh", ["-c", `read line || kill -9 ${child.pid}`], {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
  });
  watcher.on("error", () => {});
  child.once("exit", () => watcher.kill());
}

/** Starts `main.ts`. It shares this process's terminal, and begins to start Python at once. */
export function startSandbox(): ChildProcess {
  const built = dirname(fileURLToPath(import.meta.url));
  const pyodide = dirname(createRequire(import.meta.url).resolve("pyodide")) + sep;
  const readable = [join(built, ".."), join(built, "../../package.json"), pyodide];
  const child = spawn(
    process.execPath,
    [...restrictions(readable), ...memoryLimit(), join(built, "sandbox.js"), pyodide],
    {
      stdio: ["inherit", "inherit", "inherit", "ipc"],
      serialization: "advanced",
      env: Object.fromEntries(PASSED_VARIABLES.map((name) => [name, process.env[name]])),
    },
  );
  endWithThisProcess(child);
  return child;
}
