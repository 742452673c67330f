import { setTimeout as sleep } from "node:timers/promises";
import type { Random } from "../support/random-commands.ts";
import { type Caller, until } from "../support/server.ts";
import { CLIENTS, type Network, SCRIPT } from "./simulation.ts";
import { scriptsOf, Writer } from "./team.ts";

/** A new project on a real server, and five sockets to it. The seed decides the pauses and the disconnects. */
export async function serverNetwork(server: Caller, random: Random): Promise<Network> {
  const { id: project } = await server.api("POST", "/projects?file=script.rpy", Buffer.from(SCRIPT));
  const clients = await Promise.all(Array.from({ length: CLIENTS }, () => server.connect({ project })));
  const writers = clients.map((client) => new Writer(client.project));
  return {
    writers,
    async stir(at) {
      const { provider } = clients[at].connection;
      if (random() < 0.15) provider[provider.shouldConnect ? "disconnect" : "connect"]();
      if (random() < 0.5) await sleep(random() * 8);
    },
    async settle() {
      for (const { connection } of clients) connection.provider.connect();
      await Promise.all(clients.map((client) => client.saved()));
      const newcomer = await server.connect({ project });
      // A copy that never catches up is reported with the other faults.
      await until(() => writers.every(({ text }) => text === [...scriptsOf(newcomer.project).values()].join(""))).catch(
        () => {},
      );
      server.closeClients();
      await server.api("DELETE", `/projects/${project}`);
      return scriptsOf(newcomer.project);
    },
  };
}
