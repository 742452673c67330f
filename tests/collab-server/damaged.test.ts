import fc from "fast-check";
import { expect, test } from "vitest";
import { Awareness, encodeAwarenessUpdate } from "y-protocols/awareness";
import * as Y from "yjs";
import { CLOSE, MESSAGE } from "../../collab-server/protocol.ts";
import { messages } from "../../collab-server/rooms/messages.ts";
import { runs } from "../importer/support.ts";
import { until } from "../support/server.ts";
import { acceptedSocket, openSocket, SCRIPT, serveHere } from "./support.ts";

/** An edit is still taken, and the whole story is there after a restart. */
async function expectStillSaving(server, witness) {
  witness.type("One", "!");
  await witness.saved();
  await server.stop();
  const again = await serveHere({ data: server.data });
  expect((await again.connect({ project: server.project })).text()).toBe(
    SCRIPT.replace("One", "One!"),
  );
}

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
    const { socket, closed } = await acceptedSocket(`${server.socketUrl()}/sync/story`, server.key);
    socket.send(message);
    socket.close();
    await closed;
  }
  witness.project.meta.set("version", 99);
  witness.project.files.set("script.rpy", null as never);
  await expectStillSaving(server, witness);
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
  await expectStillSaving(server, witness);
});

test("an edit that builds on one that the server lacks is not acknowledged until that has come", async () => {
  const server = await serveHere();
  const { socket, received } = await acceptedSocket(`${server.socketUrl()}/sync/story`, server.key);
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
