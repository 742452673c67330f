import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import * as decoding from "lib0/decoding";
import WebSocket from "ws";
import * as Y from "yjs";
import { MESSAGE } from "../../collab-server/protocol.ts";
import { messages } from "../../collab-server/rooms/messages.ts";
import { ProjectDocument } from "../../graph-model/index.ts";
import { freePort } from "../support/postgres.ts";
import { ROOT } from "../support/programs.ts";
import { serve, until } from "../support/server.ts";
import { madeStory, quantile } from "./browser.ts";

const WARM_UP_MS = 2000;
/** Every writer receives every edit, and one in this many notes when. */
const WATCHER_EVERY = 10;

interface Load {
  writers: number;
  editsPerSecond: number;
  seconds: number;
}

/**
 * The writers do not apply each other's edits: all of them share one core here, where each would
 * have a machine. Each types into a line of a label of its own.
 */
async function measure(
  url: string,
  story: Uint8Array,
  { writers, editsPerSecond, seconds }: Load,
  asksToSave: boolean,
) {
  const sent = new Map<string, number>();
  const [delivery, saving]: number[][] = [[], []];
  const everyone = await Promise.all(
    Array.from({ length: writers }, async (_, index) => {
      const socket = new WebSocket(url);
      const project = ProjectDocument.load([story]);
      const { clientID } = project.doc;
      socket.on("message", (data: Buffer) => {
        const decoder = decoding.createDecoder(data);
        const [type, number] = [decoding.readVarUint(decoder), decoding.readVarUint(decoder)];
        const since = (key: string) => (sent.has(key) ? [performance.now() - sent.get(key)] : []);
        if (type === MESSAGE.checkpoint) saving.push(...since(`${clientID} ${number}`));
        if (type !== MESSAGE.sync || number !== 2 || index % WATCHER_EVERY !== 0) return;
        const { from, to } = Y.parseUpdateMeta(decoding.readVarUint8Array(decoder));
        to.delete(clientID);
        for (const [client, last] of to)
          for (let clock = from.get(client) + 1; clock <= last; clock++)
            delivery.push(...since(`${client} ${clock}`));
      });
      await once(socket, "open");
      if (index === 0) socket.send(messages.update(story));
      const texts = [...project.scripts().values()]
        .flat()
        .map(({ text }) => text)
        .filter((text) => /^label.*\n(.*\n)*?.*"\n/m.test(text.toString()));
      const text = texts[index % texts.length];
      return { socket, doc: project.doc, text, at: text.toString().indexOf('"\n') };
    }),
  );
  const [start, interval] = [performance.now() + 500, 1000 / editsPerSecond];
  const count = (WARM_UP_MS + seconds * 1000) / interval;
  await Promise.all(
    everyone.map(async ({ socket, doc, text, at }, index) => {
      let isTimed = false;
      doc.on("update", (update) => {
        const clock = Y.getState(doc.store, doc.clientID);
        if (isTimed) sent.set(`${doc.clientID} ${clock}`, performance.now());
        socket.send(messages.update(update));
        if (asksToSave) socket.send(messages.checkpoint(clock));
      });
      for (let edit = 0; edit < count; edit++) {
        await sleep(start + (edit + index / writers) * interval - performance.now());
        isTimed = edit * interval >= WARM_UP_MS;
        text.insert(at + edit, "a");
      }
    }),
  );
  const expected = (sent.size / writers) * (writers - 1) * Math.ceil(writers / WATCHER_EVERY);
  await until(() => delivery.length === expected && (!asksToSave || saving.length === sent.size));
  for (const { socket } of everyone) socket.terminate();
  return { deliveryMs: quantile(delivery, 0.95), savedMs: quantile(saving, 0.95) };
}

async function onForkline(labels: number, load: Load, isLinked: boolean, args: string[]) {
  const server = await serve({ game: madeStory(labels), args });
  try {
    const project = isLinked
      ? server.project
      : (await server.api("POST", `/projects/${server.project}/duplicate`)).id;
    const client = await server.connect({ project });
    client.close();
    const story = client.project.encode();
    return {
      story,
      ...(await measure(
        `${server.socketUrl(project)}/sync/story?key=${server.key}`,
        story,
        load,
        true,
      )),
    };
  } finally {
    await server.stop();
  }
}

async function onBaseline(story: Uint8Array, load: Load) {
  const port = await freePort();
  const program = join(ROOT, "node_modules/@y/websocket-server/src/server.js");
  const child = spawn(process.execPath, [program], {
    env: { HOST: "127.0.0.1", PORT: String(port) },
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    await once(child.stdout, "data");
    return await measure(`ws://127.0.0.1:${port}/story`, story, load, false);
  } finally {
    child.kill();
  }
}

/**
 * 100 writers in one project: the 95th percentile from an edit to a teammate and to Saved, as
 * medians of the runs. Forkline is measured on a stored project and on a linked folder. The
 * baseline stores nothing.
 */
export async function benchWriters({
  writers = 100,
  editsPerSecond = 2,
  seconds = 6,
  labels = 200,
  runs = 3,
  args = [] as string[],
} = {}) {
  const load = { writers, editsPerSecond, seconds };
  const results = [];
  for (let run = 0; run < runs; run++) {
    const [stored, linked] = [
      await onForkline(labels, load, false, args),
      await onForkline(labels, load, true, args),
    ];
    results.push({ stored, linked, baseline: await onBaseline(stored.story, load) });
  }
  const median = (side: string, figure: string) =>
    quantile(
      results.map((result) => result[side][figure]),
      0.5,
    );
  return {
    deliveryMs: median("stored", "deliveryMs"),
    savedMs: median("stored", "savedMs"),
    linkedDeliveryMs: median("linked", "deliveryMs"),
    linkedSavedMs: median("linked", "savedMs"),
    baselineDeliveryMs: median("baseline", "deliveryMs"),
  };
}

/**
 * 500 writers in one stored project, in one run. The baseline is a fifth as many, since
 * @y/websocket-server sends each edit to each writer by itself, half a million messages a second.
 */
export async function benchCrowd({ writers = 500, editsPerSecond = 2, seconds = 5 } = {}) {
  const run = async (count: number) => {
    const load = { writers: count, editsPerSecond, seconds };
    const { deliveryMs, savedMs } = await onForkline(count, load, false, []);
    return { deliveryMs, savedMs };
  };
  return { fifth: await run(writers / 5), all: await run(writers) };
}
