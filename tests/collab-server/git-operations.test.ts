import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { openingLabel } from "../../importer/index.ts";
import { repository } from "../support/git.ts";
import { ROOT } from "../support/programs.ts";
import { type Client, newFolder, scratchGame, serve, until } from "../support/server.ts";
import { chapter, historyText, STORY, versionsOf } from "./folder-support.ts";
import { serveHere } from "./support.ts";

const layoutOf = (...labels: string[]) =>
  JSON.stringify({
    version: 1,
    nodes: Object.fromEntries(labels.map((name, x) => [name, { x, y: 0 }])),
    notes: {},
  });

/** `side` has a file less and a file more than main. `rewrite` has another story altogether. */
function branches(layout: "tracked" | "tracked on main only" | "untracked") {
  const folder = scratchGame({
    "script.rpy": STORY,
    "extra.rpy": chapter("extra"),
    "extra.rpyc": "compiled",
  });
  const at = (path: string) => join(folder, "game", path);
  const layoutFile = join(folder, "forkline.layout.json");
  if (layout !== "untracked") writeFileSync(layoutFile, layoutOf("start", "extra"));
  const git = repository(folder);
  git("checkout", "-b", "side");
  rmSync(at("extra.rpy"));
  writeFileSync(at("side.rpy"), chapter("side"));
  if (layout === "tracked on main only") rmSync(layoutFile);
  git.commit();
  git("checkout", "-b", "rewrite");
  rmSync(at("side.rpy"));
  writeFileSync(at("script.rpy"), chapter("anew", 20));
  git.commit();
  git("checkout", "main");
  writeFileSync(at("script.rpy"), STORY + chapter("later"));
  git.commit();
  if (layout === "untracked") writeFileSync(layoutFile, layoutOf("start", "extra"));
  return { folder, at, git, layoutFile };
}

/** Waits for the disk's scripts, and then gives new nodes a place, as an open page does. */
async function catchUp(client: Client, at: (path: string) => string) {
  const onDisk = (path: string) =>
    existsSync(at(path)) ? readFileSync(at(path), "utf8") : undefined;
  await until(() =>
    ["script.rpy", "extra.rpy", "side.rpy"].every((path) => client.text(path) === onDisk(path)),
  );
  const { project } = client;
  for (const { id, text } of [...project.scripts().values()].flat())
    if (openingLabel(text.toString()) && !project.positions.has(id))
      project.positions.set(id, { x: 77, y: 77 });
  // An edit that changes no file, so that Saved waits for the folder.
  project.meta.set("name", `${project.name}.`);
  await client.saved();
}

const OPERATIONS = [
  "checkout side",
  "switch main",
  "switch rewrite",
  "checkout --detach main",
  "checkout side",
  "rebase main",
  "reset --hard side@{1}",
  "switch main",
  "merge side",
  "reset --hard HEAD~1",
  "pull --no-rebase . side",
  "revert -m 1 HEAD",
];

describe.each(["tracked", "tracked on main only", "untracked"] as const)(
  "with the layout file %s",
  (layout) => {
    test.each(["running", "down"])(
      "git leaves a clean tree and no question while the server is %s",
      async (state) => {
        const { folder, at, git, layoutFile } = branches(layout);
        const clean = git.status();
        let server = await serveHere({ folder });
        let client = await server.connect();
        await catchUp(client, at);
        for (const operation of state === "down" ? OPERATIONS.slice(0, 6) : OPERATIONS) {
          if (state === "down") await server.stop();
          git(...operation.split(" "));
          if (state === "down") {
            server = await serveHere({ folder, data: server.data });
            client = await server.connect();
          }
          await catchUp(client, at);
          expect([operation, git.status(), client.connection.trouble]).toEqual([
            operation,
            clean,
            null,
          ]);
        }
        if (layout === "untracked")
          expect(readFileSync(layoutFile, "utf8")).toBe(layoutOf("start", "extra"));
      },
    );
  },
);

test("a layout that was arranged and committed on one branch does not follow to another", async () => {
  const { folder, at, git, layoutFile } = branches("tracked on main only");
  const client = await (await serveHere({ folder })).connect();
  client.project.positions.set(client.section("start 1").id, { x: 500, y: 500 });
  await client.saved();
  expect(readFileSync(layoutFile, "utf8")).toContain('"start": {"x":500');
  git.commit();
  git("switch", "side");
  await catchUp(client, at);
  expect(git.status()).toBe("");
});

