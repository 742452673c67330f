import { execFileSync } from "node:child_process";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import * as Y from "yjs";
import { temporaryOf } from "../../collab-server/folder/disk.ts";
import { loadServer } from "../../collab-server/index.ts";
import { PLAIN_FORMAT } from "../../graph-model/index.ts";
import { LIMITS, LiveStory } from "../../importer/index.ts";
import { CONFLICT_MARK, recordEdits } from "../../merge/index.ts";
import { type Client, newFolder, scratchGame, until } from "../support/server.ts";
import { assetUrl, download, GAME, label, linked, SCRIPT, serveHere } from "./support.ts";

const identity = (path: string) => [statSync(path).ino, statSync(path).mtimeMs];

function addScript({ project }: Client, file: string, text: string) {
  project.doc.transact(() => {
    project.files.set(file, PLAIN_FORMAT);
    project.addSection(`id-of-${file}`, { file, order: "a0" }, [{ insert: text }]);
  });
}

describe("from the editor to the folder", () => {
  test("an edit is in its file once it is saved, and nothing else is touched", async () => {
    const script = `\ufeff${SCRIPT.replaceAll("\n", "\r\n")}`;
    const { folder, client, at, read } = await linked({
      ...GAME,
      "script.rpy": script,
      "other.rpy": label("other"),
    });
    chmodSync(at("script.rpy"), 0o640);
    const others = () => ["other.rpy", "images/park.png"].map((path) => identity(at(path)));
    const before = others();
    client.type("One", " é");
    await client.saved();
    expect(read()).toBe(script.replace("One", "One é"));
    expect(statSync(at("script.rpy")).mode & 0o777).toBe(0o640);
    expect(others()).toEqual(before);
    expect(readdirSync(folder, { recursive: true }).sort()).toEqual([
      "game",
      "game/images",
      "game/images/park.png",
      "game/other.rpy",
      "game/script.rpy",
    ]);
  });

  test("our own write does not come back as a change", async () => {
    const { server, client, at } = await linked();
    client.type("One", "!");
    await client.saved();
    const written = identity(at("script.rpy"));
    // The watcher reports in order, so once this has arrived, so has our write.
    writeFileSync(at("later.rpy"), label("later"));
    await until(() => client.text("later.rpy"));
    expect(client.text()).toBe(SCRIPT.replace("One", "One!"));
    expect(identity(at("script.rpy"))).toEqual(written);
    const { sections } = await server.api(
      "GET",
      `/projects/${server.project}/versions/current/changes`,
    );
    expect(sections).toMatchObject([{ title: "later", authors: ["Changed on disk"] }]);
  });

  test("words typed offline into a label that was deleted are in the file by the time they are saved", async () => {
    const { server, client, at, read } = await linked();
    client.close();
    recordEdits(new LiveStory(client.project));
    client.type("Three", " typed offline");
    writeFileSync(at("script.rpy"), label("start", "One.", "Two.") + label("ending", "Five."));
    const witness = await server.connect();
    await until(() => !witness.text()?.includes("Three"));
    await server.connect({ doc: client.project.doc });
    expect(read().split("typed offline")).toHaveLength(2);
    await until(() => witness.text() === read());
  });

  test("a renamed script takes its compiled copy with it", async () => {
    const { client, at, read } = await linked({
      "old/a.rpy": label("a"),
      "old/a.rpyc": "",
      "b.rpy": "",
      "b.rpyc": "",
    });
    client.project.doc.transact(() => {
      client.project.files.delete("old/a.rpy");
      client.project.files.set("new/a.rpy", PLAIN_FORMAT);
      client.project.moveSection(client.section("label a").id, { file: "new/a.rpy", order: "a0" });
    });
    await client.saved();
    expect(readdirSync(at("")).sort()).toEqual(["b.rpy", "b.rpyc", "new"]);
    expect(read("new/a.rpy")).toBe(label("a"));
  });

  test("assets are uploaded, renamed and deleted, and undo brings back a deleted one", async () => {
    const { server, client, at, read } = await linked();
    const { assets } = client.project;
    assets.set(
      "audio/rain.ogg",
      await server.api("POST", `/projects/${server.project}/assets`, Buffer.from("rain")),
    );
    client.project.doc.transact(() => {
      assets.set("images/garden.png", assets.get("images/park.png") as never);
      assets.delete("images/park.png");
    });
    await client.saved();
    expect([
      read("audio/rain.ogg"),
      read("images/garden.png"),
      existsSync(at("images/park.png")),
    ]).toEqual(["rain", "a park", false]);
    const undo = new Y.UndoManager(assets);
    assets.delete("images/garden.png");
    await client.saved();
    expect(existsSync(at("images/garden.png"))).toBe(false);
    undo.undo();
    await client.saved();
    expect(read("images/garden.png")).toBe("a park");
  });
});

