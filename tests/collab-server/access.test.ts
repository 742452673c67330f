import { readdirSync, readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import fc from "fast-check";
import * as encoding from "lib0/encoding";
import { describe, expect, onTestFinished, test } from "vitest";
import { Awareness, encodeAwarenessUpdate } from "y-protocols/awareness";
import * as Y from "yjs";
import { createApp } from "../../collab-server/http/app.ts";
import { CLOSE, MESSAGE } from "../../collab-server/protocol.ts";
import { messages } from "../../collab-server/rooms/messages.ts";
import { runs } from "../importer/support.ts";
import { forkline } from "../support/programs.ts";
import { sdkOf } from "../support/sdk.ts";
import { type Caller, scratchGame, serve, until } from "../support/server.ts";
import { acceptedSocket, assetUrl, GAME, openSocket, SCRIPT, serveHere, zipOf } from "./support.ts";

/** From the fewest rights to the most. A stranger is the editor of another project. */
const PEOPLE = ["nobody", "revoked", "stranger", "viewer", "commenter", "editor", "owner"] as const;
type Person = (typeof PEOPLE)[number];
const atLeast = (person: Person, least: Person) => PEOPLE.indexOf(person) >= PEOPLE.indexOf(least);

async function keysOf(server: Caller): Promise<Record<Person, string>> {
  const other = await server.api("POST", "/projects?file=Other.zip", zipOf({ "script.rpy": "" }));
  const revoked = await server.share("editor");
  await server.api("DELETE", `/projects/${server.project}/links/${revoked.id}`);
  const [viewer, commenter, editor] = await Promise.all(
    ["viewer", "commenter", "editor"].map(async (role) => (await server.share(role)).key),
  );
  const stranger = (await server.share("editor", { project: other.id })).key;
  return {
    nobody: "",
    revoked: revoked.key,
    stranger,
    viewer,
    commenter,
    editor,
    owner: server.key,
  };
}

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

describe("roles", () => {
  test("every route answers each role, and no role, as the table says", async () => {
    const server = await serveHere();
    const keys = await keysOf(server);
    const own = `/projects/${server.project}`;
    const [{ id: version }] = await server.api("GET", `${own}/versions`);
    const { revision } = await server.api("POST", `${own}/assets`, Buffer.from("x"));
    const spare = await server.share("viewer");
    const PROJECT = "/api/projects/:id";
    const table: [method: string, route: string, least: Person, body?: object][] = [
      ["GET", "/health", "nobody"],
      ["GET", "/*", "nobody"],
      ["GET", "/pyodide/:path", "nobody"],
      ["GET", "/sandbox/:path", "nobody"],
      ["GET", "/enter", "stranger"],
      ["GET", "/api/visitor", "stranger"],
      ["GET", "/api/projects", "stranger"],
      ["GET", "/api/metrics", "owner"],
      ["POST", "/api/projects", "owner", zipOf(GAME)],
      ["POST", "/api/folders", "owner", { folder: scratchGame(GAME) }],
      ["GET", "/api/folders", "owner"],
      ["PUT", "/api/sdk", "owner", { path: sdkOf("") }],
      ["GET", "/api/sdk", "owner"],
      ["POST", `${PROJECT}/engine/:job`, "owner", {}],
      ["GET", `${PROJECT}/engine/:job`, "owner"],
      ["DELETE", `${PROJECT}/engine/:job`, "owner"],
      ["GET", PROJECT, "viewer"],
      ["GET", `${PROJECT}/export`, "viewer"],
      ["GET", `${PROJECT}/title`, "viewer"],
      ["GET", `${PROJECT}/assets/:revision/*`, "viewer"],
      ["GET", `${PROJECT}/versions`, "viewer"],
      ["GET", `${PROJECT}/versions/:version`, "viewer"],
      ["GET", `${PROJECT}/versions/:version/changes`, "viewer"],
      ["GET", `${PROJECT}/versions/:version/missing-assets`, "viewer"],
      ["GET", `${PROJECT}/folder`, "viewer"],
      ["POST", `${PROJECT}/folder`, "owner", { question: "answered", choice: "accept" }],
      ["POST", `${PROJECT}/assets`, "editor", Buffer.from("y")],
      ["POST", `${PROJECT}/imports`, "editor", zipOf(GAME)],
      ["POST", `${PROJECT}/imports/:upload`, "editor"],
      ["POST", `${PROJECT}/versions`, "editor", { name: "A" }],
      ["PATCH", `${PROJECT}/versions/:version`, "editor", { name: "B" }],
      ["GET", `${PROJECT}/links`, "owner"],
      ["POST", `${PROJECT}/links`, "owner", { role: "viewer" }],
      ["PATCH", `${PROJECT}/links/:link`, "owner", { role: "commenter" }],
      ["DELETE", `${PROJECT}/links/:link`, "owner"],
      ["GET", `${PROJECT}/playtests`, "viewer"],
      ["POST", `${PROJECT}/playtests`, "owner", {}],
      ["GET", `${PROJECT}/playtests/:playtest/routes`, "viewer"],
      ["POST", `${PROJECT}/playtests/:playtest/end`, "owner"],
      ["DELETE", `${PROJECT}/playtests/:playtest`, "owner"],
      ["PATCH", PROJECT, "owner", { name: "C" }],
      ["POST", `${PROJECT}/duplicate`, "owner"],
      ["POST", `${PROJECT}/recover`, "owner"],
      ["DELETE", PROJECT, "owner"],
      ["POST", `${PROJECT}/purge`, "owner"],
    ];
    const declared = createApp({ limits: {} } as never).routes.flatMap(({ method, path }) =>
      method === "ALL" ? [] : `${method} ${path.replace(/\{.*?\}/g, "")}`,
    );
    const ofPlaytests = declared.filter((route) => route.includes(" /play/"));
    expect(new Set(table.map(([method, route]) => `${method} ${route}`))).toEqual(
      new Set(declared.filter((route) => !ofPlaytests.includes(route))),
    );

    // Only a playtest's own key opens these, and no role's does.
    for (const [method, route] of ofPlaytests.map((one) => one.split(" "))) {
      const path = route.replace(":key", keys.owner.replace(/\W/g, "")).replace(/:\w+/g, "a");
      const response = await fetch(server.origin + path, {
        method,
        headers: { Authorization: `Bearer ${keys.owner}` },
      });
      await response.arrayBuffer();
      expect(response.status, `${method} ${route}`).toBe(401);
    }

    for (const [method, route, least, body] of table) {
      for (const person of PEOPLE) {
        const upload = route.endsWith(":upload")
          ? (await server.api("POST", `${own}/imports`, zipOf(GAME))).id
          : "";
        const file = route.includes("pyodide") ? "pyodide.mjs" : "index.html";
        const values: Record<string, string> = {
          id: server.project,
          version,
          revision,
          upload,
          job: "lint",
          playtest: "absent",
          link: method === "PATCH" ? spare.id : "absent",
          path: file,
        };
        const path = route
          .replace(/:(\w+)/g, (_, name) => values[name])
          .replace("*", route === "/*" ? "" : "a.png");
        const response = await server.fetch(
          method,
          path + (route === "/enter" ? `?key=${keys[person]}` : ""),
          body,
          {
            key: keys[person],
          },
        );
        await response.arrayBuffer();
        const refusal = !atLeast(person, "stranger")
          ? 401
          : person === "stranger" && route.includes(":id")
            ? 404
            : 403;
        // Nothing is being asked about the folder, so an answer that is let in finds no question.
        const isLetIn =
          response.status < 400 || (route.endsWith("/folder") && response.status === 409);
        expect(isLetIn ? "allowed" : response.status, `${method} ${route} as ${person}`).toBe(
          atLeast(person, least) ? "allowed" : refusal,
        );
      }
    }
  });

  test.each([
    ["story", "editor"],
    ["comments", "commenter"],
  ] as const)(
    "every message to the %s is treated as each role allows",
    async (document, writer) => {
      const server = await serveHere();
      const keys = await keysOf(server);
      const witness = await server.connect({ document });
      const written = witness.project.doc.getMap("written");
      for (const person of PEOPLE) {
        const opened = await openSocket(`${server.socketUrl()}/sync/${document}`, keys[person]);
        if (!atLeast(person, "viewer"))
          expect(opened, person).toBe(person === "stranger" ? 404 : 401);
        else expect(opened, person).toBeTypeOf("object");
        if (typeof opened === "number") continue;
        const { socket, received, closed } = opened;
        for (const step of ["missing", "update"] as const) {
          const doc = new Y.Doc();
          doc.getMap("written").set(`${person} ${step}`, true);
          socket.send(messages[step](Y.encodeStateAsUpdate(doc)));
        }
        const awareness = new Awareness(new Y.Doc());
        awareness.setLocalState({ person });
        socket.send(messages.presence(encodeAwarenessUpdate(awareness, [awareness.clientID])));
        awareness.destroy();
        socket.send(messages.checkpoint(7));
        socket.send(messages.stateVector(Y.encodeStateVector(new Y.Doc())));
        await until(
          () =>
            witness.connection.provider.awareness.getStates().get(awareness.clientID)?.person ===
            person,
        );
        const may = atLeast(person, writer);
        const has = (type: number, second?: number) =>
          received.some(([a, b]) => a === type && (second ?? b) === b);
        await until(() => has(MESSAGE.sync, 1) && has(may ? MESSAGE.checkpoint : MESSAGE.auth));
        expect(
          [
            written.has(`${person} missing`),
            written.has(`${person} update`),
            has(MESSAGE.checkpoint, 7),
          ],
          person,
        ).toEqual([may, may, may]);
        received.length = 0;
        socket.send(Uint8Array.of(MESSAGE.queryAwareness));
        await until(() => has(MESSAGE.awareness));
        socket.send(messages.trouble("Only the server says this."));
        expect(await closed).toBe(CLOSE.malformed);
      }
    },
  );

  test("a link shows only its own project, and not where its folder is", async () => {
    const server = await serveHere({ folder: scratchGame(GAME) });
    const keys = await keysOf(server);
    const listed = async (key: string) =>
      (await server.fetch("GET", "/api/projects", undefined, { key })).json();
    expect(await listed(keys.editor)).toMatchObject([
      { id: server.project, role: "editor", linked: true, folder: null },
    ]);
    const [other] = await listed(keys.stranger);
    const foreign = assetUrl(other.id, await server.connect(), "images/park.png");
    expect((await server.fetch("GET", foreign, undefined, { key: keys.stranger })).status).toBe(
      404,
    );
    await expect(server.share("owner")).rejects.toThrow("400");
  });

  test("nobody can speak for a teammate's presence", async () => {
    const server = await serveHere();
    const [owner, witness] = [await server.connect(), await server.connect()];
    const { awareness } = owner.connection.provider;
    awareness.setLocalState({ user: { name: "Real" } });
    const seen = () =>
      witness.connection.provider.awareness.getStates().get(awareness.clientID)?.user?.name;
    await until(() => seen() === "Real");
    const { socket, closed } = await acceptedSocket(
      `${server.socketUrl()}/sync/story`,
      (await server.share("viewer")).key,
    );
    const claim = encoding.encode((encoder) => {
      for (const number of [1, awareness.clientID, 999]) encoding.writeVarUint(encoder, number);
      encoding.writeVarString(encoder, '{"user":{"name":"Other"}}');
    });
    socket.send(messages.presence(claim));
    socket.close();
    await closed;
    owner.type("One", "!");
    await until(() => witness.text()?.includes("One!"));
    expect(seen()).toBe("Real");
    owner.close();
    await until(() => seen() === undefined);
  });
});

describe("links", () => {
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
});

describe("Origin and Host", () => {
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
    const [page, wasm] = [
      await get("/sandbox/index.html"),
      await get("/pyodide/1/pyodide.asm.wasm"),
    ];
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
});

describe("limits and damage", () => {
  test("too much is refused with the limit", async () => {
    const limits = {
      messageBytes: 4096,
      assetUploadBytes: 2048,
      socketsPerLink: 2,
      messagesPerSecond: 2,
      requestsPerSecond: 2,
    };
    const server = await serveHere({ limits });
    const url = `${server.socketUrl()}/sync/story`;
    await expect(
      server.api("POST", `/projects/${server.project}/assets`, new Uint8Array(2049)),
    ).rejects.toThrow(/413.*limit is 2 KiB/);
    const [client, hasty] = [await server.connect(), await acceptedSocket(url, server.key)];
    expect(await openSocket(url, server.key)).toBe(429);
    client.type("One", "!".repeat(5000));
    await until(() => client.connection.ended?.includes("too large"));
    expect(client.connection.provider.shouldConnect).toBe(false);
    for (let count = 0; count < 500; count++)
      hasty.socket.send(Uint8Array.of(MESSAGE.queryAwareness));
    expect(await hasty.closed).toBe(CLOSE.busy);
    await until(async () => (await server.fetch("GET", "/api/visitor")).status === 429);
  });

  test("damaged updates harm neither the server nor the room", async () => {
    const server = await serveHere();
    const witness = await server.connect();
    const stray = new Y.Doc();
    stray.clientID = 1234;
    stray.getMap("stray").set("text", new Y.Text("some words"));
    stray.getMap<Y.Text>("stray").get("text")?.delete(2, 3);
    const good = Y.encodeStateAsUpdate(stray);
    const damaged = [...good.keys()].flatMap((at) => [
      good.subarray(0, at),
      good.with(at, good[at] ^ 0x41),
      good.with(at, good[at] + 1),
    ]);
    // It reads well, but its one item has itself for a neighbour.
    const impossible = Uint8Array.of(1, 1, 9, 0, 132, 9, 0, 1, 97, 0);
    for (const message of [
      Uint8Array.of(),
      Uint8Array.of(0, 9, 0),
      Uint8Array.of(1, 3, 1, 1, 1),
      ...[impossible, ...damaged].map(messages.update),
    ]) {
      const { socket, closed } = await acceptedSocket(
        `${server.socketUrl()}/sync/story`,
        server.key,
      );
      socket.send(message);
      socket.close();
      await closed;
    }
    witness.project.meta.set("version", 99);
    witness.project.files.set("script.rpy", null as never);
    witness.type("One", "!");
    await witness.saved();
    await server.stop();
    const again = await serveHere({ data: server.data });
    expect((await again.connect({ project: server.project })).text()).toBe(
      SCRIPT.replace("One", "One!"),
    );
  });

  test("no socket message, however mangled, stops the server or costs the story a byte", async () => {
    const server = await serveHere();
    const witness = await server.connect();
    const stray = new Y.Doc();
    stray.clientID = 1234;
    stray.getMap("stray").set("text", new Y.Text("some words"));
    const awareness = new Awareness(stray);
    awareness.setLocalState({ user: { name: "Stray" } });
    const sound = [
      messages.update(Y.encodeStateAsUpdate(stray)),
      messages.missing(Y.encodeStateAsUpdate(stray)),
      messages.stateVector(Y.encodeStateVector(stray)),
      messages.presence(encodeAwarenessUpdate(awareness, [1234])),
      messages.checkpoint(7),
    ];
    awareness.destroy();
    const change = fc.tuple(
      fc.nat(60),
      fc.nat(3),
      fc.array(fc.oneof(fc.nat(9), fc.nat(255)), { maxLength: 6 }),
    );
    const mangled = fc.tuple(
      fc.constantFrom(...sound),
      fc.array(change, { minLength: 1, maxLength: 3 }),
    );
    await fc.assert(
      fc.asyncProperty(
        mangled,
        fc.constantFrom("story", "comments"),
        async ([message, changes], document) => {
          const bytes = [...message];
          for (const [at, removed, added] of changes)
            bytes.splice(at % bytes.length, removed, ...added);
          const { socket, closed } = await acceptedSocket(
            `${server.socketUrl()}/sync/${document}`,
            server.key,
          );
          socket.send(Uint8Array.from(bytes));
          socket.close();
          await closed;
        },
      ),
      runs(150),
    );
    witness.type("One", "!");
    await witness.saved();
    await server.stop();
    const again = await serveHere({ data: server.data });
    expect((await again.connect({ project: server.project })).text()).toBe(
      SCRIPT.replace("One", "One!"),
    );
  });

  test("an edit that builds on one that the server lacks is not acknowledged until that has come", async () => {
    const server = await serveHere();
    const { socket, received } = await acceptedSocket(
      `${server.socketUrl()}/sync/story`,
      server.key,
    );
    const doc = new Y.Doc();
    doc.getText("any").insert(0, "a");
    const known = Y.encodeStateVector(doc);
    doc.getText("any").insert(1, "b");
    socket.send(messages.update(Y.encodeStateAsUpdate(doc, known)));
    socket.send(messages.checkpoint(1));
    socket.send(messages.stateVector(known));
    await until(() => received.length >= 3);
    expect(received).toEqual([
      [MESSAGE.sync, 0],
      [MESSAGE.sync, 0],
      [MESSAGE.sync, 1],
    ]);
    socket.send(messages.missing(Y.encodeStateAsUpdate(doc)));
    await until(() => received.some(([type]) => type === MESSAGE.checkpoint));
    expect((await server.connect()).project.doc.getText("any").toString()).toBe("ab");
  });
});
