import { expect, onTestFinished, test } from "vitest";
import WebSocket from "ws";
import * as Y from "yjs";
import { Connection } from "../../editor/session/connection.ts";
import { Comments } from "../../graph-model/index.ts";
import { type Caller, until } from "../support/server.ts";
import { serveHere } from "./support.ts";

const ANCHOR = {
  on: "node" as const,
  section: "s",
  characters: [],
  quote: "label start:",
  unique: true,
};

/** Someone who has opened a link in a browser of their own. */
async function browserWith(server: Caller, url: string) {
  const cookies = (await fetch(url, { redirect: "manual" })).headers.getSetCookie();
  const headers = { Cookie: cookies.map((cookie) => cookie.split(";")[0]).join("; ") };
  const { person } = await (
    await fetch(`${server.origin}/api/projects/${server.project}`, { headers })
  ).json();
  class WithCookies extends WebSocket {
    constructor(address: string) {
      super(address, { headers });
    }
  }
  const doc = new Y.Doc();
  const options = {
    url: server.socketUrl(),
    writable: true,
    socket: WithCookies as never,
    onChange() {},
  };
  const connection = new Connection("comments", doc, options);
  onTestFinished(() => connection.destroy());
  const saved = () => until(() => connection.online && connection.saved);
  await saved();
  const comments = new Comments(doc);
  const messages = () => comments.threads().flatMap((thread) => thread.messages);
  const texts = () => messages().map(({ text }) => text);
  return {
    doc,
    connection,
    comments,
    messages,
    texts,
    saved,
    me: { id: person, name: "Any", color: "" },
  };
}

test("a comment is edited only by its author, and deleted only by them or the owner, even on one link", async () => {
  const server = await serveHere();
  const { url } = await server.share("commenter");
  const [ann, bo, owner] = await Promise.all(
    [url, url, server.url].map((link) => browserWith(server, link)),
  );
  const thread = ann.comments.start(ANCHOR, ann.me, "Hers.");
  await until(() => [bo, owner].every(({ texts }) => texts().length === 1));
  const attempts = [
    [bo, () => bo.comments.edit(bo.messages()[0], "His.")],
    [bo, () => bo.comments.edit({ ...bo.messages()[0], author: bo.me }, "His.")],
    [bo, () => bo.comments.remove(bo.messages()[0])],
    [bo, () => bo.doc.getMap("anchors").clear()],
    [bo, () => bo.doc.getMap("meta").set("version", 99)],
    [owner, () => owner.comments.edit(owner.messages()[0], "The owner's.")],
  ] as const;
  for (const [who, attempt] of attempts) {
    attempt();
    await who.saved();
    expect([who.texts(), (await browserWith(server, url)).texts()], String(attempt)).toEqual([
      ["Hers."],
      ["Hers."],
    ]);
  }

  // What was done offline arrives as one update, of which only a part is taken back.
  bo.connection.provider.disconnect();
  bo.comments.reply(thread, bo.me, "A reply.");
  bo.comments.remove(bo.messages()[0]);
  bo.connection.provider.connect();
  await bo.saved();
  await until(() => ann.texts().join() === "Hers.,A reply.");
  ann.comments.edit(ann.messages()[0], "Hers, edited.");
  await ann.saved();
  await until(() => owner.texts().join() === "Hers, edited.,A reply.");
  owner.comments.remove(owner.messages()[1]);
  await owner.saved();
  expect((await browserWith(server, url)).texts()).toEqual(["Hers, edited."]);
});