describe("from the folder to the editor", () => {
  test("a change on disk merges with typing that the server has not yet written", async () => {
    const { client, at, read } = await linked();
    writeFileSync(at("script.rpy"), SCRIPT.replace("Five.", "Five, from disk."));
    client.type("One", ", typed");
    await client.saved();
    const both = SCRIPT.replace("Five.", "Five, from disk.").replace("One", "One, typed");
    expect([read(), client.text()]).toEqual([both, both]);
  });

  test("a true conflict keeps both sides", async () => {
    const { client, at, read } = await linked();
    writeFileSync(at("script.rpy"), SCRIPT.replace("One", "One from disk"));
    client.type("One", " typed");
    await client.saved();
    expect(read()).toBe(
      SCRIPT.replace(
        '"One."',
        `${CONFLICT_MARK}\n    #| "One typed."\n    # The disk has the line below instead.\n    "One from disk."`,
      ),
    );
  });

  test("through git checkout and back, nodes keep their identity, and stale compiled files go", async () => {
    const folder = scratchGame({ ...GAME, "extra.rpy": label("extra", "Six.") });
    const git = (...args: string[]) =>
      execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.org", ...args], {
        cwd: folder,
        stdio: "pipe",
      }).toString();
    const at = (path: string) => join(folder, "game", path);
    const commit = () => [git("add", "-A"), git("commit", "-m", "Commit")];
    git("init", "-b", "main");
    commit();
    git("checkout", "-b", "other");
    for (const path of ["script.rpy", "extra.rpy"]) rmSync(at(path));
    writeFileSync(at("story.rpy"), label("start", "One.", "Two.") + label("ending", "Five."));
    writeFileSync(at("moved.rpy"), label("renamed", "Three.", "Four."));
    writeFileSync(at("images/park.png"), "a park at night");
    commit();
    git("checkout", "main");
    writeFileSync(at("script.rpyc"), "");
    const server = await serveHere({ folder });
    const client = await server.connect();
    const ids = (...words: string[]) => words.map((word) => client.section(word).id);
    const [before, extra] = [ids("One", "Three", "Five"), ids("Six")];
    const park = async () =>
      (await server.fetch("GET", assetUrl(server.project, client, "images/park.png"))).text();

    git("checkout", "other");
    await until(() => client.text("story.rpy"));
    expect([...client.project.scripts().keys()]).toEqual(["moved.rpy", "story.rpy"]);
    expect([ids("One", "Three", "Five"), await park(), git("status", "--porcelain")]).toEqual([
      before,
      "a park at night",
      "",
    ]);

    git("checkout", "main");
    await until(() => client.text() === SCRIPT);
    expect([
      ids("One", "Three", "Five"),
      ids("Six"),
      await park(),
      git("status", "--porcelain"),
    ]).toEqual([before, extra, "a park", ""]);
  });

  test("what changed while the server was down merges with what was typed offline", async () => {
    const { folder, server, client, at, read } = await linked();
    await server.stop();
    writeFileSync(at("script.rpy"), SCRIPT.replace("Five", "5"));
    rmSync(at("images/park.png"));
    client.type("One", "!");
    const again = await serveHere({ folder, data: server.data });
    await again.connect({ doc: client.project.doc });
    expect([again.project, read(), client.project.assetPaths()]).toEqual([
      server.project,
      SCRIPT.replace("Five", "5").replace("One", "One!"),
      [],
    ]);
  });

  test("a legacy code page stays the file's own", async () => {
    const bytes = (text: string) => Buffer.from(label("start", text, "Fin."), "latin1");
    const { client, at } = await linked({ "script.rpy": bytes("Un café, déjà.") });
    writeFileSync(at("script.rpy"), bytes("Un thé, déjà."));
    client.type("Fin", " ôtée");
    await client.saved();
    expect(readFileSync(at("script.rpy"), "latin1")).toBe(
      label("start", "Un thé, déjà.", "Fin ôtée."),
    );
  });

  test("a folder that vanishes empties nothing, and is caught up when it is back", async () => {
    const { folder, server, client, at, read } = await linked();
    renameSync(at(""), join(folder, "away"));
    client.type("One", "!");
    await until(() => client.connection.trouble);
    expect([client.connection.trouble, client.connection.saved]).toEqual([
      expect.stringContaining("no longer there"),
      false,
    ]);
    expect(await download(server)).toEqual({ ...GAME, "script.rpy": client.text() });
    // As for a file that is too large to be copied.
    await server.store.database.query("DELETE FROM blobs");
    expect(await download(server)).toEqual({
      "script.rpy": client.text(),
      "missing-files.txt": expect.stringContaining("images/park.png"),
    });
    renameSync(join(folder, "away"), at(""));
    await client.saved();
    await until(() => client.connection.trouble === null);
    expect(read()).toBe(SCRIPT.replace("One", "One!"));
    writeFileSync(at("script.rpy"), read() + label("added"));
    await until(() => client.text() === read());
  });

  test("a file over the limit is left out, and stops nothing else", async () => {
    const { client, at, read } = await linked();
    writeFileSync(at(".huge"), "");
    truncateSync(at(".huge"), LIMITS.scriptBytes + 1);
    renameSync(at(".huge"), at("huge.rpy"));
    writeFileSync(at("small.rpy"), label("small"));
    await until(() => client.text("small.rpy"));
    client.type("One", "!");
    await client.saved();
    expect([
      read().includes("One!"),
      client.project.files.has("huge.rpy"),
      existsSync(at("huge.rpy")),
    ]).toEqual([true, false, true]);
  });

  test.each([true, false])(
    "after a crash in mid-write (renamed: %s), our text is neither doubled nor lost",
    async (renamed) => {
      const { folder, server, client, at, read } = await linked();
      client.type("One", " typed");
      await client.saved();
      client.type("typed", " more");
      await client.saved();
      await server.stop();
      const pending = SCRIPT.replace("One", "One typed");
      const store = await (await loadServer()).openStore({ data: server.data });
      const bases = new Map([
        ["script.rpy", { data: Buffer.from(SCRIPT), pending: Buffer.from(pending) }],
      ]);
      await store.log.append(server.project, { updates: new Map(), bases });
      await store.database.close();
      if (!renamed) writeFileSync(temporaryOf(at("script.rpy")), pending);
      writeFileSync(at("script.rpy"), (renamed ? pending : SCRIPT).replace("Five", "5"));
      await (await serveHere({ folder, data: server.data })).connect();
      expect(read()).toBe(SCRIPT.replace("One", "One typed more").replace("Five", "5"));
      expect(readdirSync(at("")).sort()).toEqual(["images", "script.rpy"]);
    },
  );

  test("two processes on one database and one folder take a change in once", async () => {
    const { folder, server, client, at, read } = await linked();
    const other = await (await serveHere({ folder, data: server.data })).connect();
    writeFileSync(at("script.rpy"), SCRIPT + label("added"));
    client.type("One", "!");
    other.type("Five", "?");
    const all = SCRIPT.replace("One", "One!").replace("Five", "Five?") + label("added");
    await Promise.all([client.saved(), other.saved()]);
    await until(() => client.text() === all && other.text() === all);
    expect(read()).toBe(all);
  });
});

