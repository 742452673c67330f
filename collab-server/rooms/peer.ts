import type { WebSocket } from "ws";
import { RateLimit, type ServerLimits } from "../limits.ts";
import { CLOSE } from "../protocol.ts";
import type { ReturningPage } from "../returning/returning-page.ts";
import type { Link } from "../storage/link-table.ts";
import { messages } from "./messages.ts";

const LONGEST_REASON_BYTES = 123;

const UNNAMED = {
  owner: "The owner",
  editor: "An editor",
  commenter: "A commenter",
  translator: "A translator",
  viewer: "A viewer",
} as const;

/** How the history names someone who has given no name. */
export const authorOf = ({ label, role }: Link): string => label || UNNAMED[role];

/** One client's socket to one document. */
export class Peer {
  /** Its id in presence. */
  client: number | null = null;
  name = "";
  /** Whether it understands the messages that are Forkline's own. */
  usesCheckpoints = false;
  /** The number to send back once what came before it is stored. */
  checkpoint: number | null = null;
  /**
   * It sent an edit that builds on something that the server lacks, and has been asked for the
   * rest.
   */
  hasMissingUpdates = false;
  /** It has sent sync step 1 or 2. */
  hasStartedSync = false;
  /** While it has one, it is sent no edits, and its own wait there. */
  returning: ReturningPage | null = null;
  readonly rate: RateLimit;
  private isAnswering = true;

  constructor(
    readonly socket: WebSocket,
    readonly link: Link,
    /** The id on their comments. */
    readonly person: string,
    private readonly limits: ServerLimits,
  ) {
    this.rate = new RateLimit(limits.messagesPerSecond);
    socket.on("pong", () => {
      this.isAnswering = true;
    });
  }

  get author(): string {
    return this.name || authorOf(this.link);
  }

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  send(message: Uint8Array): void {
    if (!this.isOpen) return;
    // One who has stopped reading must not fill the server's memory. They catch up when they
    // connect again.
    if (this.socket.bufferedAmount > 2 * this.limits.messageBytes) this.socket.terminate();
    else this.socket.send(message);
  }

  close(why: keyof typeof CLOSE, reason: string): void {
    const { read } = new TextEncoder().encodeInto(reason, new Uint8Array(LONGEST_REASON_BYTES));
    this.socket.close(CLOSE[why], reason.slice(0, read));
  }

  dismiss(): void {
    this.close("revoked", "Your link has been revoked or has expired. Ask for a new one.");
  }

  /** Given its link as it is now. A socket keeps the rights that it came with, so it must come again. */
  holdTo(link: Link | undefined): void {
    if (!link) this.dismiss();
    else if (link.role !== this.link.role || link.language !== this.link.language) {
      // A page that is denied something asks what it may do now.
      this.send(messages.denied("The owner has changed what this link allows."));
      this.close("restart", "The owner has changed what this link allows.");
    }
  }

  /** Drops the socket if the last ping is still unanswered. */
  ping(): void {
    if (!this.isAnswering && this.socket.bufferedAmount === 0) this.socket.terminate();
    else if (this.isOpen) this.socket.ping();
    this.isAnswering = false;
  }
}
