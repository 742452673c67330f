import { HttpError } from "./errors.ts";

interface Waiter {
  readonly run: number;
  resolve(): void;
  reject(error: unknown): void;
  readonly throughFailures: boolean;
}

const RETRY_MS = 1000;
/** Most of a run is waiting for the disk, which leaves the server free already. */
const PAUSE_SHARE = 0.25;

const stopped = (): HttpError => new HttpError(503, "The project has just been closed. Try again.");

/**
 * Work that is requested often. One run serves all the requests made before it starts, and a run
 * that fails is repeated until it succeeds.
 */
export class BackgroundTask {
  /** Why the last run failed. */
  failure: unknown = null;
  private wanted = 0;
  private finished = 0;
  /** The last request that is not to wait for a pause. */
  private urgent = 0;
  private endPause = (): void => {};
  private isRunning = false;
  private isStopped = false;
  private running: Promise<void> = Promise.resolve();
  private waiters: Waiter[] = [];

  constructor(
    private readonly work: () => Promise<void>,
    /**
     * The least pause between runs. After a long run it is longer, up to ten times this.
     */
    private readonly pauseMs: number,
    private readonly onFailureChange: () => void = () => {},
  ) {}

  request(): void {
    this.wanted++;
    if (!this.isRunning) void this.loop();
  }

  /**
   * Resolves when all that was requested so far is done. Rejects once the task is stopped, and when
   * a run fails, unless `throughFailures` is set.
   */
  done({ throughFailures = false } = {}): Promise<void> {
    if (this.isStopped) return Promise.reject(stopped());
    if (this.finished === this.wanted) return Promise.resolve();
    return new Promise((resolve, reject) => {
      this.waiters.push({ run: this.wanted, resolve, reject, throughFailures });
    });
  }

  /** As `done`, without the pause. For one waiter on whom many others wait. */
  doneSoon(): Promise<void> {
    if (this.finished < this.wanted && !this.failure) {
      this.urgent = this.wanted;
      this.endPause();
    }
    return this.done();
  }

  /** Starts no further run. Waits for the current one, and then rejects every pending `done`. */
  async stop(): Promise<void> {
    this.isStopped = true;
    await this.running;
    for (const waiter of this.waiters.splice(0)) waiter.reject(stopped());
  }

  private async loop(): Promise<void> {
    this.isRunning = true;
    // Messages that have already arrived go out to teammates first, and join this run.
    await new Promise(setImmediate);
    while (this.finished < this.wanted && !this.isStopped) {
      const started = performance.now();
      this.running = this.runOnce();
      await this.running;
      const pause = Math.min(
        Math.max(this.pauseMs, (performance.now() - started) * PAUSE_SHARE),
        10 * this.pauseMs,
      );
      if (this.isStopped) break;
      await this.pause(this.failure ? RETRY_MS : this.urgent > this.finished ? 0 : pause);
    }
    this.isRunning = false;
  }

  private pause(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, ms);
      this.endPause = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  private async runOnce(): Promise<void> {
    const run = this.wanted;
    const failedBefore = this.failure;
    try {
      await this.work();
      this.finished = run;
      this.failure = null;
    } catch (error) {
      this.failure = error;
    }
    if (String(failedBefore) !== String(this.failure)) this.onFailureChange();
    this.waiters = this.waiters.filter((waiter) => {
      if (waiter.run <= this.finished) waiter.resolve();
      else if (this.failure && !waiter.throughFailures) waiter.reject(this.failure);
      else return true;
      return false;
    });
  }
}