describe("nothing reaches outside game/", () => {
  test("paths in the document that lead out, or to hidden files, are not written", async () => {
    const { folder, client } = await linked();
    const before = readdirSync(folder, { recursive: true });
    for (const path of [
      "../out.rpy",
      "a/../../out.rpy",
      join(folder, "out.rpy"),
      "..\\out.rpy",
      ".git/out.rpy",
    ]) {
      addScript(client, path, "# out\n");
      client.project.assets.set(
        `${path}.png`,
        client.project.assets.get("images/park.png") as never,
      );
    }
    await client.saved();
    expect(readdirSync(folder, { recursive: true })).toEqual(before);
  });

  test("a symbolic link that leads out is neither read nor written through", async () => {
    const [folder, outside] = [scratchGame(GAME), newFolder()];
    writeFileSync(join(outside, "private.rpy"), "# private\n");
    symlinkSync(outside, join(folder, "game/door"));
    symlinkSync(join(outside, "private.rpy"), join(folder, "game/window.rpy"));
    symlinkSync(join(outside, "absent.rpy"), join(folder, "game/dangling.rpy"));
    const client = await (await serveHere({ folder })).connect();
    expect([...client.project.scripts().keys()]).toEqual(["script.rpy"]);
    for (const path of ["door/new.rpy", "window.rpy", "dangling.rpy"])
      addScript(client, path, "# written\n");
    client.type("One", "!");
    await until(() => client.connection.trouble);
    expect(client.connection.trouble).toContain("symbolic link");
    expect([readdirSync(outside), readFileSync(join(outside, "private.rpy"), "utf8")]).toEqual([
      ["private.rpy"],
      "# private\n",
    ]);
    await until(() => readFileSync(join(folder, "game/script.rpy"), "utf8").includes("One!"));
  });
});

