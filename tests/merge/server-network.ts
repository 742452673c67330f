import { setTimeout as sleep } from "node:timers/promises";
import * as Y from "yjs";
import type { Random } from "../support/random-commands.ts";
import { type Caller, Client, until } from "../support/server.ts";
import { CLIENTS, type Network, SCRIPT, simulate } from "./simulation.ts";
import { scriptsOf, Writer } from "./team.ts";

/**
 * An update as one writer's copy met it. Timing decides their order, so only these can show a
 * failure again.
 */
export interface Arrival {
  writer: number;
  isOwn: boolean;
  update: Uint8Array;
}

/**
 * Plays a seed in a new project on a real server, over five sockets. The seed decides the pauses
 * and disconnects.
 */
export async function simulateOn(server: Caller, seed: number, arrivals: Arrival[] = []) {
  const { id } = await server.api("POST", "/projects?file=script.rpy", Buffer.from(SCRIPT));
  const clients: Client[] = [];
  const join = async () => {
    // Ids break Yjs's ties, so they must not be left to chance.
    const doc = Object.assign(new Y.Doc(), { clientID: clients.length + 1 });
    const client = new Client(server.socketUrl(id), server.key, { doc });
    const writer = clients.push(client) - 1;
    client.project.doc.on("update", (update, origin) =>
      arrivals.push({ writer, isOwn: origin !== client.connection.provider, update }),
    );
    await client.saved();
    return client;
  };
  const connect = async (random: Random, isHasty: boolean): Promise<Network> => {
    await Promise.all(Array.from({ length: CLIENTS }, join));
    const writers = clients.map((client) => new Writer(client.project));
    return {
      writers,
      async stir(at) {
        const { provider } = clients[at].connection;
        if (random() < 0.15) provider[provider.shouldConnect ? "disconnect" : "connect"]();
        if (isHasty && random() < 0.5) await sleep(random() * 8);
        if (isHasty) return;
        const online = clients.filter(({ connection }) => connection.provider.shouldConnect);
        await Promise.all(online.map((client) => client.saved()));
        await until(
          () => new Set(online.map((client) => writers[clients.indexOf(client)].text)).size < 2,
        );
      },
      async settle() {
        for (const { connection } of clients) connection.provider.connect();
        await Promise.all(clients.map((client) => client.saved()));
        const { project } = await join();
        const agree = () => {
          const stored = [...scriptsOf(project).values()].join("");
          return writers.every(({ text }) => text === stored);
        };
        // A copy that never catches up is reported with the other faults.
        await until(agree).catch(() => {});
        return scriptsOf(project);
      },
    };
  };
  try {
    return await simulate(seed, connect);
  } finally {
    for (const client of clients) client.close();
    await server.api("DELETE", `/projects/${id}`);
  }
}
