// What Windows and macOS do differently, as far as it can be brought about on any system.
import { spawn } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { checkSpelling, scriptPathFrom, uploadPaths } from "../../codegen/index.ts";
import { prepareFile, replaceFile } from "../../collab-server/folder/disk.ts";
import { isInside } from "../../collab-server/folder/game-folder.ts";
import { loadServer, requireWritable } from "../../collab-server/index.ts";
import { isProjectPath, windowsFault } from "../../graph-model/index.ts";
import { problemsOf } from "../analysis/checks/support.ts";
import { FORKLINE, run } from "../support/programs.ts";
import { projectOf } from "../support/scripts.ts";
import { Caller, newFolder, scratchGame, serve, until } from "../support/server.ts";

vi.mock("node:fs", async (original) => {
  const real = await original<typeof import("node:fs")>();
  return { ...real, renameSync: vi.fn(real.renameSync) };
});

const STORY = 'label start:\n    "Hi."\n    return\n';
const DECOMPOSED = "café".normalize("NFD");

test.each([
  "con.rpy",
  "act/NUL",
  "aux .png",
  "com1.tar.gz",
  "LPT¹",
  "end./a.png",
  "a /b",
  "a:b",
  "a\\b",
  "why?",
])("Windows cannot hold %s, so it is not given as a name, or written there", (path) => {
  expect(() => checkSpelling([], path)).toThrow(/Windows/);
  expect(() => requireWritable(path, "win32")).toThrow(/Windows/);
  expect(() => requireWritable(path, "darwin")).not.toThrow();
});

test("names that only look like those are fine, and a drive letter is no part of a game", () => {
  expect(["console.rpy", "com10.png", "a.con", "夜/é.png"].map(windowsFault)).toEqual([
    null,
    null,
    null,
    null,
  ]);
  expect(() => scriptPathFrom("prn")).toThrow(/device/);
  expect(["C:/a.png", "c:a.png", "\\\\host\\a.png", "..\\a.png"].filter(isProjectPath)).toEqual([]);
  expect(isInside("/", "/script.rpy")).toBe(true);
});

test("a name from a Mac is stored composed, and replaces the file that it spells", () => {
  expect(uploadPaths([], [`${DECOMPOSED}.ogg`])).toEqual(["audio/café.ogg".normalize()]);
  expect(uploadPaths([`audio/${DECOMPOSED}.ogg`], ["CAFÉ.ogg"])).toEqual([
    `audio/${DECOMPOSED}.ogg`,
  ]);
});

test("check warns of such names, and of two that are one file there", async () => {
  const game = projectOf({ "script.rpy": STORY, "aux.rpy": "" }, [
    "A.txt",
    "a.txt",
    "café.txt",
    `${DECOMPOSED}.txt`,
  ]);
  const found = (await problemsOf(game.live)).filter(({ code }) => code === "file-name");
  expect(found.map(({ file }) => file.normalize())).toEqual(["a.txt", "aux.rpy", "café.txt"]);
});

async function replacing(refusals: number) {
  const file = join(newFolder(), "script.rpy");
  writeFileSync(file, "old");
  await prepareFile(file, Buffer.from("new"));
  onTestFinished(() => void vi.mocked(renameSync).mockReset());
  for (let count = 0; count < refusals; count++)
    vi.mocked(renameSync).mockImplementationOnce(() => {
      throw Object.assign(new Error("EPERM"), { code: "EPERM" });
    });
  const outcome = await replaceFile(file, statSync(file)).catch(({ message }) => message);
  return [outcome, readFileSync(file, "utf8")];
}

test("a file that another program holds for a moment is still written", async () => {
  expect(await replacing(3)).toEqual([true, "new"]);
});

test("one that it goes on holding is left whole, with the cause", async () => {
  expect(await replacing(99)).toEqual([expect.stringContaining("another program"), "old"]);
});

test("the watcher follows a rename by case alone, and to a decomposed name", async () => {
  const game = join(
    scratchGame({ "script.rpy": STORY, "café.rpy": "label b:\n    return\n" }),
    "game",
  );
  const server = await serve({ game });
  onTestFinished(() => server.stop());
  const { project } = await server.connect();
  renameSync(join(game, "script.rpy"), join(game, "Script.rpy"));
  renameSync(join(game, "café.rpy"), join(game, `${DECOMPOSED}.rpy`));
  const names = ["Script.rpy", `${DECOMPOSED}.rpy`];
  await until(() => [...project.files.keys()].sort().join() === names.join());
  expect(readdirSync(game).sort()).toEqual(names);
});

