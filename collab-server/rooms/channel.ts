import * as decoding from "lib0/decoding";
import { messageYjsSyncStep1, messageYjsSyncStep2, messageYjsUpdate } from "y-protocols/sync";
import * as Y from "yjs";
import { Comments, ProjectDocument, Suggestions } from "../../graph-model/index.ts";
import { type DocumentName, MESSAGE, mayWrite, roleAllows } from "../protocol.ts";
import { DoubledEdits } from "../returning/doubled-edits.ts";
import { ReturningPage } from "../returning/returning-page.ts";
import { Broadcaster } from "./broadcaster.ts";
import { FROM_LOG } from "./journal.ts";
import { messages } from "./messages.ts";
import type { OpenProject } from "./open-project.ts";
import { Peer } from "./peer.ts";
import { Presence } from "./presence.ts";
import { TranslatorGuard } from "./translator-guard.ts";

/** What a channel needs of its room. */
export interface ChannelHost extends OpenProject {
  readonly trouble: string;
  /**
   * Resolves when every edit so far is in the database and in the linked folder, however long that
   * takes.
   */
  whenSaved(): Promise<void>;
  /** An update failed halfway, so the documents must be loaded again. */
  abandon(): void;
}

/**
 * Waiting fails only when the room has closed. Its clients reconnect, so the failure can be
 * ignored.
 */
const ignoreClosed = (): void => {};

function senderOf(origin: unknown) {
  if (!(origin instanceof Peer)) return null;
  const { role } = origin.link;
  return { person: origin.person, isOwner: role === "owner", canEdit: roleAllows(role, "editor") };
}

/** The y-websocket protocol for one document. */
export class Channel {
  private readonly broadcaster = new Broadcaster();
  readonly peers = this.broadcaster.peers;
  readonly presence = new Presence();
  private readonly doc: Y.Doc;
  private translatorGuard: TranslatorGuard | undefined;
  /**
   * The server's own edits reach nobody until they are stored. After a crash it would make them
   * again, and a client that had the first ones would double them. Comments wait too: one that a
   * teammate brought back after a crash would count as that teammate's change, and be undone.
   */
  private heldBack: Promise<void> = Promise.resolve();
  /**
   * Set while a page's edits are applied whose doubles the server is about to remove. The two must
   * be sent together.
   */
  private isRemovingDoubles = false;

  constructor(
    private readonly host: ChannelHost,
    private readonly name: DocumentName,
  ) {
    this.doc = host.journal.docs[name];
    this.doc.on("update", (update, origin) => {
      if (host.journal.isDamaged) return;
      const send = (): void => this.broadcaster.sendUpdate(update, origin);
      if (name === "story" && host.journal.gathering) this.heldBack = host.journal.gathering;
      else if (
        (origin instanceof Peer && name === "story" && !this.isRemovingDoubles) ||
        origin === FROM_LOG
      )
        send();
      else this.onceStored(send);
    });
    if (name === "story")
      host.journal.onJoined = (update) =>
        this.onceStored(() => {
          // By itself, since merging it with others would mean reading all of it again.
          this.broadcaster.flush();
          this.broadcaster.sendUpdate(update, null);
          this.broadcaster.flush();
        });
    if (name !== "comments") return;
    new Comments(this.doc).guard(senderOf);
    new Suggestions(this.doc).guard(senderOf);
  }

  join(peer: Peer): void {
    this.peers.add(peer);
    peer.socket.on("message", (data: Buffer) => this.receive(peer, data));
    peer.socket.on("close", () => {
      this.peers.delete(peer);
      if (![...this.peers].some(({ link }) => link.role === "translator"))
        this.translatorGuard?.rest();
      this.announce(this.presence.leave(peer));
    });
    peer.send(messages.stateVector(Y.encodeStateVector(this.doc)));
    this.sendPresence(peer);
  }

  private onceStored(send: () => void): void {
    this.heldBack = this.host.journal.writing
      .done({ throughFailures: true })
      .then(send, ignoreClosed);
  }

