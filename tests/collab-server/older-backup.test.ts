import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import WebSocket from "ws";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";
import { exportScripts } from "../../codegen/index.ts";
import { loadServer } from "../../collab-server/index.ts";
import { ProjectDocument } from "../../graph-model/index.ts";
import { hasPostgres, NEEDS_POSTGRES, startPostgres } from "../support/postgres.ts";
import { forkline } from "../support/programs.ts";
import { newFolder, scratchGame, serve, until } from "../support/server.ts";
import { assetUrl, download, GAME, label, linked, SCRIPT, serveHere, zipOf } from "./support.ts";

type Way = "restore --replace" | "copying the file back";
const WAYS: Way[] = ["restore --replace", "copying the file back"];

/**
 * A server and its backup. Pages stay open while it goes back to that, and find the next one on the
 * same port.
 */
async function backedUp(kind: string) {
  const folder = kind === "linked" ? scratchGame(GAME) : undefined;
  const server = await serveHere({ folder });
  const { backUp, restoreBackup, openStore } = await loadServer();
  const backup = join(newFolder(), "backup.db");
  await server.connect();
  await backUp(server.store.database, backup, {});
  const goBack = async (way: Way) => {
    await server.stop();
    if (way === "copying the file back") {
      for (const end of ["", "-wal", "-shm"])
        rmSync(join(server.data, `forkline.db${end}`), { force: true });
      copyFileSync(backup, join(server.data, "forkline.db"));
    } else {
      const store = await openStore({ data: server.data });
      await restoreBackup(backup, store.database, { replace: true });
      await store.database.close();
    }
    const next = await serveHere({ folder, data: server.data });
    return Object.assign(next, { project: server.project });
  };
  return { server, goBack, script: folder && join(folder, "game/script.rpy") };
}

describe.each(WAYS)("after %s", (way) => {
  test.each(["linked", "stored"])(
    "pages bring a %s project's later edits back once",
    async (kind) => {
      const { server, goBack, script } = await backedUp(kind);
      const writer = await server.connect();
      const early = await server.connect();
      writer.type("One", " saved");
      await until(() => early.text() === writer.text());
      early.close();
      early.type("Five", " from afar");
      const { order } = writer.section("ending");
      writer.project.addSection("added", { file: "script.rpy", order: `${order}V` }, [
        { insert: label("added", "Six.") },
      ]);
      writer.type("Three", " later");
      await writer.saved();
      const next = await goBack(way);
      writer.type("saved", " and offline");
      writer.type("Six", " too");
      const newcomer = await next.connect({ project: next.project });
      newcomer.type("Two", " anew");
      await newcomer.saved();
      const pages = [newcomer];
      for (const { project } of [early, writer])
        pages.push(await next.connect({ project: next.project, doc: project.doc }));
      const all =
        label("start", "One saved and offline.", "Two anew.") +
        label("middle", "Three later.", "Four.") +
        label("ending", "Five from afar.") +
        label("added", "Six too.");
      expect((await download(next, next.project))["script.rpy"]).toBe(all);
      await until(() => pages.every((page) => page.text() === all));
      expect(newcomer.section("Six").id).toBe("added");
      if (script) expect(readFileSync(script, "utf8")).toBe(all);
    },
  );

  test("a stock y-websocket client does too", async () => {
    const { server, goBack, script = "" } = await backedUp("linked");
    const page = new ProjectDocument(new Y.Doc());
    const connect = async ({ key }: { key: string }, url: string) => {
      const options = { params: { key }, disableBc: true, WebSocketPolyfill: WebSocket as never };
      const provider = new WebsocketProvider(`${url}/sync`, "story", page.doc, options);
      onTestFinished(() => provider.awareness.destroy());
      onTestFinished(() => provider.destroy());
      await until(() => provider.synced);
      return provider;
    };
    const type = (after: string, words: string) => {
      const [{ text }] = page.scripts().get("script.rpy") ?? [];
      text.insert(text.toString().indexOf(after) + after.length, words);
    };
    const first = await connect(server, server.socketUrl());
    type("One", " saved");
    await until(() => readFileSync(script, "utf8").includes("saved"));
    first.destroy();
    const next = await goBack(way);
    await connect(next, next.socketUrl(next.project));
    type("Two", " after");
    const all = SCRIPT.replace("One", "One saved").replace("Two", "Two after");
    await until(() => readFileSync(script, "utf8").includes("after"));
    expect([
      readFileSync(script, "utf8"),
      Buffer.from(exportScripts(page).get("script.rpy") ?? []).toString(),
    ]).toEqual([all, all]);
  });

  test("an upload that is merged again is not doubled by a page that saw the first", async () => {
    const { server, goBack } = await backedUp("stored");
    const newer = SCRIPT.replace("One", "One uploaded") + label("added", "Six.");
    const merge = async (caller: typeof server) => {
      const path = `/projects/${server.project}/imports`;
      const { id } = await caller.api(
        "POST",
        `${path}?file=Story.zip`,
        zipOf({ ...GAME, "script.rpy": newer }),
      );
      await caller.api("POST", `${path}/${id}`, {});
    };
    const page = await server.connect();
    await merge(server);
    await until(() => page.text() === newer);
    const next = await goBack(way);
    await merge(next);
    expect((await next.connect({ project: next.project, doc: page.project.doc })).text()).toBe(
      newer,
    );
  });
});