test("a stash takes edits away and brings them back, and a compiled file that git does not track goes", async () => {
  const { folder, at, git } = branches("tracked");
  const server = await serveHere({ folder });
  const client = await server.connect();
  client.type("north 1", " typed");
  await client.saved();
  git("stash");
  await catchUp(client, at);
  expect([git.status(), client.text()?.includes("typed")]).toEqual(["", false]);
  git("switch", "side");
  await catchUp(client, at);
  writeFileSync(at("side.rpyc"), "compiled");
  git("switch", "main");
  await catchUp(client, at);
  git("stash", "pop");
  await catchUp(client, at);
  expect([git.status(), client.text()?.includes("north 1 typed")]).toEqual([
    " M game/script.rpy\n",
    true,
  ]);
});

test("a merge that stops at a conflict is left as git wrote it, and can be aborted", async () => {
  const { folder, at, git } = branches("tracked");
  writeFileSync(at("script.rpy"), STORY.replace("north 1", "north one"));
  git.commit();
  const client = await (await serveHere({ folder })).connect();
  expect(() => git("merge", "rewrite")).toThrow();
  const marked = readFileSync(at("script.rpy"), "utf8");
  await catchUp(client, at);
  expect([marked, readFileSync(at("script.rpy"), "utf8")]).toEqual([
    expect.stringContaining("<<<<<<<"),
    marked,
  ]);
  git("merge", "--abort");
  await catchUp(client, at);
  expect(git.status()).toBe("");
});

describe("History", () => {
  test("has Saved words that git checkout replaced after a crash", async () => {
    const { folder, git } = branches("tracked");
    let server = await serve({ game: folder });
    onTestFinished(async () => void (await server.stop()));
    const client = await server.connect();
    client.type("north 1", " typed");
    await client.saved();
    server.closeClients();
    await server.kill();
    git("checkout", ".");
    server = await server.startAgain();
    expect([(await server.connect()).text()?.includes("typed"), git.status()]).toEqual([false, ""]);
    expect(await historyText(server)).toContain("north 1 typed");
  });

  test("has what another editor wrote, once the disk replaces that too", async () => {
    const { folder, at, git } = branches("tracked");
    const server = await serveHere({ folder });
    const client = await server.connect();
    writeFileSync(at("extra.rpy"), chapter("extra").replace("extra 1", "from outside"));
    await catchUp(client, at);
    git("checkout", ".");
    await catchUp(client, at);
    expect(await historyText(server)).toContain("from outside");
  });

  test("does not thin out, a day later, the only version with some words", async () => {
    const { folder, at, git } = branches("tracked");
    const server = await serveHere({ folder });
    const client = await server.connect();
    for (const words of [" first", " second"]) {
      client.type("north 1", words);
      await client.saved();
      git("checkout", ".");
      await catchUp(client, at);
    }
    await server.store.database.query("UPDATE versions SET time = time - ?", 2 * 24 * 3600_000);
    await server.api("POST", `/projects/${server.project}/versions`, { name: "Today" });
    expect(await historyText(server)).toMatch(/north 1 second.*north 1 first/s);
  });

  test("names the branch that each version's text came from", async () => {
    const { folder, at, git } = branches("tracked");
    const server = await serveHere({ folder });
    const client = await server.connect();
    const save = (name: string) =>
      server.api("POST", `/projects/${server.project}/versions`, { name });
    git("switch", "-c", "drafts/ending");
    expect(await save("Just branched")).toMatchObject({ branch: "drafts/ending" });
    client.type("north 1", " typed");
    await client.saved();
    git.commit();
    git("switch", "side");
    await catchUp(client, at);
    await save("On the side");
    git("switch", "--detach");
    await save("On no branch");
    expect(
      (await versionsOf(server)).map(({ branch, text }) => [branch, text.includes("typed")]),
    ).toEqual([
      [null, false],
      ["side", false],
      ["drafts/ending", true],
      ["drafts/ending", false],
      ["main", false],
    ]);
  });

  test("of a database from before branches has all its versions, with none", async () => {
    const data = newFolder();
    copyFileSync(join(ROOT, "tests/fixtures/formats/database-1.db"), join(data, "forkline.db"));
    const server = await serveHere({ data });
    const { id } = (await server.api("GET", "/projects")).find(
      ({ name }: never) => name === "Fixture",
    );
    expect(await server.api("GET", `/projects/${id}/versions`)).toMatchObject([
      { branch: null, changed: ["start"] },
      { branch: null, name: "First version" },
    ]);
  });

  test("names no branch for a project outside git", async () => {
    const server = await serveHere({ folder: scratchGame({ "script.rpy": STORY }) });
    expect(await versionsOf(server)).toMatchObject([{ branch: null }]);
  });
});
