import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { codecOf, LIMITS } from "../../importer/index.ts";
import { folderOf, gameFolder } from "../support/games.ts";
import { forkline, scratchFolder } from "../support/programs.ts";

const SCRIPT = 'label start:\n    "Привет, как дела?"\n    return\n';

function written(name: string, bytes: Uint8Array | string) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, bytes);
  return path;
}

const zipOf = (files: Record<string, string>) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)]))),
  );

/** A zip whose directory claims that each file unpacks to `size`. */
function claiming(size: number, files: Record<string, string>) {
  const zip = zipOf(files);
  for (let at = zip.indexOf("PK\x01\x02"); at >= 0; at = zip.indexOf("PK\x01\x02", at + 1))
    zip.writeUInt32LE(size, at + 24);
  return written("big.zip", zip);
}

test("a folder, its game/ folder, a script, a zip and a .forkline file give one graph", async () => {
  const project = gameFolder({ "script.rpy": SCRIPT });
  const bundle = join(scratchFolder(), "a.forkline");
  await forkline("import", project, bundle);
  const zip = written(
    "a.zip",
    zipOf({ "Story-1.0/game/script.rpy": SCRIPT, "Story-1.0/renpy/common/a.rpy": "label x:\n" }),
  );
  const games = [
    project,
    join(project, "game"),
    join(project, "game/script.rpy"),
    written("script.RPY", SCRIPT),
    zip,
    bundle,
  ];
  const [first, ...others] = await Promise.all(games.map((game) => forkline("graph", game)));
  expect(JSON.parse(first.stdout).labels).toEqual([{ file: "script.rpy", line: 1, name: "start" }]);
  for (const other of others) expect(other).toEqual({ ...first, status: 0 });
});

test.each(["docs_source/game", "game/Story/game"])(
  "a repository with its game in %s opens that game, as a folder and as a zip",
  async (root) => {
    const files = {
      [`${root}/story/a.rpy`]: SCRIPT,
      [`${root}/cards/game/b.rpy`]: "",
      "library/c_ren.py": "",
    };
    for (const game of [folderOf(files), written("a.zip", zipOf(files))]) {
      const { stdout } = await forkline("graph", game);
      expect(JSON.parse(stdout).labels).toEqual([{ file: "story/a.rpy", line: 1, name: "start" }]);
    }
  },
);

test("export leaves out caches, saves, compiled and hidden files", async () => {
  const extras = {
    "script.rpyc": "",
    "cache/a": "",
    "saves/b": "",
    ".git/c": "",
    "images/d.png": "d",
  };
  const [bundle, out] = [join(scratchFolder(), "a.forkline"), scratchFolder()];
  await forkline("import", gameFolder({ "script.rpy": SCRIPT, ...extras }), bundle);
  await forkline("export", bundle, out);
  expect(readdirSync(join(out, "game"), { recursive: true }).sort()).toEqual([
    "images",
    "images/d.png",
    "script.rpy",
  ]);
  expect(readFileSync(join(out, "game/script.rpy"), "utf8")).toBe(SCRIPT);
  expect(await forkline("export", bundle, out)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--force/),
  });
});

test("a syntax error gives status 1, its place, and the rest of the graph", async () => {
  const { status, stdout, stderr } = await forkline("graph", written("a.rpy", `${SCRIPT}jump\n`));
  expect([status, JSON.parse(stdout).dialogue.length]).toEqual([1, 1]);
  expect(stderr).toMatch(/^a\.rpy:4: error: Expected a label's name/);
});

test("a guessed encoding is named on standard error, with the way to change it", async () => {
  const { status, stderr } = await forkline(
    "graph",
    written("a.rpy", codecOf("windows-1251").encode(SCRIPT)),
  );
  expect(status).toBe(0);
  expect(stderr).toMatch(/windows-1251, which is a guess[\s\S]*--encoding/);
});

describe.concurrent("what cannot be opened is refused with its cause", () => {
  const huge = () => {
    const path = written("huge.rpy", "");
    truncateSync(path, LIMITS.scriptBytes + 1);
    return path;
  };
  test.each([
    ["a missing path", () => join(scratchFolder(), "nothing"), /no file or folder/],
    ["a folder with no script", () => gameFolder({ "a.png": "" }), /no Ren'Py script/],
    ["a compiled game", () => gameFolder({ "script.rpyc": "" }), /only compiled/],
    [
      "two games",
      () => folderOf({ "a/game/a.rpy": "", "b/game/a.rpy": "" }),
      /several games: a\/game\/, b\/game\//,
    ],
    ["another kind of file", () => written("a.txt", SCRIPT), /not a game/],
    [
      "a zip that is cut short",
      () => written("a.zip", zipOf({ "a.rpy": SCRIPT }).subarray(0, 60)),
      /damaged/,
    ],
    [
      "a zip with a path that leads out",
      () => written("a.zip", zipOf({ "a.rpy": "", "../b.rpy": "" })),
      /outside the project/,
    ],
    ["a script over the limit", huge, /limit is 64 MiB/],
    [
      "a zip that unpacks past the limit",
      () => claiming(3e9, { "a.rpy": "", b: "", c: "" }),
      /limit is 8192 MiB/,
    ],
    [
      "a zip that holds more than it says",
      () => claiming(10, { "a.rpy": "#".repeat(1e6) }),
      /damaged/,
    ],
    [
      "a project from a newer version",
      () => written("a.forkline", zipOf({ "forkline.json": '{"version":99}', "document.yjs": "" })),
      /newer Forkline/,
    ],
  ])("%s", async (_, game, cause) => {
    const out = join(scratchFolder(), "out.forkline");
    expect(await forkline("import", game(), out)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(cause),
    });
    expect(existsSync(out)).toBe(false);
  });
});
