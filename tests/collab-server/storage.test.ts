import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import {
  bytesOf,
  type Content,
  contentOfBytes,
  describeContent,
} from "../../collab-server/storage/blob-table.ts";
import type { Signal } from "../../collab-server/storage/database.ts";
import { openStore, type Store } from "../../collab-server/storage/store.ts";
import { ProjectDocument } from "../../graph-model/index.ts";
import { takeSnapshot } from "../../merge/index.ts";
import { type Cluster, hasPostgres, NEEDS_POSTGRES, startPostgres } from "../support/postgres.ts";
import { newFolder, until } from "../support/server.ts";

const story = (...bytes: number[]) => new Map([["story" as const, Uint8Array.from(bytes)]]);
const logOf = async ({ log }: Store, id: string, after = 0) =>
  (await log.after(id, after)).map(({ sequence, data }) => [sequence, ...data]);

for (const kind of ["SQLite", "PostgreSQL"]) {
  const isPostgres = kind === "PostgreSQL";
  describe.skipIf(isPostgres && !hasPostgres)(
    isPostgres ? `${kind} (${NEEDS_POSTGRES})` : kind,
    () => {
      let cluster: Cluster | undefined;
      beforeAll(async () => {
        cluster = isPostgres ? await startPostgres() : undefined;
      });
      afterAll(() => cluster?.remove());

      /** Two servers' connections to one new database, opened at the same moment. */
      async function twoStores() {
        const location = { data: newFolder(), database: await cluster?.newDatabase() };
        const [store, other] = await Promise.all([openStore(location), openStore(location)]);
        onTestFinished(
          async () => void (await Promise.all([store.database.close(), other.database.close()])),
        );
        return { location, store, other, id: await store.projects.add("Test") };
      }

      test("a project is listed only once it has a document, and takes all its rows with it", async () => {
        const { store, id } = await twoStores();
        expect(await store.projects.list()).toEqual([]);
        await store.log.append(id, {
          updates: story(1),
          edits: ["e"],
          bases: new Map([["a.rpy", { data: new Uint8Array() }]]),
        });
        expect(await store.projects.list()).toMatchObject([
          { id, name: "Test", deleted: null, created: expect.any(Number) },
        ]);
        expect((await store.log.bases(id)).get("a.rpy")).toMatchObject({
          data: { length: 0 },
          pending: undefined,
        });
        const { key } = await store.links.add({
          role: "viewer",
          label: "",
          project: id,
          expires: null,
        });
        await store.projects.remove(id);
        expect([
          await logOf(store, id),
          await store.log.edits(id),
          await store.links.openedBy([key]),
        ]).toEqual([[], [], []]);
        await expect(store.log.append(id, { updates: story(2) })).rejects.toThrow("deleted");
      });

      test("appends from two servers get consecutive places", async () => {
        const { store, other, id } = await twoStores();
        const places = await Promise.all(
          Array.from({ length: 20 }, (_, n) =>
            (n % 2 ? store : other).log.append(id, { updates: story(n) }),
          ),
        );
        expect(await logOf(other, id)).toEqual(
          Array.from({ length: 20 }, (_, at) => [at + 1, places.indexOf(at + 1)]),
        );
      });

      test("compacting keeps what another server appended meanwhile", async () => {
        const { store, other, id } = await twoStores();
        for (const byte of [1, 2]) await store.log.append(id, { updates: story(byte) });
        await other.log.append(id, { updates: story(3) });
        await store.log.append(id, { updates: story(1, 2), replaces: 2 });
        expect(await logOf(other, id, 1)).toEqual([
          [3, 3],
          [4, 1, 2],
        ]);
      });

      test("a batch that fails leaves nothing", async () => {
        const { store, id } = await twoStores();
        await expect(
          store.log.append(id, { updates: story(1), bases: new Map([[null as never, {}]]) }),
        ).rejects.toThrow();
        await store.log.append(id, { updates: story(2), bases: new Map([["a.rpy", {}]]) });
        expect(await logOf(store, id)).toEqual([[1, 2]]);
      });

      test("a blob is found only when it is whole, and only in its own project", async () => {
        const { store, other, id } = await twoStores();
        const bytes = randomBytes(9_500_000);
        const { revision } = await describeContent(contentOfBytes(bytes));
        const failing: Content = {
          size: bytes.length,
          async *read() {
            yield bytes.subarray(0, 9_400_000);
            throw new Error("The disk went away.");
          },
        };
        await expect(store.blobs.put(id, [[revision, failing]])).rejects.toThrow();
        expect(await other.blobs.get(id, revision)).toBeNull();
        await store.blobs.put(id, [
          [revision, contentOfBytes(bytes)],
          ["0".repeat(32), contentOfBytes(new Uint8Array())],
        ]);
        expect(bytes.equals(await bytesOf((await other.blobs.get(id, revision)) as Content))).toBe(
          true,
        );
        expect(await other.blobs.get(id, "0".repeat(32))).toMatchObject({ size: 0 });
        expect(await other.blobs.get(await store.projects.add("Other"), revision)).toBeNull();
      });

      test("a version takes over the edits that it names, and keeps any text", async () => {
        const { store, other, id } = await twoStores();
        await store.log.append(id, { updates: story(1), edits: ["a", "b", "a"] });
        const project = ProjectDocument.create("Test");
        project.notes.set("n", { x: 0, y: 0, text: "\0 😀 '?" });
        const version = await store.versions.add(id, "history", {
          snapshot: takeSnapshot(project),
          name: "Été?",
          settles: ["a"],
        });
        expect([await other.versions.list(id, "history"), await other.log.edits(id)]).toEqual([
          [version],
          ["b"],
        ]);
        expect(await other.versions.snapshot(id, "history", version.id)).toEqual(
          takeSnapshot(project),
        );
      });

      test("a lock has one holder at a time, and is let go after a failure", async () => {
        const { store, other } = await twoStores();
        const events: string[] = [];
        const hold = async () => {
          events.push("in");
          await sleep(20);
          events.push("out");
          throw new Error("The work failed.");
        };
        await Promise.allSettled(
          [store, other, store, other].map(({ database }) => database.withLock("name", hold)),
        );
        expect(events.join(" ")).toBe("in out in out in out in out");
      });

      test("one server hears that another has appended", async () => {
        const { store, other, id } = await twoStores();
        const heard: Signal[] = [];
        await other.database.listen((signal) => heard.push(signal));
        heard.length = 0;
        await store.log.append(id, { updates: story(1) });
        await until(() => heard.length > 0);
        expect(heard).toEqual([
          isPostgres ? { kind: "appended", project: id } : { kind: "review" },
        ]);
      });

      test("a database of a newer format is refused", async () => {
        const { store, location } = await twoStores();
        await store.database.query("UPDATE format SET version = 99");
        await expect(openStore(location)).rejects.toThrow(
          "A newer Forkline wrote this database (format 99)",
        );
      });
    },
  );
}
