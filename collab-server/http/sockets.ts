import { type IncomingMessage, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import { WebSocketServer } from "ws";
import { HttpError } from "../errors.ts";
import { DOCUMENT_NAMES } from "../protocol.ts";
import { Peer } from "../rooms/peer.ts";
import { admit, keysOf, personOf, requireLinks } from "./access.ts";
import { answerTo } from "./app.ts";
import type { Site } from "./context.ts";

/** Lets sockets into rooms. Every refusal comes before the upgrade, with an HTTP status. */
export class Sockets {
  private readonly server: WebSocketServer;
  private readonly counts = new Map<string, number>();
  private total = 0;

  constructor(private readonly site: Site) {
    this.server = new WebSocketServer({ noServer: true, maxPayload: site.limits.messageBytes });
  }

  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    socket.on("error", () => socket.destroy());
    this.admit(request, socket, head).catch((error: unknown) => {
      const { status, body } = answerTo(error, this.site);
      const text = JSON.stringify(body);
      const headers = `Connection: close\r\nContent-Type: application/json\r\nContent-Length: ${Buffer.byteLength(text)}`;
      socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${headers}\r\n\r\n${text}`, () =>
        socket.destroy(),
      );
    });
  }

  dropAll(): void {
    for (const socket of this.server.clients) socket.terminate();
  }

  private async admit(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    const { store, rooms, addresses, limits, log } = this.site;
    addresses.checkOrigin(request.headers);
    const [, id = "", document, query] =
      /^\/api\/projects\/(\w+)\/sync\/(\w+)(?:\?(.*))?$/.exec(request.url ?? "") ?? [];
    const name = DOCUMENT_NAMES.find((known) => known === document);
    if (!name) throw new HttpError(404, "There is no socket at this address.");
    // y-websocket can add parameters, but no headers.
    const key = new URLSearchParams(query).get("key");
    const keys = key === null ? keysOf(request.headers) : [key];
    const { link } = await admit(store, await requireLinks(store, keys), id);
    if (socket.destroyed) return;
    this.count(link.id, socket);
    const { room, leave } = await rooms.enter(id);
    if (socket.destroyed) return leave();
    socket.once("close", leave);
    // Loading takes a while, and a revocation or a new role meanwhile would have missed this socket.
    const current = await store.links.inForce(link.id);
    if (!current) return void (await requireLinks(store, []));
    await room.journal.catchUp();
    if (!rooms.open.includes(room)) throw new HttpError(503, "The project is being loaded again.");
    this.server.handleUpgrade(request, socket, head, (client) => {
      client.on("error", (err) => log.warn({ project: id, link: link.id, err }, "socket failed"));
      room.channels[name].join(new Peer(client, current, personOf(request.headers, link), limits));
    });
  }

  private count(link: string, socket: Duplex): void {
    const { sockets, socketsPerLink } = this.site.limits;
    const change = (by: number): void => {
      this.total += by;
      this.counts.set(link, (this.counts.get(link) ?? 0) + by);
    };
    if (this.total >= sockets)
      throw new HttpError(503, `The server has ${sockets} connections, which is its limit.`);
    if ((this.counts.get(link) ?? 0) >= socketsPerLink)
      throw new HttpError(429, `This link has ${socketsPerLink} connections, which is the limit.`);
    change(1);
    socket.once("close", () => change(-1));
  }
}
