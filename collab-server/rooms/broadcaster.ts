import * as Y from "yjs";
import { messages } from "./messages.ts";
import type { Peer } from "./peer.ts";
import { joinPresence } from "./presence.ts";

const CROWD = 150;
/** The rest after sending to a crowd is a millisecond for this many sockets. */
const PEERS_FOR_EACH_MS = 25;

/**
 * The sockets of one document. What arrives in one turn of the event loop goes out to them as one
 * message, so a quiet server adds no delay, and a busy one sends less the busier it is. A crowd
 * is sent to only so often, or sending would leave no time for storing.
 */
export class Broadcaster {
  readonly peers = new Set<Peer>();
  private updates: Uint8Array[] = [];
  private presence: Uint8Array[] = [];
  private origins = new Set<unknown>();
  private isQueued = false;
  private followers: (() => void)[] = [];
  private sentAt = 0;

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

  /** Calls back once what is waiting has been sent. */
  afterSending(follow: () => void): void {
    if (this.updates.length > 0) this.followers.push(follow);
    else follow();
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
    if (edits || moves) this.sentAt = performance.now();
    for (const follow of this.followers.splice(0)) follow();
  }

  private queue(): void {
    if (this.isQueued) return;
    this.isQueued = true;
    const { size } = this.peers;
    const waitMs = size < CROWD ? 0 : this.sentAt + size / PEERS_FOR_EACH_MS - performance.now();
    if (waitMs > 0) setTimeout(() => this.flush(), waitMs);
    else setImmediate(() => this.flush());
  }
}
