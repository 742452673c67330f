import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { exportScripts } from "../../codegen/index.ts";
import { DATABASE_VERSION } from "../../collab-server/storage/schema.ts";
import { DOCUMENT_VERSION, ProjectDocument } from "../../graph-model/index.ts";
import { BUNDLE } from "../../importer/index.ts";
import { download, GAME, SCRIPT, serveHere, zipOf } from "../collab-server/support.ts";
import { freePort } from "../support/postgres.ts";
import { forkline, ROOT } from "../support/programs.ts";
import { newFolder, type ServeOptions, scratchGame, serve } from "../support/server.ts";

async function served(options: ServeOptions = {}) {
  const server = await serve(options);
  onTestFinished(async () => void (await server.stop()));
  return server;
}

function fileWith(name: string, content: string | Uint8Array) {
  const path = join(newFolder(), name);
  writeFileSync(path, content);
  return path;
}

describe("serve", () => {
  test("with no game, it opens a stored copy of the example, which is made once", async () => {
    const first = await served();
    expect((await first.connect()).text()).toContain("label start:");
    await first.stop();
    const second = await served({ data: first.data });
    expect(await second.api("GET", "/projects")).toMatchObject([
      { id: second.project, linked: false },
    ]);
    expect([
      second.project,
      (await second.fetch("GET", "/api/visitor", undefined, first)).status,
    ]).toEqual([first.project, 200]);
  });

  test("a zip is copied in and left as it is, and serving it again opens the same copy", async () => {
    const zip = zipOf(GAME);
    const game = fileWith("Story.zip", zip);
    const first = await served({ game });
    const client = await first.connect();
    client.type("One", "!");
    await client.saved();
    await first.stop();
    expect(await download(await served({ game, data: first.data }))).toEqual({
      ...GAME,
      "script.rpy": SCRIPT.replace("One", "One!"),
    });
    expect(readFileSync(game).equals(zip)).toBe(true);
  });

  test("what stops it from starting is named, with status 2", async () => {
    const [game, running] = [scratchGame(GAME), await serveHere()];
    const cases: [string[], RegExp][] = [
      [[join(game, "absent")], /no file or folder/],
      [[newFolder()], /no Ren'Py script/],
      [[game, "--port", new URL(running.origin).port], /is in use/],
      [[game, "--port", "70000"], /at most 65535/],
      [[game, "--database", "mysql://127.0.0.1"], /must start with postgres/],
      [
        [game, "--database", `postgres://user:secret@127.0.0.1:${await freePort()}/x`],
        /^(?!.*secret).*cannot be opened/,
      ],
      [
        [
          game,
          "--data",
          join(
            fileWith(
              "forkline.db",
              "Not a database, but long enough to be read as one.".repeat(99),
            ),
            "..",
          ),
        ],
        /not a database/,
      ],
    ];
    for (const [args, cause] of cases)
      expect(await forkline("serve", "--no-open", "--data", newFolder(), ...args)).toEqual({
        status: 2,
        stdout: "",
        stderr: expect.stringMatching(cause),
      });
  });
});

test("a backup of a running server restores, and writes over a project only when told to", async () => {
  const server = await serveHere();
  const [file, data] = [join(newFolder(), "backups/today.db"), newFolder()];
  expect((await forkline("backup", file, "--data", server.data)).status).toBe(0);
  expect((await forkline("restore", file, "--data", data, "--project", "Story")).status).toBe(0);
  const refused = (cause: RegExp) => ({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(cause),
  });
  expect(await forkline("restore", file, "--data", data)).toEqual(refused(/already there/));
  expect(await forkline("restore", fileWith("x.db", "text"), "--data", data)).toEqual(
    refused(/not a Forkline backup/),
  );
  const before = readFileSync(file);
  expect(await forkline("backup", file, "--data", server.data, "--project", "Absent")).toEqual(
    refused(/no project/),
  );
  expect(readFileSync(file).equals(before)).toBe(true);
  expect((await forkline("restore", file, "--data", data, "--replace")).status).toBe(0);
  expect(await download(await serveHere({ data }), server.project)).toEqual(GAME);
});

describe("what earlier versions stored still opens", () => {
  const fixture = (name: string) => join(ROOT, "tests/fixtures/formats", name);
  const upTo = (version: number) => Array.from({ length: version }, (_, index) => index + 1);
  /** Every fixture holds this game. */
  const STORED = {
    "script.rpy": '\ufefflabel start:\r\n    "Café, edited."\n    return\r\n',
    "images/park.png": "a park",
  };

  test.each(upTo(DOCUMENT_VERSION))("document format %i", (version) => {
    const project = ProjectDocument.load([readFileSync(fixture(`document-${version}.yjs`))]);
    expect(Buffer.from(exportScripts(project).get("script.rpy") ?? []).toString()).toBe(
      STORED["script.rpy"],
    );
    expect([...project.positions.values()]).toEqual([{ x: 10, y: 20 }]);
    project.meta.set("version", DOCUMENT_VERSION + 1);
    expect(() => ProjectDocument.load([project.encode()])).toThrow("A newer Forkline");
  });

  test.each(upTo(BUNDLE.version))(".forkline format %i", async (version) => {
    const out = newFolder();
    expect((await forkline("export", fixture(`project-${version}.forkline`), out)).status).toBe(0);
    for (const [path, text] of Object.entries(STORED))
      expect(readFileSync(join(out, "game", path), "utf8")).toBe(text);
  });

  test.each(upTo(DATABASE_VERSION))(
    "database format %i, in place and as a backup",
    async (version) => {
      const [inPlace, restored] = [newFolder(), newFolder()];
      copyFileSync(fixture(`database-${version}.db`), join(inPlace, "forkline.db"));
      await forkline("restore", fixture(`database-${version}.db`), "--data", restored);
      expect(existsSync(fixture(`database-${version}.db-wal`))).toBe(false);
      for (const data of [inPlace, restored]) {
        const server = await serveHere({ data });
        const { id } = (await server.api("GET", "/projects")).find(
          ({ name }: never) => name === "Fixture",
        );
        expect(await download(server, id)).toEqual(STORED);
        const [named] = await server.api("GET", `/projects/${id}/versions`);
        expect(
          await server.api("GET", `/projects/${id}/versions/${named.id}/changes`),
        ).toMatchObject({
          sections: [{ title: "start", authors: ["The owner"] }],
        });
        expect(await server.api("GET", `/projects/${id}/links`)).toMatchObject([
          { role: "viewer" },
        ]);
      }
    },
  );
});
