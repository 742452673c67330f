// A step of the build. It loads the code of the commands that are over in moments, and that of the
// sandbox in a process with the sandbox's flags for V8.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { writeCodeCache } from "./code-cache.ts";
import { V8_FLAGS } from "./sandbox/flags.ts";

const COMMAND_MODULES = [
  () => import("./run-command.ts"),
  () => import("./commands/check.ts"),
  () => import("./commands/graph.ts"),
  () => import("./commands/stats.ts"),
  () => import("./sandbox/run-sandboxed.ts"),
  () => import("./copy-game.ts"),
];

async function loadSandbox(): Promise<void> {
  await import("./sandbox/run-job.ts");
  const { COMMANDS } = await import("./sandbox/commands.ts");
  for (const load of Object.values(COMMANDS)) await load();
}

writeCodeCache();
if (process.argv[2] === "sandbox") void loadSandbox();
else {
  for (const load of COMMAND_MODULES) void load();
  execFileSync(process.execPath, [...V8_FLAGS, fileURLToPath(import.meta.url), "sandbox"]);
}
