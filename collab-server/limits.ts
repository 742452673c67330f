import { LIMITS } from "../importer/index.ts";

export interface ServerLimits {
  readonly messageBytes: number;
  readonly presenceBytes: number;
  readonly gameUploadBytes: number;
  readonly assetUploadBytes: number;
  readonly jsonBytes: number;
  /** For each socket. Ten seconds' worth may come at once. */
  readonly messagesPerSecond: number;
  /** For each link, with the same burst. */
  readonly requestsPerSecond: number;
  /** An open page holds two sockets. */
  readonly socketsPerLink: number;
  readonly sockets: number;
  /**
   * How long a doubtful change in a linked folder must stay as it is before it is believed, or
   * asked about.
   */
  readonly settleMs: number;
}

const KIB = 1024;

export const SERVER_LIMITS: ServerLimits = {
  messageBytes: 64 * KIB * KIB,
  presenceBytes: 256 * KIB,
  gameUploadBytes: 4000 * KIB * KIB,
  assetUploadBytes: LIMITS.assetBytes,
  jsonBytes: 64 * KIB,
  messagesPerSecond: 1000,
  requestsPerSecond: 1000,
  socketsPerLink: 1000,
  sockets: 10_000,
  settleMs: 2000,
};

const BURST_SECONDS = 10;

/** A token bucket. */
export class RateLimit {
  private used = 0;
  private time = performance.now();

  constructor(private readonly perSecond: number) {}

  allows(): boolean {
    const now = performance.now();
    this.used = Math.max(0, this.used - ((now - this.time) / 1000) * this.perSecond);
    this.time = now;
    if (this.used + 1 > this.perSecond * BURST_SECONDS) return false;
    this.used++;
    return true;
  }
}
