import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import { messageYjsSyncStep1 } from "y-protocols/sync";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";
import { CLOSE, type DocumentName, MESSAGE } from "../../collab-server/protocol.ts";

export interface ConnectionOptions {
  /** The project's address in the API, with ws: or wss:. */
  readonly url: string;
  readonly writable: boolean;
  readonly socket?: typeof WebSocket;
  /**
   * Edits that follow each other within this time are confirmed together, once they pause. Each is
   * still sent at once.
   */
  readonly pauseMs?: number;
  /** Called when `online`, `saved`, `trouble` or `ended` may have changed. */
  onChange(): void;
  /**
   * Called when the server cannot be reached or turns the socket away. A browser does not say
   * which.
   */
  onFailure?(): void;
  /** Called when the server shuts this link out, or refuses its edits. */
  onRefused?(): void;
  /** Called on each connecting, with how much of each client's edits the server has. */
  onServerClocks?(clocks: ReadonlyMap<number, number>): void;
}

const TOO_LARGE = "An edit is too large for the server.";

/** One document's socket, which knows whether the server has stored every edit made here. */
export class Connection {
  readonly provider: WebsocketProvider;
  /** Why the server cannot save for now. */
  trouble: string | null = null;
  /** Why the connection is over. */
  ended: string | null = null;
  /** Whether it ended over something that this page sent, and would send again. */
  isBroken = false;
  /** Whether that was an edit which its link does not allow. */
  isOverruled = false;
  private writable: boolean;
  private isDenied = false;
  private asked = 0;
  private confirmed = 0;
  private isAskQueued = false;
  private lastEdit = Number.NEGATIVE_INFINITY;
  private pause: ReturnType<typeof setTimeout> | undefined;

  constructor(
    name: DocumentName,
    doc: Y.Doc,
    private readonly options: ConnectionOptions,
  ) {
    const provider = new WebsocketProvider(`${options.url}/sync`, name, doc, {
      // Other tabs may hold other rights.
      disableBc: true,
      WebSocketPolyfill: options.socket ?? WebSocket,
      shouldReconnect: ({ code }) => code !== CLOSE.tooLarge && (code < 4400 || code > 4499),
    });
    this.provider = provider;
    this.writable = options.writable;
    const readSync = provider.messageHandlers[MESSAGE.sync];
    provider.messageHandlers[MESSAGE.sync] = (encoder, decoder, ...rest) => {
      const ahead = decoding.clone(decoder);
      if (decoding.readVarUint(ahead) === messageYjsSyncStep1)
        options.onServerClocks?.(Y.decodeStateVector(decoding.readVarUint8Array(ahead)));
      readSync?.(encoder, decoder, ...rest);
    };
    provider.messageHandlers[MESSAGE.auth] = () => {
      this.isDenied = true;
      options.onRefused?.();
    };
    provider.messageHandlers[MESSAGE.checkpoint] = (_, decoder) => {
      this.confirmed = decoding.readVarUint(decoder);
      options.onChange();
    };
    provider.messageHandlers[MESSAGE.trouble] = (_, decoder) => {
      this.trouble = decoding.readVarString(decoder) || null;
      options.onChange();
    };
    // The provider would send each teammate's every move back to the server.
    provider.awareness.off("update", provider._awarenessUpdateHandler);
    provider.awareness.on("update", (change: never, origin: unknown) => {
      if (origin === "local") provider._awarenessUpdateHandler(change, origin);
    });
    provider.on("sync", (synced) => {
      this.trouble = null;
      if (synced) this.ask();
      // The server has forgotten this client's presence, and teammates take it back only with a
      // later clock.
      if (synced) provider.awareness.setLocalState(provider.awareness.getLocalState());
      options.onChange();
    });
    provider.on("connection-error", () => options.onFailure?.());
    provider.on("closed", ({ code, reason }) => {
      this.isBroken = code !== CLOSE.revoked && code !== CLOSE.gone;
      this.isOverruled = code === CLOSE.beyondRights;
      this.end(code === CLOSE.tooLarge ? TOO_LARGE : reason);
      if (!this.isBroken) options.onRefused?.();
    });
    doc.on("update", (_, origin) => {
      if (origin !== provider) this.noteEdit();
    });
  }

  get online(): boolean {
    return this.provider.synced;
  }

  get saved(): boolean {
    return !this.writable || this.confirmed === this.asked;
  }

  /** Whether the server has said that it stored all of the document. */
  get isConfirmed(): boolean {
    return this.writable && this.asked > 0 && this.saved;
  }

  /** A socket on a network that has gone can look open for half a minute. */
  reconnect(): void {
    if (this.ended !== null) return;
    this.provider.disconnect();
    this.provider.connect();
  }

  /**
   * Connects again if the link was shut out or its rights have changed. The server reads them only
   * on connecting.
   */
  resume(writable: boolean): void {
    const isAsBefore = this.ended === null && !this.isDenied && writable === this.writable;
    if (this.isBroken || isAsBefore) return;
    this.ended = null;
    this.isDenied = false;
    this.writable = writable;
    // Edits may have been left here while it could not write.
    this.asked++;
    this.reconnect();
  }

  end(reason: string): void {
    this.ended ??= reason;
    this.provider.disconnect();
    this.options.onChange();
  }

  /** Asks for the confirmation that is waiting for a pause. */
  hurry(): void {
    if (this.pause !== undefined) this.sendQuestion();
  }

  destroy(): void {
    clearTimeout(this.pause);
    this.provider.destroy();
    this.provider.awareness.destroy();
  }

  private noteEdit(): void {
    const { pauseMs = 0 } = this.options;
    const now = performance.now();
    // What one gesture writes in several transactions is a single edit.
    const isRun = !this.isAskQueued && now - this.lastEdit < pauseMs;
    this.lastEdit = now;
    this.ask(isRun ? pauseMs : 0);
  }

  /**
   * Asks the server to confirm that it has stored everything. It sends sync step 1 first, so a
   * synced provider has already sent all that the server lacked.
   */
  private ask(afterMs = 0): void {
    if (!this.writable) return;
    const wasSaved = this.saved;
    this.asked++;
    if (wasSaved) this.options.onChange();
    clearTimeout(this.pause);
    if (afterMs > 0) this.pause = setTimeout(() => this.sendQuestion(), afterMs);
    else if (!this.isAskQueued) {
      this.isAskQueued = true;
      queueMicrotask(() => this.sendQuestion());
    }
  }

  private sendQuestion(): void {
    clearTimeout(this.pause);
    this.pause = undefined;
    this.isAskQueued = false;
    const { ws, synced } = this.provider;
    if (!synced || !ws || ws.readyState !== ws.OPEN) return;
    ws.send(
      encoding.encode((encoder) => {
        encoding.writeVarUint(encoder, MESSAGE.checkpoint);
        encoding.writeVarUint(encoder, this.asked);
      }),
    );
  }
}
