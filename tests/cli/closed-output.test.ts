import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { GAME, serveHere } from "../collab-server/support.ts";
import { FORKLINE, run } from "../support/programs.ts";
import { Caller, newFolder, scratchGame, until } from "../support/server.ts";

const BROKEN = { "script.rpy": 'label start:\n    "One."\n    jump nowhere\n    scene\t)(\n' };

/** The status of a command whose readers have left before it writes. */
async function statusUnread(streams: ("stdout" | "stderr")[], args: string[]) {
  const child = spawn(process.execPath, [FORKLINE, ...args], { stdio: ["ignore", "pipe", "pipe"] });
  child.stderr.resume();
  for (const name of streams) child[name].destroy();
  return (await once(child, "exit"))[0];
}

describe("a closed pipe does not change the status", () => {
  test.each([
    "check",
    "check --json",
    "graph",
    "graph --format svg",
    "stats",
    "lines",
    "play --json",
    "explore",
  ])("of %s", async (command) => {
    const args = [...command.split(" "), scratchGame(BROKEN)];
    expect(await statusUnread(["stdout"], args)).toBe(1);
  });

  test("of a sound game or a wrong call, with standard error closed too", async () => {
    const both = (...args: string[]) => statusUnread(["stdout", "stderr"], args);
    expect(await both("check", scratchGame(GAME))).toBe(0);
    expect(await both("import", scratchGame(GAME), join(newFolder(), "out.forkline"))).toBe(0);
    expect(await both("check", join(newFolder(), "absent"))).toBe(2);
  });

  test.skipIf(!existsSync("/dev/full"))(
    "but output that a full disk refuses is a failure, and is named",
    async () => {
      const call = [process.execPath, FORKLINE, "check", scratchGame(GAME)];
      expect(await run("sh", ["-c", '"$@" >/dev/full', "sh", ...call])).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("could not be written (ENOSPC)"),
      });
    },
  );
});

/**
 * Runs a command in a terminal. At the end of its input it closes the terminal, and prints how the
 * command ended.
 */
const IN_TERMINAL = `
import os, pty, select, signal, sys
pid, terminal = pty.fork()
if pid == 0:
    os.execv(sys.argv[1], sys.argv[1:])
while 0 not in select.select([0, terminal], [], [])[0]:
    os.write(1, os.read(terminal, 4096))
os.close(terminal)
os.kill(pid, signal.SIGHUP)  # as a shell does for its jobs
print("status", os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]))
`;

const hasPython = spawnSync("python3", ["--version"]).status === 0;
if (!hasPython && process.env.CI) throw new Error("CI needs python3");

test.skipIf(!hasPython)("closing its terminal stops a server cleanly (needs python3)", async () => {
  const game = scratchGame(GAME);
  const data = newFolder();
  const call = [
    FORKLINE,
    "serve",
    game,
    "--data",
    data,
    "--port",
    "0",
    "--no-open",
    "--log-level",
    "debug",
  ];
  const terminal = spawn("python3", ["-c", IN_TERMINAL, process.execPath, ...call]);
  onTestFinished(() => void terminal.stdin.end());
  let shown = "";
  terminal.stdout.setEncoding("utf8").on("data", (text) => {
    shown += text;
  });
  await until(() => shown.includes("Ctrl+C"));
  const server = new Caller(/http\S+/.exec(shown)?.[0] ?? "");
  onTestFinished(() => server.closeClients());
  const client = await server.connect();
  client.type("One", " typed");
  await client.saved();
  terminal.stdin.end();
  await once(terminal, "close");
  expect(shown).toMatch(/status 0\n$/);
  expect(readFileSync(join(game, "game/script.rpy"), "utf8")).toContain("One typed");
  const { store } = await serveHere({ data });
  const [last] = await store.versions.list(server.project, "history");
  expect(
    JSON.stringify(await store.versions.snapshot(server.project, "history", last.id)),
  ).toContain("One typed");
});
