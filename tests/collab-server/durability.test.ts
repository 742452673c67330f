import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import * as prng from "lib0/prng";
import { expect, onTestFinished, test } from "vitest";
import { scratchGame, serve, until } from "../support/server.ts";
import { download, GAME, label, SCRIPT } from "./support.ts";
import { crowdedScript, Writer } from "./writers.ts";

const KILLS = Number(process.env.KILLS ?? 6);

test(`${KILLS} SIGKILLs under load lose no acknowledged edit, and leave no half-written file`, {
  timeout: KILLS * 60_000,
}, async () => {
  const random = prng.create(1);
  const script = crowdedScript(4);
  const game = scratchGame({ "script.rpy": script, "outside.rpy": "" });
  const at = (path: string) => join(game, "game", path);
  let server = await serve({ game });
  let [outside, acknowledged] = ["", 0];
  onTestFinished(async () => void (await server.kill()));
  for (let round = 0; round < KILLS; round++) {
    const writers = [0, 1, 2, 3].map(
      (index) => new Writer(server.socketUrl(), server.key, `w${index}`),
    );
    for (const writer of writers) {
      await writer.client.saved();
      writer.typed = writer.wordsIn(writer.client.text());
      writer.start(() => prng.int32(random, 1, 10));
    }
    await until(() => writers.some((writer) => writer.acknowledged > 0));
    // Another editor saves too, so that some kills fall in a merge.
    outside += label(`outside${round}`);
    writeFileSync(at(".saving"), outside);
    renameSync(at(".saving"), at("outside.rpy"));
    await sleep(prng.int32(random, 0, 400));
    await server.kill();
    // The writers leave for good. Otherwise they would bring back whatever the server had lost.
    for (const writer of writers) writer.leave();
    const onDisk = readFileSync(at("script.rpy"), "utf8");
    expect(onDisk.replace(/(?<="w\d:)[^"]*/g, "")).toBe(script);
    server = await server.startAgain();
    const stored = await download(server);
    for (const writer of writers) {
      expect(
        Math.min(writer.wordsIn(onDisk), writer.wordsIn(stored["script.rpy"])),
      ).toBeGreaterThanOrEqual(writer.acknowledged);
    }
    expect(stored).toEqual({
      "script.rpy": readFileSync(at("script.rpy"), "utf8"),
      "outside.rpy": outside,
    });
    expect(readdirSync(at("")).sort()).toEqual(["outside.rpy", "script.rpy"]);
    acknowledged = writers.reduce((sum, writer) => sum + writer.acknowledged, 0);
  }
  expect(acknowledged).toBeGreaterThan(0);
});

const hasPrlimit = spawnSync("prlimit", ["--version"]).status === 0;
if (!hasPrlimit && process.env.CI) throw new Error("CI needs prlimit");

test.skipIf(!hasPrlimit)(
  "while the disk takes no writes, the page is told, and nothing is lost (needs prlimit)",
  async () => {
    const game = scratchGame(GAME);
    let server = await serve({ game });
    onTestFinished(async () => void (await server.stop()));
    const limitFiles = (bytes: string) =>
      execFileSync("prlimit", [`--pid=${server.pid}`, `--fsize=${bytes}:`]);
    const read = () => readFileSync(join(game, "game/script.rpy"), "utf8");
    const client = await server.connect();
    client.type("One", " before");
    await client.saved();
    limitFiles("10");
    client.type("before", " during");
    await until(() => client.connection.trouble?.includes("cannot save"));
    expect([client.connection.saved, read()]).toEqual([false, SCRIPT.replace("One", "One before")]);
    expect((await download(server))["script.rpy"]).toContain("during");
    limitFiles("unlimited");
    await client.saved();
    await until(() => client.connection.trouble === null);
    server.closeClients();
    await server.kill();
    server = await server.startAgain();
    expect([read(), (await server.connect()).text()]).toEqual(
      Array(2).fill(SCRIPT.replace("One", "One before during")),
    );
  },
);

test("a clean stop stores what has arrived, and clients come back by themselves", async () => {
  const game = scratchGame(GAME);
  const first = await serve({ game });
  const [client, witness] = [await first.connect(), await first.connect()];
  client.type("One", "!");
  await until(() => witness.text()?.includes("One!"));
  expect(await first.kill("SIGINT")).toBe(0);
  expect(readFileSync(join(game, "game/script.rpy"), "utf8")).toContain("One!");
  await until(() => !client.connection.online);
  client.type("One!", " offline");
  const second = await first.startAgain();
  await until(() => witness.text()?.includes("One! offline"));
  first.closeClients();
  await second.stop();
});

test("a run of edits is sent and stored at once, though it is confirmed only at a pause", async () => {
  const game = scratchGame(GAME);
  const server = await serve({ game });
  onTestFinished(() => server.stop());
  const client = await server.connect({ pauseMs: 3_600_000 });
  client.type("One", "!");
  await client.saved();
  client.type("One!", "?");
  await until(() => readFileSync(join(game, "game/script.rpy"), "utf8").includes("One!?"));
  expect(client.connection.saved).toBe(false);
  client.connection.hurry();
  await client.saved();
});