describe("restore --replace", () => {
  test("lets a page correct and delete what it had saved in a linked folder", async () => {
    const { server, goBack, script = "" } = await backedUp("linked");
    const page = await server.connect();
    page.type("One", " in Aprl or so");
    await page.saved();
    const next = await goBack("restore --replace");
    page.type("Apr", "i");
    const { text } = page.section("One");
    text.delete(text.toString().indexOf(" or so"), 6);
    await next.connect({ project: next.project, doc: page.project.doc });
    expect(readFileSync(script, "utf8")).toBe(SCRIPT.replace("One", "One in April"));
  });

  test("keeps what it writes over in History, and the assets that a page will name", async () => {
    const { server, goBack } = await backedUp("stored");
    const path = `/projects/${server.project}`;
    const page = await server.connect();
    page.type("One", " later");
    page.project.assets.set(
      "rain.ogg",
      await server.api("POST", `${path}/assets`, Buffer.from("rain")),
    );
    await page.saved();
    const next = await goBack("restore --replace");
    expect(await download(next, server.project)).toEqual(GAME);
    const [backup, before] = await next.api("GET", `${path}/versions`);
    expect([backup.name, before.name]).toEqual(["The backup", "Before the backup was restored"]);
    expect(JSON.stringify(await next.api("GET", `${path}/versions/${before.id}`))).toContain(
      "One later",
    );
    expect(await (await next.fetch("GET", assetUrl(server.project, page, "rain.ogg"))).text()).toBe(
      "rain",
    );
  });

  test("mends a project whose log is damaged", async () => {
    const { server, goBack } = await backedUp("stored");
    await server.store.database.query("UPDATE updates SET data = ?", Buffer.from("damaged"));
    expect(await download(await goBack("restore --replace"), server.project)).toEqual(GAME);
  });

  for (const kind of ["SQLite", "PostgreSQL"]) {
    const isPostgres = kind === "PostgreSQL";
    const name = `under a running server loses nothing that is Saved, on ${kind}${isPostgres ? ` (${NEEDS_POSTGRES})` : ""}`;
    test.skipIf(isPostgres && !hasPostgres)(name, async () => {
      const cluster = isPostgres ? await startPostgres() : undefined;
      onTestFinished(() => cluster?.remove());
      const args = cluster ? ["--database", await cluster.newDatabase()] : [];
      const game = join(newFolder(), "Story.zip");
      writeFileSync(game, zipOf(GAME));
      const server = await serve({ game, args });
      onTestFinished(async () => void (await server.stop()));
      const call = [join(newFolder(), "backup.db"), "--data", server.data, ...args];
      await forkline("backup", ...call);
      const page = await server.connect();
      page.type("One", " before");
      await page.saved();
      expect((await forkline("restore", ...call, "--replace")).status).toBe(0);
      page.type("before", " after");
      await page.saved();
      server.closeClients();
      await server.kill();
      const next = await server.startAgain();
      onTestFinished(async () => void (await next.stop()));
      expect((await download(next))["script.rpy"]).toBe(SCRIPT.replace("One", "One before after"));
    });
  }
});

test("a page that only missed a change on disk is not asked for its whole document", async () => {
  const { server, client, at } = await linked();
  client.close();
  writeFileSync(at("script.rpy"), SCRIPT.replace("Five", "5"));
  await until(async () => (await download(server))["script.rpy"].includes("5"));
  const socket = new WebSocket(`${server.socketUrl()}/sync/story?key=${server.key}`);
  onTestFinished(() => socket.terminate());
  const steps: number[] = [];
  socket.on("message", ([type, step]: Buffer) => type === 0 && steps.push(step));
  // It does not even answer the server's step 1.
  const state = Y.encodeStateVector(client.project.doc);
  socket.on("open", () => socket.send(Uint8Array.of(0, 0, state.length, ...state)));
  await until(() => steps.includes(1));
  expect(steps).toEqual([0, 1]);
});
