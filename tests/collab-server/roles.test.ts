import * as encoding from "lib0/encoding";
import { expect, test } from "vitest";
import { Awareness, encodeAwarenessUpdate } from "y-protocols/awareness";
import * as Y from "yjs";
import { createApp } from "../../collab-server/http/app.ts";
import { CLOSE, MESSAGE } from "../../collab-server/protocol.ts";
import { messages } from "../../collab-server/rooms/messages.ts";
import { sdkOf } from "../support/sdk.ts";
import { type Caller, scratchGame, until } from "../support/server.ts";
import { acceptedSocket, assetUrl, GAME, openSocket, serveHere, zipOf } from "./support.ts";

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
] as const)("every message to the %s is treated as each role allows", async (document, writer) => {
  const server = await serveHere();
  const keys = await keysOf(server);
  const witness = await server.connect({ document });
  const written = witness.project.doc.getMap("written");
  for (const person of PEOPLE) {
    const opened = await openSocket(`${server.socketUrl()}/sync/${document}`, keys[person]);
    if (!atLeast(person, "viewer")) expect(opened, person).toBe(person === "stranger" ? 404 : 401);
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
});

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
  expect((await server.fetch("GET", foreign, undefined, { key: keys.stranger })).status).toBe(404);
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
