import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { type AddressInfo, connect, createServer } from "node:net";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { type Cluster, hasPostgres, NEEDS_POSTGRES, startPostgres } from "../support/postgres.ts";
import { forkline } from "../support/programs.ts";
import {
  type Caller,
  newFolder,
  type ServeOptions,
  scratchGame,
  serve,
  until,
} from "../support/server.ts";
import {
  assetUrl,
  download,
  GAME,
  label,
  openSocket,
  SCRIPT,
  serveHere,
  zipOf,
} from "./support.ts";
import { crowdedScript, Writer } from "./writers.ts";

/** A load balancer that hands each connection to the next server in turn. */
async function balance(servers: Caller[]) {
  let turn = 0;
  const balancer = createServer((client) => {
    const server = connect(
      Number(new URL(servers[turn++ % servers.length].origin).port),
      "127.0.0.1",
    );
    for (const [from, to] of [
      [client, server],
      [server, client],
    ])
      from.on("error", () => to.destroy()).pipe(to);
  });
  await once(balancer.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void balancer.close());
  return `ws://127.0.0.1:${(balancer.address() as AddressInfo).port}`;
}

describe.skipIf(!hasPostgres)(`several servers (${NEEDS_POSTGRES})`, () => {
  let cluster: Cluster;
  beforeAll(async () => {
    cluster = await startPostgres();
  });
  afterAll(() => cluster.remove());

  async function serveOn(database: string, options: ServeOptions = {}) {
    const server = await serve({ ...options, args: ["--database", database] });
    onTestFinished(async () => void (await server.stop()));
    return server;
  }

  test("writers lose nothing to a killed server and a crashed database, and a revoked link stops on both", async () => {
    const database = await cluster.newDatabase();
    const servers = await Promise.all([serveOn(database), serveOn(database)]);
    const [first, second] = servers;
    const { id: project } = await first.api(
      "POST",
      "/projects",
      zipOf({ "script.rpy": crowdedScript(5) }),
    );
    const link = await first.share("editor", { project });
    const balanced = `${await balance(servers)}/api/projects/${project}`;
    const writers = [0, 1, 2, 3].map((index) => new Writer(balanced, link.key, `w${index}`));
    // This one leaves with its server, and cannot bring its words back.
    const leaver = new Writer(first.socketUrl(project), link.key, "w4");
    for (const writer of [...writers, leaver]) {
      onTestFinished(() => writer.leave());
      await writer.client.saved();
      writer.start(() => 10);
    }
    const allGetOn = async (all: Writer[]) => {
      const typed = all.map((writer) => writer.typed);
      for (const [index, writer] of all.entries()) {
        await until(() => writer.typed > typed[index] + 10);
        await until(
          () =>
            writer.acknowledged > typed[index] &&
            all.every(({ client }) => writer.wordsIn(client.text()) > typed[index]),
        );
      }
    };
    await allGetOn([...writers, leaver]);

    await first.kill();
    leaver.leave();
    await allGetOn(writers);
    const revived = await serveOn(database);
    const witness = await revived.connect({ project, key: link.key });

    await cluster.crash();
    await until(() =>
      writers.every(({ client }) => client.connection.trouble && !client.connection.saved),
    );
    expect((await second.fetch("GET", "/health")).status).toBe(503);
    await cluster.start();
    await allGetOn(writers);
    for (const writer of writers) writer.stop();
    await Promise.all(writers.map(({ client }) => client.saved()));
    const { "script.rpy": stored } = await download(revived, project);
    expect(writers.map((writer) => writer.wordsIn(stored))).toEqual(
      writers.map(({ typed }) => typed),
    );
    expect(leaver.wordsIn(stored)).toBeGreaterThanOrEqual(leaver.acknowledged);
    const clients = [witness, ...writers.map(({ client }) => client)];
    await until(() => clients.every((client) => client.text() === stored));

    await revived.api("DELETE", `/projects/${project}/links/${link.id}`);
    await until(() => clients.every(({ connection }) => connection.ended));
    for (const server of [second, revived])
      expect(await openSocket(`${server.socketUrl(project)}/sync/story`, link.key)).toBe(401);
  });

  test("they share presence, assets, history and a linked folder", async () => {
    const [database, game] = [await cluster.newDatabase(), scratchGame(GAME)];
    const [first, second] = await Promise.all([
      serveOn(database, { game }),
      serveOn(database, { game }),
    ]);
    const { project } = first;
    expect(second.project).toBe(project);
    const [near, far] = [await first.connect(), await second.connect()];
    const [mine, theirs] = [near, far].map(({ connection }) => connection.provider.awareness);
    // Longer than one notification can be.
    const presence = { user: { name: "Near" }, selection: "x".repeat(20_000) };
    mine.setLocalState(presence);
    await until(() => theirs.getStates().get(mine.clientID)?.selection === presence.selection);

    const file = join(game, "game/script.rpy");
    writeFileSync(file, SCRIPT + label("added"));
    near.type("One", "!");
    far.type("Five", "?");
    near.project.assets.set(
      "rain.ogg",
      await first.api("POST", `/projects/${project}/assets`, Buffer.from("rain")),
    );
    await Promise.all([near.saved(), far.saved()]);
    const all = SCRIPT.replace("One", "One!").replace("Five", "Five?") + label("added");
    await until(
      () => near.text() === all && far.text() === all && far.project.assets.has("rain.ogg"),
    );
    expect([
      readFileSync(file, "utf8"),
      await (await second.fetch("GET", assetUrl(project, far, "rain.ogg"))).text(),
    ]).toEqual([all, "rain"]);
    await second.api("POST", `/projects/${project}/versions`, { name: "Shared" });
    const versions = await first.api("GET", `/projects/${project}/versions`);
    expect([versions[0].name, versions.flatMap(({ authors }: never) => authors)]).toEqual([
      "Shared",
      expect.arrayContaining(["Near"]),
    ]);
    near.close();
    await until(() => !theirs.getStates().has(mine.clientID));
  });

  test("a project moves from SQLite to PostgreSQL and back, with its history, assets and links", async () => {
    const origin = await serveHere();
    const { project } = origin;
    const client = await origin.connect();
    client.type("One", "!");
    await client.saved();
    await origin.api("POST", `/projects/${project}/versions`, { name: "Draft" });
    const { key } = await origin.share("viewer");
    const [database, data, file] = [
      await cluster.newDatabase(),
      newFolder(),
      join(newFolder(), "moved.db"),
    ];
    for (const call of [
      ["backup", "--data", origin.data],
      ["restore", "--database", database],
      ["backup", "--database", database],
      ["restore", "--data", data],
    ])
      expect(await forkline(...call, file)).toMatchObject({
        status: 0,
        stderr: expect.stringContaining("1 project"),
      });
    const moved = await serveHere({ data });
    expect(await download(moved, project)).toEqual({ ...GAME, "script.rpy": client.text() });
    for (const path of [
      "versions",
      `versions/${(await origin.api("GET", `/projects/${project}/versions`))[0].id}/changes`,
    ])
      expect(await moved.api("GET", `/projects/${project}/${path}`)).toEqual(
        await origin.api("GET", `/projects/${project}/${path}`),
      );
    expect((await moved.connect({ project, key, writable: false })).text()).toBe(client.text());
  });
});