  /** What a client lacks that has a state vector, or else the whole document. */
  private async missingFrom(stateVector?: Uint8Array): Promise<Uint8Array> {
    for (let awaited: Promise<void> | null = null; awaited !== this.heldBack; ) {
      awaited = this.heldBack;
      await awaited;
    }
    return stateVector
      ? Y.encodeStateAsUpdate(this.doc, stateVector)
      : this.host.journal.encode(this.name);
  }

  /** Presence from another server. */
  relay(update: Uint8Array): void {
    const news = this.presence.receive(update, null);
    if (news) this.broadcaster.sendPresence(news);
  }

  publishPresence(update = this.presence.everyone({ onlyHere: true })): void {
    const { database } = this.host.services.store;
    if (!update || !database.shared) return;
    const text = Buffer.from(update).toString("base64");
    database.publish({
      kind: "presence",
      project: this.host.id,
      document: this.name,
      update: text,
    });
  }

  sendTrouble(): void {
    for (const peer of this.peers)
      if (peer.usesCheckpoints) peer.send(messages.trouble(this.host.trouble));
  }

  private announce(update: Uint8Array | null): void {
    if (!update) return;
    this.broadcaster.sendPresence(update);
    this.publishPresence(update);
  }

  private sendPresence(peer: Peer): void {
    const everyone = this.presence.everyone();
    if (everyone) peer.send(messages.presence(everyone));
  }

  private receive(peer: Peer, data: Uint8Array): void {
    if (peer.link.expires !== null && peer.link.expires <= Date.now()) peer.dismiss();
    if (!peer.isOpen) return;
    const { services, journal } = this.host;
    if (!peer.rate.allows())
      peer.close("busy", `The limit is ${services.limits.messagesPerSecond} messages a second.`);
    else if (journal.held && this.name === "story" && data[0] !== MESSAGE.awareness) {
      // Pausing keeps waiting messages from filling the memory.
      peer.socket.pause();
      void journal.held.then(() => {
        peer.socket.resume();
        this.read(peer, data);
      });
    } else this.read(peer, data);
  }

  private read(peer: Peer, data: Uint8Array): void {
    try {
      // A copy, since lib0 would read past the end of a view into a larger buffer.
      this.handle(peer, decoding.createDecoder(new Uint8Array(data)));
    } catch (error) {
      this.refuseMalformed(peer, error);
    }
  }

  private refuseMalformed(peer: Peer, err: unknown): void {
    this.host.services.log.warn(
      { project: this.host.id, link: peer.link.id, err },
      "malformed message",
    );
    peer.close("malformed", "The server could not read a message from this page. Reload it.");
    if (this.host.journal.isDamaged) this.host.abandon();
  }

  private handle(peer: Peer, decoder: decoding.Decoder): void {
    const type = decoding.readVarUint(decoder);
    if (type === MESSAGE.sync)
      this.sync(peer, decoding.readVarUint(decoder), decoding.readVarUint8Array(decoder));
    else if (type === MESSAGE.awareness) {
      const update = decoding.readVarUint8Array(decoder);
      if (update.length <= this.host.services.limits.presenceBytes)
        this.announce(this.presence.receive(update, peer));
    } else if (type === MESSAGE.queryAwareness) this.sendPresence(peer);
    else if (type === MESSAGE.checkpoint) {
      if (!peer.usesCheckpoints && this.host.trouble)
        peer.send(messages.trouble(this.host.trouble));
      peer.usesCheckpoints = true;
      peer.checkpoint = decoding.readVarUint(decoder);
      this.confirm(peer);
    } else throw new Error(`There is no message of type ${type}.`);
  }

  private sync(peer: Peer, step: number, data: Uint8Array): void {
    const isFirst = !peer.hasStartedSync;
    peer.hasStartedSync = true;
    if (step === messageYjsSyncStep1) {
      const known = Y.decodeStateVector(data).size > 0 ? data : undefined;
      const writesStory = this.name === "story" && roleAllows(peer.link.role, "editor");
      if (
        known &&
        isFirst &&
        writesStory &&
        ReturningPage.hasMissedImport(this.host.project, known)
      )
        this.holdHandshake(peer, known);
      else if (!peer.returning) this.sendMissing(peer, known);
    } else if (step !== messageYjsSyncStep2 && step !== messageYjsUpdate)
      throw new Error(`There is no step ${step}.`);
    else if (peer.returning) peer.returning.receive(data, step === messageYjsSyncStep2);
    else if (mayWrite(peer.link.role, this.name))
      this.apply(peer, data, step === messageYjsSyncStep2);
    // Every client answers the handshake with step 2, so only a later update is an attempt to
    // write.
    else if (step === messageYjsUpdate)
      peer.send(messages.denied(`This link does not let you change the ${this.name}.`));
  }

