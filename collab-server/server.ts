import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { networkInterfaces } from "node:os";
import { getRequestListener } from "@hono/node-server";
import { pino } from "pino";
import { UserError } from "../graph-model/index.ts";
import { FolderLocks } from "./folder/folder-locks.ts";
import { Addresses, isLoopback } from "./http/access.ts";
import { createApp } from "./http/app.ts";
import type { Site } from "./http/context.ts";
import { entranceUrl } from "./http/link-routes.ts";
import { Sockets } from "./http/sockets.ts";
import { SERVER_LIMITS, type ServerLimits } from "./limits.ts";
import { Rooms } from "./rooms/rooms.ts";
import { EngineRuns } from "./sdk/index.ts";
import type { Services } from "./services.ts";
import type { Store } from "./storage/store.ts";
import { startSweeping } from "./sweeper.ts";

export interface ServerOptions {
  readonly store: Store;
  /**
   * Those with which a folder was linked before the server started. It lets go of them when it
   * stops.
   */
  readonly folderLocks?: FolderLocks;
  /** The built editor's folder. */
  readonly editor: string;
  /** The folder of what is kept for this machine alone, whichever database is used. */
  readonly data: string;
  readonly host: string;
  /** The first of these that is free is used. 0 is any. */
  readonly ports: readonly number[];
  /** The addresses that people use to reach it through a proxy or by a name. */
  readonly origins?: readonly URL[];
  readonly logLevel: string;
  readonly limits?: Partial<ServerLimits>;
  /** How long a project stays in memory after the last person has left. */
  readonly lingerMs?: number;
}

export interface RunningServer {
  /** How this machine reaches it. */
  readonly origin: string;
  /** How other machines do, if they can. */
  readonly sharedOrigin: string | null;
  /** Makes a link that signs the owner in. */
  ownerLink(project?: string): Promise<string>;
  /** Keeps a project open, so that its folder stays in step while nobody is editing here. */
  hold(project: string): Promise<void>;
  /** Stores what is unsaved and stops. The store stays open. */
  close(): Promise<void>;
}

const isEverywhere = (address: string): boolean => address === "0.0.0.0" || address === "::";
const httpOrigin = (host: string, port: number): string =>
  `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;

function networkAddress(): string | undefined {
  const all = Object.values(networkInterfaces()).flat();
  return all.find((entry) => entry?.family === "IPv4" && !entry.internal)?.address;
}

async function listen(server: Server, { host, ports }: ServerOptions): Promise<AddressInfo> {
  for (const port of ports) {
    try {
      await once(server.listen(port, host), "listening");
      return server.address() as AddressInfo;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== "EADDRINUSE")
        throw new UserError(`Forkline cannot listen on ${host}, port ${port} (${code}).`);
    }
  }
  throw new UserError(`Port ${ports[0]} is in use. Choose another with --port.`);
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { store, editor, host, origins = [], lingerMs = 10_000 } = options;
  const log = pino(
    { level: options.logLevel, formatters: { level: (level) => ({ level }) } },
    process.stderr,
  );
  const counters = { updates: 0, commits: 0, commitSeconds: 0, failures: 0 };
  const folderLocks = options.folderLocks ?? (await FolderLocks.of(store.database));
  const limits = { ...SERVER_LIMITS, ...options.limits };
  const services: Services = { store, folderLocks, log, counters, limits };
  const rooms = new Rooms(services, lingerMs);
  await store.database.listen((signal) => rooms.onSignal(signal));
  // A large game on a slow line takes longer to upload than Node's default allows.
  const server = createServer({ requestTimeout: 3600_000, keepAliveTimeout: 75_000 });
  const { address, port } = await listen(server, options);
  const origin = httpOrigin(isEverywhere(address) ? "127.0.0.1" : host, port);
  folderLocks.announce(origin);
  const sharedOrigin = (used: string): string | null => {
    if (origins[0]) return origins[0].origin;
    if (!isLoopback(new URL(used).hostname)) return used;
    const outward = isEverywhere(address) ? networkAddress() : address;
    return outward === undefined || isLoopback(outward) ? null : httpOrigin(outward, port);
  };
  const site: Site = {
    ...services,
    rooms,
    editor,
    data: options.data,
    engines: new EngineRuns(),
    addresses: new Addresses(host, origins),
    sharedOrigin,
  };
  const sockets = new Sockets(site);
  server.on("request", getRequestListener(createApp(site).fetch, { overrideGlobalObjects: false }));
  server.on("upgrade", (request, socket, head) => sockets.upgrade(request, socket, head));
  const stopSweeping = startSweeping(services);
  return {
    origin,
    sharedOrigin: sharedOrigin(origin),
    ownerLink: async (project) => entranceUrl(origin, await store.links.addOwner(), project),
    hold: (project) => rooms.hold(project),
    async close() {
      server.close();
      await Promise.all([rooms.close(), stopSweeping(), site.engines.close()]);
      folderLocks.close();
      sockets.dropAll();
      server.closeAllConnections();
      log.info("stopped");
    },
  };
}
