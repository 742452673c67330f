import { readdirSync, readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { forkline } from "../support/programs.ts";
import { type Caller, scratchGame, serve, until } from "../support/server.ts";
import { acceptedSocket, GAME, openSocket, SCRIPT, serveHere } from "./support.ts";

test("revoking closes live connections, and so does expiry", async () => {
  const server = await serveHere();
  const [revoked, expiring] = [
    await server.share("editor"),
    await server.share("editor", { expires: Date.now() + 3600_000 }),
  ];
  const [first, second] = [await server.connect(revoked), await server.connect(expiring)];
  await server.api("DELETE", `/projects/${server.project}/links/${revoked.id}`);
  first.type("One", " too late");
  await until(() => first.connection.ended?.includes("revoked"));
  expect(second.connection.online).toBe(true);
  await server.store.database.query("UPDATE links SET expires = 1 WHERE id = ?", expiring.id);
  expect((await server.fetch("GET", "/api/projects", undefined, expiring)).status).toBe(401);
  await until(() => second.connection.ended);
  expect((await server.connect()).text()).toBe(SCRIPT);
});

test("the printed link signs in by a cookie, and its key is in neither the log nor the database", async () => {
  const server = await serve({ game: scratchGame(GAME), args: ["--log-level", "debug"] });
  onTestFinished(async () => void (await server.stop()));
  const entered = await fetch(server.url, { redirect: "manual" });
  const [cookie] = entered.headers.getSetCookie();
  expect([entered.headers.get("location"), cookie]).toEqual([
    `/p/${server.project}`,
    expect.stringMatching(/HttpOnly; SameSite=Lax/),
  ]);
  const visitor = () =>
    fetch(`${server.origin}/api/visitor`, { headers: { Cookie: cookie.split(";")[0] } });
  expect(await (await visitor()).json()).toEqual({ owner: true, reachable: false });
  const shared = await server.share("editor");
  await acceptedSocket(`${server.socketUrl()}/sync/story?key=${shared.key}`, "");
  await forkline("key", "--revoke", "--data", server.data);
  expect((await visitor()).status).toBe(401);
  expect(await server.stop()).toBe(0);
  const stored = readdirSync(server.data, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => readFileSync(join(server.data, name), "latin1"));
  for (const key of [server.key, shared.key])
    expect([server.output.stderr, ...stored].some((text) => text.includes(key))).toBe(false);
  expect(
    server.output.stderr
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toContainEqual(expect.objectContaining({ path: "/enter", status: 303 }));
});

/** fetch would not send another Host. */
function statusWith(server: Caller, path: string, headers: Record<string, string>) {
  return new Promise((resolve, reject) => {
    const sent = request(server.origin + path, {
      headers: { Authorization: `Bearer ${server.key}`, ...headers },
    });
    sent
      .on("response", (response) => resolve(response.resume().statusCode))
      .on("error", reject)
      .end();
  });
}

test("other sites and unknown names are refused, and a proxy's name is not", async () => {
  const server = await serveHere({ origins: [new URL("https://stories.example.org")] });
  const cases: [Record<string, string>, number][] = [
    [{ Origin: server.origin }, 200],
    [{ Host: "localhost:1", Origin: "http://localhost:1" }, 200],
    [{ Host: "192.168.1.20:4747", Origin: "http://192.168.1.20:4747" }, 200],
    [{ Host: "stories.example.org", Origin: "https://stories.example.org" }, 200],
    [{ Origin: "https://other.example" }, 403],
    [{ Origin: "http://127.0.0.1:1" }, 403],
    [{ Origin: "null" }, 403],
    [{ Host: "other.example" }, 403],
  ];
  for (const [headers, status] of cases) {
    const opened = await openSocket(`${server.socketUrl()}/sync/story`, server.key, headers);
    expect(
      [
        await statusWith(server, "/api/projects", headers),
        typeof opened === "number" ? opened : 200,
      ],
      JSON.stringify(headers),
    ).toEqual([status, status]);
  }
  expect((await server.share("viewer")).url).toMatch(
    /^https:\/\/stories\.example\.org\/enter\?key=/,
  );
});

test("the preview's frame gets its files with no origin and no key, under its own policy", async () => {
  const server = await serveHere();
  const get = (path: string) =>
    server.fetch("HEAD", path, undefined, { key: "", headers: { Origin: "null" } });
  const [page, wasm] = [await get("/sandbox/index.html"), await get("/pyodide/1/pyodide.asm.wasm")];
  expect(page.headers.get("content-security-policy")).toMatch(
    /^sandbox allow-scripts; default-src 'none';/,
  );
  expect([
    wasm.headers.get("content-type"),
    wasm.headers.get("access-control-allow-origin"),
  ]).toEqual(["application/wasm", "*"]);
  for (const path of ["/pyodide/console.html", "/sandbox/..%2Findex.html"])
    expect((await get(path)).status).toBe(404);
  expect((await get("/")).status).toBe(403);
});
