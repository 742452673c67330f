import {
  chmodSync,
  chownSync,
  existsSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { temporaryOf } from "../../collab-server/folder/disk.ts";
import { loadServer } from "../../collab-server/index.ts";
import { scratchGame, until } from "../support/server.ts";
import { GAME, label, linked, SCRIPT, serveHere } from "./support.ts";

/** A linked folder that is changed before its server starts. */
async function linkedAfter(
  files: Record<string, string>,
  prepare: (at: (path: string) => string) => void,
) {
  const folder = scratchGame(files);
  const at = (path: string) => join(folder, "game", path);
  prepare(at);
  const server = await serveHere({ folder });
  return {
    folder,
    server,
    at,
    client: await server.connect(),
    read: (path: string) => readFileSync(at(path), "utf8"),
  };
}

describe("a write keeps", () => {
  test("the file's mode and owner", async () => {
    const { client, at, read } = await linked();
    if (process.getuid?.() === 0) chownSync(at("script.rpy"), 1234, 4321);
    chmodSync(at("script.rpy"), 0o2750);
    const { mode, uid, gid } = statSync(at("script.rpy"));
    client.type("One", "!");
    await client.saved();
    expect(read()).toContain("One!");
    expect(statSync(at("script.rpy"))).toMatchObject({ mode, uid, gid });
  });

  test("its hard links, as it grows and shrinks", async () => {
    const { server, client, at, read } = await linked();
    linkSync(at("script.rpy"), at("../twin.rpy"));
    linkSync(at("images/park.png"), at("../twin.png"));
    client.type("One", " and more");
    await client.saved();
    expect(read("../twin.rpy")).toBe(SCRIPT.replace("One", "One and more"));
    client.project.removeSection(client.section("Three").id);
    const asset = await server.api(
      "POST",
      `/projects/${server.project}/assets`,
      Buffer.from("new"),
    );
    client.project.assets.set("images/park.png", asset);
    await client.saved();
    expect([read("../twin.rpy"), read("../twin.png")]).toEqual([client.text(), "new"]);
    client.project.assets.delete("images/park.png");
    await client.saved();
    expect(readdirSync(at(""))).toEqual(["script.rpy"]);
  });

  test("a script that is a symbolic link", async () => {
    const files = { ".shared/real.rpy": SCRIPT };
    const { client, at, read } = await linkedAfter(files, (at) =>
      symlinkSync(".shared/real.rpy", at("script.rpy")),
    );
    client.type("One", "!");
    await client.saved();
    expect([lstatSync(at("script.rpy")).isSymbolicLink(), read(".shared/real.rpy")]).toEqual([
      true,
      client.text(),
    ]);
  });
});

test.each([
  ["before its first byte", () => SCRIPT],
  ["halfway", (next: string) => next.slice(0, 60) + SCRIPT.slice(60)],
  ["after its last byte", (next: string) => next],
])("a write in place that a crash ends %s loses nothing and doubles nothing", async (_, leftOf) => {
  const { folder, server, client, at, read } = await linked();
  linkSync(at("script.rpy"), at("../twin.rpy"));
  client.type("One", " typed");
  await client.saved();
  await server.stop();
  const next = read();
  const store = await (await loadServer()).openStore({ data: server.data });
  const bases = new Map([
    ["script.rpy", { data: Buffer.from(SCRIPT), pending: Buffer.from(next) }],
  ]);
  await store.log.append(server.project, { updates: new Map(), bases });
  await store.database.close();
  writeFileSync(temporaryOf(at("script.rpy")).replace(/tmp$/, "old"), SCRIPT);
  writeFileSync(temporaryOf(at("script.rpy")).replace(/tmp$/, "new"), next);
  writeFileSync(at("script.rpy"), leftOf(next));
  const after = await (await serveHere({ folder, data: server.data })).connect();
  expect([after.text(), read(), read("../twin.rpy")]).toEqual([next, next, next]);
  expect(readdirSync(at("")).sort()).toEqual(["images", "script.rpy"]);
});

test("a read-only file is reported and left alone, holds up no other, and is written once it can be", async () => {
  const { client, at, read } = await linked({ ...GAME, "other.rpy": label("other", "Six.") });
  for (const path of ["script.rpy", "images/park.png"]) chmodSync(at(path), 0o444);
  client.type("One", "!");
  await until(() =>
    client.connection.trouble?.includes("script.rpy cannot be written, as it is read-only"),
  );
  client.type("Six", "?");
  await until(() => read("other.rpy").includes("Six?"));
  expect([read(), client.connection.saved]).toEqual([SCRIPT, false]);
  chmodSync(at("script.rpy"), 0o644);
  await client.saved();
  expect(read()).toContain("One!");
  client.project.assets.delete("images/park.png");
  await until(() =>
    client.connection.trouble?.includes("images/park.png cannot be written, as it is read-only"),
  );
  expect(read("images/park.png")).toBe("a park");
});

describe("a symbolic link within game/", () => {
  test("to a folder lists nothing twice, and nothing is deleted or replaced through it", async () => {
    const { server, client, read } = await linkedAfter(GAME, (at) =>
      symlinkSync("images", at("art")),
    );
    expect(client.project.assetPaths()).toEqual(["images/park.png"]);
    const asset = await server.api(
      "POST",
      `/projects/${server.project}/assets`,
      Buffer.from("new"),
    );
    client.project.assets.set("art/park.png", asset);
    await until(() => client.connection.trouble?.includes("symbolic link"));
    client.project.assets.delete("art/park.png");
    await client.saved();
    expect(read("images/park.png")).toBe("a park");
  });

  test("gives the folder its name if that is where the engine looks", async () => {
    const files = { "script.rpy": SCRIPT, "art/final/bg/park.png": "a park" };
    const { client, at } = await linkedAfter(files, (at) => symlinkSync("art/final", at("images")));
    expect(client.project.assetPaths()).toEqual(["images/bg/park.png"]);
    writeFileSync(at("art/final/pier.png"), "a pier");
    await until(() => client.project.assets.has("images/pier.png"));
    client.project.assets.clear();
    await client.saved();
    expect(readdirSync(at("images"), { recursive: true })).toEqual(["bg"]);
  });

  test("to a file is an asset of its own, whose deletion leaves the real file", async () => {
    const { client, at, read } = await linkedAfter(GAME, (at) =>
      symlinkSync("park.png", at("images/garden.png")),
    );
    client.project.assets.delete("images/garden.png");
    await client.saved();
    expect([existsSync(at("images/garden.png")), read("images/park.png")]).toEqual([
      false,
      "a park",
    ]);
  });
});
