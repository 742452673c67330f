import { execFile } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import * as decoding from "lib0/decoding";
import WebSocket from "ws";
import * as Y from "yjs";
import { MESSAGE } from "../../collab-server/protocol.ts";
import { messages } from "../../collab-server/rooms/messages.ts";
import { repository } from "../support/git.ts";
import { serve, type TestServer, until } from "../support/server.ts";
import { madeStory, quantile } from "./browser.ts";

const KEY_EVERY_MS = 20;

/** A repository whose branch `reworded` changes a word in every fourth line of dialogue. */
function repositoryOf(labels: number) {
  const game = madeStory(labels);
  const git = repository(game);
  git("checkout", "-qb", "reworded");
  let lines = 0;
  for (const name of readdirSync(join(game, "game"))) {
    const path = join(game, "game", name);
    const reworded = readFileSync(path, "utf8").replace(/^( +\w* ?"\w+ )\w+/gm, (whole, start) =>
      lines++ % 4 === 0 ? `${start}reworded` : whole,
    );
    writeFileSync(path, reworded);
  }
  git.commit();
  git("checkout", "-q", "main");
  return { game, lines: Math.ceil(lines / 4) };
}

/** A socket that applies nothing, so that only the server's work is timed. */
async function listen(server: TestServer, project: string, onSaved: (number: number) => void) {
  const socket = new WebSocket(`${server.socketUrl(project)}/sync/story?key=${server.key}`);
  socket.on("message", (data: Buffer) => {
    const decoder = decoding.createDecoder(data);
    if (decoding.readVarUint(decoder) === MESSAGE.checkpoint)
      onSaved(decoding.readVarUint(decoder));
  });
  await once(socket, "open");
  return socket;
}

/** Types in another project until the work is done, and gives each key's time to Saved. */
async function typingDuring(server: TestServer, project: string, work: () => Promise<unknown>) {
  const client = await server.connect({ project });
  client.close();
  const { text } = client.section("label start:");
  const sent: number[] = [];
  const waits: number[] = [];
  const socket = await listen(server, project, (key) => {
    while (waits.length <= key) waits.push(performance.now() - sent[waits.length]);
  });
  const typing = setInterval(() => {
    const before = Y.encodeStateVector(client.project.doc);
    text.insert(text.toString().indexOf('"') + 1, "a");
    socket.send(messages.update(Y.encodeStateAsUpdate(client.project.doc, before)));
    socket.send(messages.checkpoint(sent.push(performance.now()) - 1));
  }, KEY_EVERY_MS);
  await work().finally(() => clearInterval(typing));
  await until(() => waits.length === sent.length);
  socket.terminate();
  return waits;
}

async function checkOut(labels: number) {
  const { game, lines } = repositoryOf(labels);
  const server = await serve({ game });
  try {
    const script = Buffer.from('label start:\n    "Hello."\n');
    const other = await server.api("POST", "/projects?file=other.rpy", script);
    let isReworded = false;
    let isSaved = false;
    const page = await listen(server, server.project, () => {
      isSaved = true;
    });
    page.on("message", (data: Buffer) => {
      isReworded ||= data.includes("eworded");
    });
    const quiet = await typingDuring(server, other.id, () => sleep(1500));
    let ms = 0;
    const busy = await typingDuring(server, other.id, async () => {
      const started = performance.now();
      await promisify(execFile)("git", ["checkout", "-q", "reworded"], { cwd: game });
      await until(() => isReworded);
      page.send(messages.checkpoint(1));
      await until(() => isSaved);
      ms = performance.now() - started;
    });
    page.terminate();
    return {
      lines,
      ms,
      quietMs: quantile(quiet, 0.95),
      othersMs: quantile(busy, 0.95),
      longestMs: Math.max(...busy),
    };
  } finally {
    await server.stop();
  }
}

/**
 * From `git checkout` until the linked project reads Saved, and the wait for Saved of a writer in
 * another project meanwhile. The baselines are a tenth of the story, and that writer's wait before.
 */
export async function benchCheckout({ labels = 2000 } = {}) {
  return { small: await checkOut(labels / 10), large: await checkOut(labels) };
}
