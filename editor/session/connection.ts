import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import { WebsocketProvider } from "y-websocket";
import type * as Y from "yjs";
import { CLOSE, type DocumentName, MESSAGE } from "../../graph-model/index.ts";

export interface ConnectionOptions {
  /** The project's address in the API, with ws: or wss:. */
  readonly url: string;
  readonly writable: boolean;
  readonly socket?: typeof WebSocket;
  /** Called when `online`, `saved`, `trouble` or `ended` may have changed. */
  onChange(): void;
  /** Called when the server cannot be reached or turns the socket away. A browser does not say which. */
  onFailure?(): void;
}

const TOO_LARGE = "An edit is too large for the server. Undo it, then reload the page.";

/** One document's socket, which knows whether the server has stored every edit made here. */
export class Connection {
  readonly provider: WebsocketProvider;
  /** Why the server cannot save for now. */
  trouble: string | null = null;
  /** Why the connection is over for good. */
  ended: string | null = null;
  private asked = 0;
  private confirmed = 0;
  private isAskQueued = false;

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
      // The server has forgotten this client's presence, and teammates take it back only with a later clock.
      if (synced) provider.awareness.setLocalState(provider.awareness.getLocalState());
      options.onChange();
    });
    provider.on("connection-error", () => options.onFailure?.());
    provider.on("closed", ({ code, reason }) => this.end(code === CLOSE.tooLarge ? TOO_LARGE : reason));
    doc.on("update", (_, origin) => {
      if (origin !== provider) this.ask();
    });
  }

  get online(): boolean {
    return this.provider.synced;
  }

  get saved(): boolean {
    return this.confirmed === this.asked;
  }

  /** A socket on a network that has gone can look open for half a minute. */
  reconnect(): void {
    if (this.ended !== null) return;
    this.provider.disconnect();
    this.provider.connect();
  }

  end(reason: string): void {
    this.ended ??= reason;
    this.provider.disconnect();
    this.options.onChange();
  }

  destroy(): void {
    this.provider.destroy();
    this.provider.awareness.destroy();
  }

  /** The server speaks first, so by the time that the provider is synced it has sent all that the server lacked. */
  private ask(): void {
    if (!this.options.writable) return;
    this.asked++;
    this.options.onChange();
    if (this.isAskQueued) return;
    this.isAskQueued = true;
    queueMicrotask(() => {
      this.isAskQueued = false;
      const { ws, synced } = this.provider;
      if (!synced || !ws || ws.readyState !== ws.OPEN) return;
      ws.send(
        encoding.encode((encoder) => {
          encoding.writeVarUint(encoder, MESSAGE.checkpoint);
          encoding.writeVarUint(encoder, this.asked);
        }),
      );
    });
  }
}