test.skipIf(!existsSync("/proc/self/fd"))(
  "a backup is no longer open when it is renamed",
  async () => {
    const { backUp, openStore } = await loadServer();
    const { database } = await openStore({ data: newFolder() });
    onTestFinished(() => database.close());
    const file = join(newFolder(), "kept.backup");
    await backUp(database, file, {});
    const open = readdirSync("/proc/self/fd")
      .map((number) => `/proc/self/fd/${number}`)
      .flatMap((link) => (existsSync(link) ? readlinkSync(link) : []));
    expect(open.filter((path) => path.startsWith(file))).toEqual([]);
  },
);

/** Flags with which libsql finds no build, as on Windows on ARM. */
function withoutLibsql() {
  const hook = join(newFolder(), "hook.cjs");
  const code = `const Module = require("node:module"), load = Module._load;
Module._load = (name, ...rest) => load(name.startsWith("@libsql/") ? "@libsql/win32-arm64-msvc" : name, ...rest);`;
  writeFileSync(hook, code);
  return ["--require", hook];
}

const hasOwnSqlite = Boolean(process.getBuiltinModule("node:sqlite"));

test.skipIf(hasOwnSqlite)("without libsql, an older Node says what to install", async () => {
  const call = [...withoutLibsql(), FORKLINE, "serve", "--no-open", "--data", newFolder()];
  expect(await run(process.execPath, call)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Install Node 22.13"),
  });
});

/** A Node that has SQLite of its own. */
const newerNode = hasOwnSqlite ? process.execPath : process.env.FORKLINE_NODE_22;

test.skipIf(!newerNode)(
  "without libsql, Node's SQLite shares a database (needs Node 22)",
  async () => {
    const game = scratchGame({ "script.rpy": STORY, "empty.rpy": "", "empty.txt": "" });
    const usual = await serve();
    const other = await serve({ data: usual.data, node: withoutLibsql(), runtime: newerNode });
    onTestFinished(() => Promise.all([usual.stop(), other.stop()]));
    const [here, there] = await Promise.all([usual.connect(), other.connect()]);
    here.type("label start:\n", '    "One."\n');
    there.type("label start:\n", '    "Two."\n');
    await until(() =>
      [here, there].every((one) => /"One."/.test(one.text()) && /"Two."/.test(one.text())),
    );
    const { id } = await other.api("POST", "/folders", { folder: game });
    expect((await other.connect({ project: id })).text()).toBe(STORY);
    expect(await other.api("POST", `/projects/${id}/duplicate`, {})).toMatchObject({
      linked: false,
    });
  },
);

test("a folder is listed with its games marked, and a bad path is explained", async () => {
  const top = join(scratchGame({ "script.rpy": STORY }), "..");
  for (const name of ["part 10", "part 9", ".hidden"]) mkdirSync(join(top, name));
  const server = await serve();
  onTestFinished(() => server.stop());
  const { folders, kind } = await server.api(
    "GET",
    `/folders?${new URLSearchParams({ path: top })}`,
  );
  expect([kind, folders.map((one) => [one.name, one.kind])]).toEqual([
    null,
    [
      ["part 9", null],
      ["part 10", null],
      ["story", "game"],
    ],
  ]);
  await expect(server.api("GET", `/folders?path=${top}/none`)).rejects.toThrow(
    "There is no folder",
  );
});

test.skipIf(process.platform !== "linux")(
  "the system is asked to open the whole link",
  async () => {
    const folder = newFolder();
    const script = `#!/bin/sh\nprintf %s "$1" > ${folder}/new && /bin/mv ${folder}/new ${folder}/link\n`;
    writeFileSync(join(folder, "xdg-open"), script, { mode: 0o755 });
    const call = [FORKLINE, "serve", "--port", "0", "--data", newFolder()];
    const child = spawn(process.execPath, call, { env: { PATH: folder }, stdio: "ignore" });
    onTestFinished(() => void child.kill());
    await until(() => existsSync(join(folder, "link")));
    const caller = new Caller(readFileSync(join(folder, "link"), "utf8"));
    expect(await caller.api("GET", `/projects/${caller.project}`)).toMatchObject({ role: "owner" });
  },
);
