import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { restrictions } from "../../cli/sandbox/flags.ts";
import { gameFolder } from "../support/games.ts";
import { FORKLINE, forkline, jsonLines, run, scratchFolder } from "../support/programs.ts";

/** A server of the test's own, which counts who connects. */
async function listener() {
  const heard = { port: 0, connections: 0 };
  const server = createServer((socket) => {
    heard.connections++;
    socket.destroy();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  heard.port = (server.address() as AddressInfo).port;
  return heard;
}

function folderWithNote() {
  const folder = scratchFolder();
  writeFileSync(join(folder, "note.txt"), "private");
  return folder;
}

test("a game reads its own files, and reaches no other file, program, server or JavaScript", async () => {
  const folder = folderWithNote();
  const heard = await listener();
  const tries = {
    own: `renpy.open_file("own.txt").read()`,
    read: `open("${folder}/note.txt").read()`,
    write: `open("${folder}/written.txt", "w")`,
    system: `os.system("touch ${folder}/started.txt") == 0`,
    subprocess: `__import__("subprocess").run(["touch", "${folder}/started.txt"])`,
    variable: `os.environ["FORKLINE_TEST_NOTE"]`,
    socket: `__import__("socket").socket().connect_ex(("127.0.0.1", ${heard.port})) or True`,
    globals: `__import__("js").process`,
    pyodide: `__import__("pyodide_js")`,
    evaluate: `sys.modules["engine.core.host"].host.ask.constructor("return 1")()`,
  };
  const game = gameFolder({
    "own.txt": "mine",
    "script.rpy": `init python:
    def attempt(action):
        try:
            return "reached" if action() else "refused"
        except Exception:
            return "refused"
label start:
${Object.entries(tries)
  .map(([name, code]) => `    $ result = attempt(lambda: ${code})\n    "${name} [result]"\n`)
  .join("")}`,
  });
  const { status, stdout } = await run(process.execPath, [FORKLINE, "play", game, "--json"], {
    env: { FORKLINE_TEST_NOTE: "private" },
  });
  expect(jsonLines(stdout).flatMap(({ what }) => what ?? [])).toEqual(
    Object.keys(tries).map((name) => `${name} ${name === "own" ? "reached" : "refused"}`),
  );
  expect(status).toBe(0);
  expect(readdirSync(folder)).toEqual(["note.txt"]);
  expect(heard.connections).toBe(0);
});

test("behind that, Node itself refuses files, programs and threads", async () => {
  const folder = folderWithNote();
  const allowed = folderWithNote();
  const script = `for (const action of [
    () => fs.readFileSync("${allowed}/note.txt"),
    () => fs.readFileSync("${folder}/note.txt"),
    () => fs.writeFileSync("${allowed}/written.txt", ""),
    () => child_process.spawnSync("true"),
    () => new worker_threads.Worker("", { eval: true }),
  ]) try { action(); console.log("done") } catch ({ code }) { console.log(code) }`;
  const { stdout } = await run(process.execPath, [...restrictions([allowed]), "-e", script]);
  expect(stdout).toBe(`done\n${"ERR_ACCESS_DENIED\n".repeat(4)}`);
});

test.each(["SIGINT", "SIGKILL"] as const)(
  "%s ends a game in a loop that nothing else can stop",
  async (signal) => {
    const game = gameFolder({
      "script.rpy": 'label start:\n    "Before."\n    $ sum(iter(int, 1))\n',
    });
    const command = spawn(process.execPath, [FORKLINE, "play", game]);
    await once(command.stdout, "data");
    command.kill(signal);
    // The pipes close only once the game's process, which shares them, has ended too.
    expect(await once(command, "close")).toEqual([null, signal]);
  },
);

test("a .forkline file plays in the sandbox, and a path that is no game is named", async () => {
  const bundle = join(scratchFolder(), "story.forkline");
  const game = gameFolder({
    "own.txt": "mine",
    "script.rpy": `label start:\n    $ own = renpy.open_file("own.txt", "utf-8").read()\n    "[own]"\n`,
  });
  await forkline("import", game, bundle);
  expect((await forkline("play", bundle)).stdout).toBe("mine\nThe end.\n");
  expect(await forkline("play", join(game, "absent"))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^forkline: There is no file or folder at .*absent\.\n$/),
  });
});
