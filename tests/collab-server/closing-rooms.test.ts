import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { BackgroundTask } from "../../collab-server/background-task.ts";
import { scratchGame, serve, until } from "../support/server.ts";
import { download, GAME, label, linked, SCRIPT, serveHere } from "./support.ts";

describe("nothing waits for good on a background task that is stopped", () => {
  test("whether it asked before or after, patiently or not", async () => {
    const task = new BackgroundTask(async () => {}, 1);
    task.request();
    const waits = [task.done(), task.done({ throughFailures: true })];
    void task.stop();
    task.request();
    waits.push(task.done(), task.done({ throughFailures: true }));
    expect((await Promise.allSettled(waits)).map(({ status }) => status)).toEqual(
      Array(4).fill("rejected"),
    );
  });

  test("a run that is under way ends first, and counts for those whom it served", async () => {
    const finishers: (() => void)[] = [];
    const task = new BackgroundTask(
      () => new Promise<void>((resolve) => finishers.push(resolve)),
      1,
    );
    task.request();
    const served = task.done();
    await until(() => finishers.length > 0);
    task.request();
    const outcomes = Promise.allSettled([served, task.done(), task.stop()]);
    finishers[0]();
    expect((await outcomes).map(({ status }) => status)).toEqual([
      "fulfilled",
      "rejected",
      "fulfilled",
    ]);
  });
});

test.each(["linked", "stored"])(
  "a %s project that is deleted during edits can be recovered",
  async (kind) => {
    const folder = kind === "linked" ? scratchGame(GAME) : undefined;
    const server = await serveHere({ folder });
    const path = `/projects/${server.project}`;
    for (let round = 0; round < 10; round++) {
      const client = await server.connect();
      client.type("One", "!");
      await client.saved();
      client.type("Five", "?");
      // The disk and other requests give the room work while it closes.
      if (folder) writeFileSync(join(folder, "game/other.rpy"), label(`other${round}`));
      const others = [0, 1, 2].map(() => server.fetch("POST", `/api${path}/versions`, {}));
      await server.api("DELETE", path);
      await server.api("POST", `${path}/recover`);
      for (const { status } of await Promise.all(others)) expect([201, 404, 503]).toContain(status);
      client.close();
    }
    expect((await download(server))["script.rpy"]).toContain(`One${"!".repeat(10)}`);
  },
);

test("work that waits for a project's lock while it is deleted does not keep that lock for good", async () => {
  const server = await serveHere();
  const path = `/projects/${server.project}`;
  await server.connect();
  const { database } = server.store;
  const waiting = await database.withLock(server.project, async () => {
    const asked = vi.spyOn(database, "withLock");
    const response = server.fetch("POST", `/api${path}/versions`, { name: "Just before" });
    await until(() => asked.mock.calls.length > 0);
    await server.api("DELETE", path);
    await server.api("POST", `${path}/recover`);
    return { response };
  });
  expect((await waiting.response).status).toBe(201);
  const client = await server.connect();
  client.type("One", "!");
  await client.saved();
  expect((await download(server))["script.rpy"]).toContain("One!");
});

test("a project whose folder cannot be written can be deleted and recovered, and the server stops", async () => {
  const { server, client } = await linked();
  client.project.assets.set(
    "script.rpy/inside.png",
    client.project.assets.get("images/park.png") as never,
  );
  await until(() => client.connection.trouble);
  await server.api("DELETE", `/projects/${server.project}`);
  await server.api("POST", `/projects/${server.project}/recover`);
  expect((await download(server))["script.rpy"]).toBe(SCRIPT);
  await server.stop();
});

test("the game that is being served is kept open again once it is recovered", async () => {
  const game = scratchGame(GAME);
  const server = await serve({ game });
  onTestFinished(async () => void (await server.stop()));
  const client = await server.connect();
  client.type("One", "!");
  await client.saved();
  await server.api("DELETE", `/projects/${server.project}`);
  await server.api("POST", `/projects/${server.project}/recover`);
  const metrics = async () => (await server.fetch("GET", "/api/metrics")).text();
  await until(async () => /^forkline_open_projects 1$/m.test(await metrics()));
  expect(readFileSync(join(game, "game/script.rpy"), "utf8")).toContain("One!");
});
