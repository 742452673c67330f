import * as Y from "yjs";
import { messages } from "./messages.ts";
import type { Peer } from "./peer.ts";
import { joinPresence } from "./presence.ts";

/**
 * The sockets of one document. What arrives in one turn of the event loop goes out to them as one
 * message, so a quiet server adds no delay, and a busy one sends less the busier it is.
 */
export class Broadcaster {
  readonly peers = new Set<Peer>();
  private updates: Uint8Array[] = [];
  private presence: Uint8Array[] = [];
  private origins = new Set<unknown>();
  private isQueued = false;

  sendUpdate(update: Uint8Array, origin: unknown): void {
    this.updates.push(update);
    this.origins.add(origin);
    this.queue();
  }

  /** The sender hears it too: y-websocket takes a silent socket for a dead one. */
  sendPresence(update: Uint8Array): void {
    this.presence.push(update);
    this.queue();
  }

  /** Sends what is waiting now. */
  flush(): void {
    const { updates, presence, origins } = this;
    this.updates = [];
    this.presence = [];
    this.origins = new Set();
    this.isQueued = false;
    const edits = updates.length > 0 && messages.update(Y.mergeUpdates(updates));
    const moves = presence.length > 0 && messages.presence(joinPresence(presence));
    for (const peer of edits || moves ? this.peers : []) {
      if (edits && !peer.returning && !(origins.size === 1 && origins.has(peer))) peer.send(edits);
      if (moves) peer.send(moves);
    }
  }

  private queue(): void {
    if (!this.isQueued) setImmediate(() => this.flush());
    this.isQueued = true;
  }
}
