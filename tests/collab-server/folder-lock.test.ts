import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { hasPostgres, NEEDS_POSTGRES, startPostgres } from "../support/postgres.ts";
import { ROOT } from "../support/programs.ts";
import {
  Client,
  newFolder,
  type ServeOptions,
  scratchGame,
  serve,
  until,
} from "../support/server.ts";
import { GAME, label, SCRIPT, serveHere } from "./support.ts";

async function served(options: ServeOptions) {
  const server = await serve(options);
  onTestFinished(async () => void (await server.stop()));
  return server;
}

/** What a server that does not start says. */
const refusalOf = (options: ServeOptions) =>
  served(options).then(
    () => "It started.",
    (error: Error) => error.message,
  );

describe("a second server on a folder does not start, and names the first", () => {
  test("whatever its database, port and way to the folder", async () => {
    const game = scratchGame({ ...GAME, "chapter/two.rpy": label("two") });
    const alias = join(newFolder(), "alias");
    symlinkSync(game, alias);
    const first = await served({ game });
    const seconds = [
      { game },
      { game, data: first.data },
      { game, port: Number(new URL(first.origin).port) },
      { game: join(game, "game") },
      { game: alias },
      { game: join(game, "game/chapter") },
    ];
    for (const second of seconds) {
      const refusal = await refusalOf(second);
      expect(refusal).toContain(`status 2`);
      expect(refusal).toContain(
        `is being edited by another Forkline server (process ${first.pid}), at ${first.origin}.`,
      );
      expect(refusal).not.toMatch(/key|\n./);
    }
  });

  test("even if both start in the same instant", async () => {
    const game = scratchGame(GAME);
    const outcomes = await Promise.allSettled([
      served({ game }),
      served({ game }),
      served({ game }),
    ]);
    const started = outcomes.flatMap((outcome) =>
      outcome.status === "fulfilled" ? [outcome.value] : [],
    );
    expect(started).toHaveLength(1);
    for (const outcome of outcomes)
      if (outcome.status === "rejected")
        expect(outcome.reason.message).toContain(`at ${started[0].origin}.`);
  });

  test("nor does it link the folder later, until the first has deleted its project", async () => {
    const folder = scratchGame(GAME);
    const [first, second] = await Promise.all([serveHere(), serveHere()]);
    const { id } = await first.api("POST", "/folders", { folder });
    const link = () => second.fetch("POST", "/api/folders", { folder });
    const refused = await link();
    expect([refused.status, (await refused.json()).error]).toEqual([
      409,
      expect.stringContaining(first.origin),
    ]);
    expect(await second.api("GET", "/projects")).toHaveLength(1);
    await first.api("DELETE", `/projects/${id}`);
    expect((await link()).status).toBe(201);
  });
});

test("a project that was linked earlier leaves the folder alone while another server has it", async () => {
  const game = scratchGame(GAME);
  const read = () => readFileSync(join(game, "game/script.rpy"), "utf8");
  const earlier = await serveHere({ folder: game });
  const first = await served({ game });
  const theirs = await first.connect();
  const ours = new Client(earlier.socketUrl(), earlier.key);
  onTestFinished(() => ours.close());
  await until(() => ours.connection.online);
  ours.type("One", " waiting");
  theirs.type("Five", " saved");
  await theirs.saved();
  await until(() => ours.connection.trouble?.includes(first.origin));
  expect(read()).toBe(SCRIPT.replace("Five", "Five saved"));
  await first.stop();
  await ours.saved();
  expect(read()).toBe(SCRIPT.replace("One", "One waiting").replace("Five", "Five saved"));
});

test("the lock leaves nothing in the folder, and ends with a server that is killed", async () => {
  const game = scratchGame(GAME);
  const git = (...args: string[]) => execFileSync("git", args, { cwd: game, encoding: "utf8" });
  git("init", "--quiet");
  git("add", ".");
  const listing = () => [
    git("status", "--porcelain", "--ignored"),
    readdirSync(join(game, "game")),
  ];
  const before = listing();
  const first = await serve({ game });
  expect(listing()).toEqual(before);
  await first.kill();
  expect((await (await served({ game })).connect()).text()).toBe(SCRIPT);
});

test("where the lock is a file, as on macOS, one that a crash left goes to one of those who find it", async () => {
  const { LockSocket } = await import("../../collab-server/folder/lock-socket.ts");
  const root = newFolder();
  const hold = `import { LockSocket } from "./collab-server/folder/lock-socket.ts";
    (await new LockSocket(process.argv[1], "darwin").listen(() => {})).ref();
    console.log("held");`;
  const holder = spawn(
    process.execPath,
    ["--import=tsx", "--input-type=module", "-e", hold, root],
    { cwd: ROOT },
  );
  onTestFinished(() => void holder.kill("SIGKILL"));
  await once(holder.stdout, "data");
  const take = () => new LockSocket(root, "darwin").listen((socket) => socket.destroy());
  expect(await take()).toBeNull();
  holder.kill("SIGKILL");
  await once(holder, "exit");
  const taken = (await Promise.all([take(), take(), take()])).filter((server) => server !== null);
  for (const server of taken) server.close();
  expect(taken).toHaveLength(1);
});

test.skipIf(!hasPostgres)(
  `the servers of one PostgreSQL database share the lock (${NEEDS_POSTGRES})`,
  async () => {
    const cluster = await startPostgres();
    onTestFinished(() => cluster.remove());
    const other = await cluster.newDatabase();
    // As in the manual, their user is no superuser.
    const admin = new pg.Client(other);
    await admin.connect();
    await admin.query("CREATE USER plain");
    await admin.query("CREATE DATABASE stories OWNER plain");
    await admin.end();
    const database = other.replace("forkline@", "plain@").replace(/\w+$/, "stories");
    const game = scratchGame(GAME);
    const first = await served({ game, args: ["--database", database] });
    const second = await served({
      game,
      args: ["--database", `${database}?application_name=second`],
    });
    expect(await refusalOf({ game, args: ["--database", other] })).toContain(first.origin);
    await first.kill();
    expect(await refusalOf({ game })).toContain(second.origin);
  },
);
