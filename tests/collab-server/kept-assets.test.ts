import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { contentOfBytes, describeContent } from "../../collab-server/storage/blob-table.ts";
import { restoreSnapshot } from "../../merge/index.ts";
import { hasPostgres, NEEDS_POSTGRES, startPostgres } from "../support/postgres.ts";
import { until } from "../support/server.ts";
import { GAME, linked, serveHere, zipOf } from "./support.ts";

const DAY = 24 * 3600_000;
const revisionOf = async (text: string) =>
  (await describeContent(contentOfBytes(Buffer.from(text)))).revision;

describe("an asset that another program changes", () => {
  test("can be restored from each version, whether it was replaced or deleted", async () => {
    const { server, client, at, read } = await linked({
      ...GAME,
      "rain.ogg": "rain",
      "wind.ogg": "wind",
    });
    const path = `/projects/${server.project}/versions`;
    for (const text of ["a second park", "a third park"]) {
      const revision = await revisionOf(text);
      writeFileSync(at("images/park.png"), text);
      await until(() => client.project.assets.get("images/park.png")?.revision === revision);
      await until(() => server.store.blobs.get(server.project, revision));
    }
    rmSync(at("rain.ogg"));
    await until(() => !client.project.assets.has("rain.ogg"));
    const found = new Set<string>();
    for (const { id } of await server.api("GET", path)) {
      const snapshot = await server.api("GET", `${path}/${id}`);
      client.project.doc.transact(() => restoreSnapshot(client.project, snapshot));
      await client.saved();
      found.add(read("images/park.png"));
    }
    expect([[...found], read("rain.ogg")]).toEqual([
      ["a third park", "a second park", "a park"],
      "rain",
    ]);
  });

  test("is copied after a large game has opened", async () => {
    const many = Array.from({ length: 300 }, (_, at) => [`images/${at}.png`, `picture ${at}`]);
    const { server, at } = await linked({ ...GAME, ...Object.fromEntries(many) });
    for (const [path] of many) {
      const revision = await revisionOf(readFileSync(at(path), "utf8"));
      await until(() => server.store.blobs.get(server.project, revision));
    }
    expect(await server.store.blobs.revisions(server.project)).toHaveProperty("size", 301);
  });

  test("is copied only within the limits, the smallest first", async () => {
    const { withinLimits } = await import("../../collab-server/folder/asset-copies.ts");
    const sizesLeft = (sizes: number[]) =>
      withinLimits(sizes.map((size) => ({ size: size * 2 ** 20 }))).left.map(
        ({ size }) => size / 2 ** 20,
      );
    expect(sizesLeft([101, 100, 1])).toEqual([101]);
    expect(sizesLeft([100, ...Array(40).fill(50)])).toEqual([100]);
  });
});

function daysPass(days: number) {
  onTestFinished(() => void vi.restoreAllMocks());
  const later = Date.now() - performance.now() + days * DAY;
  vi.spyOn(Date, "now").mockImplementation(() => Math.round(later + performance.now()));
}

test("a blob goes 30 days after anything last needed it", async () => {
  const first = await serveHere();
  const path = `/projects/${first.project}`;
  const upload = (text: string) => first.api("POST", `${path}/assets`, Buffer.from(text));
  const client = await first.connect();
  const { assets } = client.project;
  assets.set("a.png", await upload("in a version"));
  await client.saved();
  await first.api("POST", `${path}/versions`, { name: "Kept" });
  assets.set("a.png", await upload("in the document"));
  assets.set("b.png", await upload("replaced long ago"));
  assets.set("b.png", await upload("deleted lately"));
  await first.api("POST", `${path}/imports?file=Story.zip`, zipOf({ ...GAME, "c.png": "staged" }));
  for (const text of ["never given a path", "uploaded again lately"]) await upload(text);
  await client.saved();
  // An upload that is cut short leaves chunks.
  const { query } = first.store.database;
  const failing = {
    size: 9e6,
    async *read() {
      yield Buffer.alloc(8_900_000);
      throw new Error("The disk went away.");
    },
  };
  await expect(first.store.blobs.put(first.project, [["0".repeat(32), failing]])).rejects.toThrow();

  daysPass(20);
  assets.delete("b.png");
  await client.saved();
  for (const text of ["uploaded again lately", "uploaded lately"]) await upload(text);
  await first.api("POST", `${path}/versions`, {});
  await query("DELETE FROM versions WHERE kind = 'history' AND name IS NULL");

  daysPass(11);
  await serveHere({ data: first.data });
  const chunks = async () => {
    const rows = await query<{ data: Uint8Array }>(
      "SELECT data FROM chunks WHERE project = ?",
      first.project,
    );
    return rows.map(({ data }) => Buffer.from(data.subarray(0, 30)).toString()).sort();
  };
  const needed = ["a park", "in a version", "in the document", "staged"];
  const recent = ["deleted lately", "uploaded again lately", "uploaded lately"];
  await until(async () => (await chunks()).length <= needed.length + recent.length);
  expect(await chunks()).toEqual([...needed, ...recent].sort());

  daysPass(20);
  await serveHere({ data: first.data });
  await until(async () => (await chunks()).length <= needed.length);
  expect(await chunks()).toEqual(needed);
});

test.skipIf(!hasPostgres)(
  `on PostgreSQL too, and a project from database format 1 keeps its own (${NEEDS_POSTGRES})`,
  async () => {
    const { openStore } = await import("../../collab-server/storage/store.ts");
    const { restoreBackup } = await import("../../collab-server/storage/backup.ts");
    const { projectsToSweep, sweepBlobs } = await import(
      "../../collab-server/storage/unused-blobs.ts"
    );
    const cluster = await startPostgres();
    onTestFinished(() => cluster.remove());
    const store = await openStore({ data: "", database: await cluster.newDatabase() });
    onTestFinished(() => store.database.close());
    const [{ id }] = await restoreBackup(
      "tests/fixtures/formats/database-1.db",
      store.database,
      {},
    );
    await store.blobs.put(id, [
      [await revisionOf("unused"), contentOfBytes(Buffer.from("unused"))],
    ]);
    expect(await projectsToSweep(store)).toEqual([]);
    daysPass(31);
    expect([await projectsToSweep(store), await sweepBlobs(store, id)]).toEqual([[id], 1]);
    expect([...(await store.blobs.revisions(id))]).toEqual([await revisionOf("a park")]);
    expect(await projectsToSweep(store)).toEqual([]);
  },
);
