import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import { outdatedTimeout } from "y-protocols/awareness";
import { tidyName } from "../services.ts";
import type { Peer } from "./peer.ts";

/** One client's entry in a y-protocols awareness update. Its state is "null" once it has left. */
interface Entry {
  readonly client: number;
  readonly clock: number;
  readonly state: string;
}

const LEFT = "null";

function decode(update: Uint8Array): Entry[] {
  const decoder = decoding.createDecoder(update);
  const entries: Entry[] = [];
  for (let count = decoding.readVarUint(decoder); count > 0; count--) {
    const client = decoding.readVarUint(decoder);
    const clock = decoding.readVarUint(decoder);
    entries.push({ client, clock, state: decoding.readVarString(decoder) });
  }
  return entries;
}

function encode(entries: readonly Entry[]): Uint8Array {
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, entries.length);
    for (const { client, clock, state } of entries) {
      encoding.writeVarUint(encoder, client);
      encoding.writeVarUint(encoder, clock);
      encoding.writeVarString(encoder, state);
    }
  });
}

export const joinPresence = (updates: readonly Uint8Array[]): Uint8Array =>
  encode(updates.flatMap(decode));

/**
 * Who is in a document. Unlike y-protocols' Awareness, it lets a socket speak only for its own
 * client.
 */
export class Presence {
  /** `peer` is null for those on other servers. */
  private readonly present = new Map<number, Entry & { peer: Peer | null; seen: number }>();

  /** Returns the part of an update that is news, if any. It throws if the update is malformed. */
  receive(update: Uint8Array, peer: Peer | null): Uint8Array | null {
    const entries = decode(update);
    // y-websocket also echoes other clients' states, but its first message is about its own.
    if (peer) peer.client ??= entries[0]?.client ?? null;
    const news = entries.filter(
      (entry) => (!peer || entry.client === peer.client) && this.accept(entry, peer),
    );
    return news.length > 0 ? encode(news) : null;
  }

  leave(peer: Peer): Uint8Array | null {
    const entry = this.present.get(peer.client ?? -1);
    if (entry?.peer !== peer) return null;
    this.present.delete(entry.client);
    return encode([{ ...entry, state: LEFT }]);
  }

  everyone({ onlyHere = false } = {}): Uint8Array | null {
    const entries = [...this.present.values()].filter(({ peer }) => peer || !onlyHere);
    return entries.length > 0 ? encode(entries) : null;
  }

  /**
   * Drops entries that are no longer renewed, since a server that was killed cannot remove its
   * clients.
   */
  forgetSilent(): void {
    for (const { client, peer, seen } of this.present.values())
      if (!peer && Date.now() - seen > outdatedTimeout) this.present.delete(client);
  }

  private accept(entry: Entry, peer: Peer | null): boolean {
    const known = this.present.get(entry.client);
    const state = JSON.parse(entry.state);
    if (typeof state !== "object") throw new Error("A presence must be an object.");
    if (known?.peer && peer && known.peer.link.id !== peer.link.id) return false;
    if (known ? entry.clock < known.clock + Number(state !== null) : state === null) return false;
    if (state === null) this.present.delete(entry.client);
    else this.present.set(entry.client, { ...entry, peer, seen: Date.now() });
    if (peer && typeof state?.user?.name === "string") peer.name = tidyName(state.user.name, 60);
    return true;
  }
}