describe("the layout file", () => {
  const LAYOUT = `{
  "version": 1,
  "nodes": {
    "middle": {"x":5,"y":6},
    "start": {"x":10,"y":21,"color":"red","tags":["draft"]}
  },
  "notes": {
    "n1": {"x":1,"y":2,"text":"Slow \\"here\\""}
  }
}
`;

  test("comes with the first arrangement, and travels with the game", async () => {
    const { folder, client } = await linked();
    const file = join(folder, "forkline.layout.json");
    const { positions, marks, notes } = client.project;
    const start = client.section("One").id;
    positions.set(start, { x: 0, y: 0 });
    positions.set(client.section("Three").id, { x: 5, y: 6 });
    await client.saved();
    expect(existsSync(file)).toBe(false);
    positions.set(start, { x: 10, y: 20.7 });
    await client.saved();
    expect(existsSync(file)).toBe(true);
    marks.set(start, { tags: ["draft"], color: "red" });
    notes.set("n1", { text: 'Slow "here"', x: 1, y: 2 });
    await client.saved();
    expect(readFileSync(file, "utf8")).toBe(LAYOUT);

    const clone = scratchGame(folder);
    const before = identity(join(clone, "forkline.layout.json"));
    const other = await (await serveHere({ folder: clone })).connect();
    const { id } = other.section("One");
    expect([other.project.positions.get(id), other.project.marks.get(id)]).toEqual([
      { x: 10, y: 21 },
      marks.get(start),
    ]);
    expect([other.project.notes.toJSON(), identity(join(clone, "forkline.layout.json"))]).toEqual([
      notes.toJSON(),
      before,
    ]);
  });

  test("merges by entry, follows a renamed label, and is left alone while it cannot be read", async () => {
    const { folder, client } = await linked();
    const file = join(folder, "forkline.layout.json");
    writeFileSync(file, LAYOUT);
    await until(() => client.project.notes.has("n1"));
    writeFileSync(file, LAYOUT.replace('"x":5', '"x":50'));
    client.type("label start", "_here");
    await client.saved();
    expect(readFileSync(file, "utf8")).toContain('"middle": {"x":50,"y":6}');
    expect(readFileSync(file, "utf8")).toContain('"start_here": {"x":10');
    writeFileSync(file, "<<<<<<< HEAD\n");
    client.project.notes.set("n2", { text: "New", x: 0, y: 0 });
    mkdirSync(join(folder, "game/chapter"));
    writeFileSync(join(folder, "game/chapter/two.rpy"), label("two"));
    await until(() => client.text("chapter/two.rpy"));
    await client.saved();
    expect([readFileSync(file, "utf8"), client.project.notes.size]).toEqual(["<<<<<<< HEAD\n", 2]);
  });
});