  private sendMissing(peer: Peer, known: Uint8Array | undefined): void {
    void this.missingFrom(known).then((update) => peer.send(messages.missing(update)));
  }

  private holdHandshake(peer: Peer, known: Uint8Array): void {
    const goOn = (): void => {
      peer.returning = null;
      this.sendMissing(peer, known);
      this.confirm(peer);
    };
    const takeIn = async (): Promise<void> => {
      try {
        if (peer.isOpen) this.applyOnce(peer, returning.copy());
        goOn();
      } catch (error) {
        this.refuseMalformed(peer, error);
      }
    };
    const returning = new ReturningPage(this.doc, known, {
      ask: (stateVector) => peer.send(messages.stateVector(stateVector)),
      goOn,
      compare: () =>
        void this.host
          .exclusively(takeIn)
          .catch(() => peer.close("busy", "The server cannot save.")),
    });
    peer.returning = returning;
  }

  /** Takes in a page's document, without doubling what an import has brought already. */
  private applyOnce(peer: Peer, page: Y.Doc): void {
    const doubled = new DoubledEdits(this.host.project, new ProjectDocument(page));
    this.isRemovingDoubles = doubled.areFound();
    try {
      this.apply(peer, Y.encodeStateAsUpdate(page, Y.encodeStateVector(this.doc)), true);
      if (this.isRemovingDoubles) this.host.edit(peer.author, () => doubled.remove());
    } finally {
      this.isRemovingDoubles = false;
    }
  }

  private apply(peer: Peer, update: Uint8Array, isWhole: boolean): void {
    // Reading it all first catches most damage before the document is touched.
    Y.decodeUpdate(update);
    if (peer.link.role === "translator" && !this.admitsTranslation(peer, update)) return;
    this.host.journal.applyFrom(peer, this.name, update);
    const { store } = this.doc;
    const hasGap = store.pendingStructs !== null || store.pendingDs !== null;
    // Yjs would hold the part that it cannot place in memory, unstored, and hand it to every
    // newcomer.
    store.pendingStructs = null;
    store.pendingDs = null;
    if (isWhole) {
      peer.hasMissingUpdates = false;
      this.confirm(peer);
    } else if (hasGap && !peer.hasMissingUpdates) {
      peer.hasMissingUpdates = true;
      peer.send(messages.stateVector(Y.encodeStateVector(this.doc)));
    }
  }

  /** A page cannot take an update back, so a refusal ends its connection. */
  private admitsTranslation(peer: Peer, update: Uint8Array): boolean {
    const { id, language } = peer.link;
    const teammates = [...this.peers].flatMap(({ link, client }) =>
      link.id === id || client === null || client === peer.client ? [] : client,
    );
    this.translatorGuard ??= new TranslatorGuard(this.host.journal);
    const refusal = this.translatorGuard.refusal(update, language ?? "", teammates);
    if (refusal === null) return true;
    this.host.services.log.warn({ project: this.host.id, link: id, refusal }, "edit refused");
    peer.close("beyondRights", `An edit goes beyond translating ${language}: ${refusal}`);
    return false;
  }

  private confirm(peer: Peer): void {
    const { checkpoint } = peer;
    if (checkpoint === null || peer.hasMissingUpdates || peer.returning) return;
    peer.checkpoint = null;
    if (mayWrite(peer.link.role, this.name))
      void this.host.whenSaved().then(() => this.acknowledge(peer, checkpoint), ignoreClosed);
    else peer.send(messages.denied("Nothing from this link is stored."));
  }

  /** Whatever the server merged into the edit reaches its writer first. */
  private acknowledge(peer: Peer, checkpoint: number): void {
    this.broadcaster.afterSending(() => peer.send(messages.checkpoint(checkpoint)));
  }
}
