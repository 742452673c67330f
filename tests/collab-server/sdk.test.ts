// The SDKs here are scripts that note how they were called. tests/cli/sdk.test.ts has the engine.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { lintProblems, tracebackProblems } from "../../collab-server/sdk/engine-reports.ts";
import { findSdk, sdkAt } from "../../collab-server/sdk/find-sdk.ts";
import { sdkOf } from "../support/sdk.ts";
import { newFolder, scratchGame, serve, until } from "../support/server.ts";

const ODD_NAME = "images/$(echo no) `a`; b.png";

async function started(args: string[] = []) {
  const game = scratchGame({ "script.rpy": 'label start:\n    "Hi."\n', [ODD_NAME]: "x" });
  const server = await serve({ game, args });
  onTestFinished(() => server.stop());
  const notes = newFolder();
  const sdk = sdkOf(
    `touch "$1/game/script.rpyc"\nprintf '%s\\n' $$ "$@" > ${notes}/new\nmv ${notes}/new ${notes}/call\nexec sleep 100`,
  );
  const called = async () => {
    await until(() => existsSync(join(notes, "call")));
    const [pid, copy, ...rest] = readFileSync(join(notes, "call"), "utf8").trim().split("\n");
    return { pid: Number(pid), copy, rest };
  };
  return { game, server, sdk, called, job: `/projects/${server.project}/engine/run` };
}

describe.skipIf(process.platform === "win32")("starting the engine", () => {
  test("it gets a copy, and only the owner at this machine may start or name it", async () => {
    const { game, server, sdk, called, job } = await started();
    expect((await server.fetch("POST", `/api${job}`, {})).status).toBe(409);
    await expect(server.api("PUT", "/sdk", { path: game })).rejects.toThrow("is not a Ren'Py SDK");
    await server.api("PUT", "/sdk", { path: sdk });
    const { key } = await server.share("editor");
    for (const caller of [{ key }, { headers: { "X-Forwarded-For": "192.0.2.1" } }]) {
      expect((await server.fetch("POST", `/api${job}`, {}, caller)).status).toBe(403);
      expect((await server.fetch("PUT", "/api/sdk", { path: sdk }, caller)).status).toBe(403);
    }
    expect((await server.fetch("GET", "/api/folders", undefined, { key })).status).toBe(403);

    expect(await server.api("POST", job, {})).toMatchObject({ running: true });
    const { pid, copy, rest } = await called();
    expect(rest).toEqual(["run", "--savedir", join(copy, "saves")]);
    expect(readFileSync(join(copy, "game", ODD_NAME), "utf8")).toBe("x");
    expect(readdirSync(join(game, "game")).sort()).toEqual(["images", "script.rpy"]);
    await server.stop();
    expect(existsSync(copy)).toBe(false);
    expect(() => process.kill(pid, 0)).toThrow();
  });

  test("a server that is set up for a proxy starts nothing", async () => {
    const { server, sdk } = await started(["--origin", "https://stories.example"]);
    await expect(server.api("PUT", "/sdk", { path: sdk })).rejects.toThrow(/^403/);
  });

  test("the copy that a killed server left is removed by the next run", async () => {
    const { server, sdk, called, job } = await started();
    await server.api("PUT", "/sdk", { path: sdk });
    await server.api("POST", job, {});
    const { pid, copy } = await called();
    await server.kill();
    process.kill(pid);
    const again = await server.startAgain();
    onTestFinished(() => again.stop());
    await again.api("POST", job, {});
    expect(existsSync(copy)).toBe(false);
  });

  test("the newest SDK is found, also inside a folder of its own name", async () => {
    const home = newFolder();
    sdkOf("", "renpy-8.9.1-sdk", home);
    const newest = sdkOf("", "renpy-8.10.0-sdk/renpy-8.10.0-sdk", home);
    expect((await findSdk([home]))?.path).toBe(newest);
  });
});

test("on Windows the SDK's own Python is started, and no batch file or shell script", async () => {
  const sdk = sdkOf("");
  expect(await sdkAt(sdk, "win32")).toBeNull();
  const python = join(sdk, "lib/py3-windows-x86_64/python.exe");
  mkdirSync(join(python, ".."), { recursive: true });
  for (const file of [python, join(sdk, "renpy.py")]) writeFileSync(file, "");
  expect(await sdkAt(sdk, "win32")).toMatchObject({
    program: python,
    leading: [join(sdk, "renpy.py")],
  });
});

test("reports are read with Windows' line ends and paths, and the engine's own files left out", () => {
  const lint = [
    "\ufeffA lint report",
    "",
    "game\\act 1\\a.rpy:7 No such thing.",
    "Perhaps it is misspelt.",
    "",
    "renpy/common/00x.rpy:3: A warning",
    "  code",
    "Statistics:",
    "game/a.rpy:1 Not a problem",
  ];
  expect(lintProblems(lint.join("\r\n"))).toMatchObject([
    { file: "act 1/a.rpy", line: 7, message: "No such thing. Perhaps it is misspelt." },
  ]);
  const traceback = [
    "Sorry.",
    "",
    "While running:",
    '  File "game/a.rpy", line 4, in script call',
    '  File "game/b.rpy", line 9, in <module>',
    "    $ x = y",
    "          ^",
    '  File "renpy/common/00x.rpy", line 2, in f',
    "NameError: y",
    "",
    "-- Full Traceback ---",
  ];
  expect(tracebackProblems(traceback.join("\r\n"))).toMatchObject([
    { file: "b.rpy", line: 9, message: "NameError: y", severity: "error" },
  ]);
});
