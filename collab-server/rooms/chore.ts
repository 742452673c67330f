import { setTimeout as sleep } from "node:timers/promises";

interface Waiter {
  readonly run: number;
  resolve(): void;
  reject?(error: unknown): void;
}

const RETRY_MS = 1000;

/** Work that is asked for often, and done for all the askers at once. If it fails, it is tried until it works. */
export class Chore {
  /** Why the last run failed. */
  failure: unknown = null;
  private wanted = 0;
  private finished = 0;
  private isRunning = false;
  private isStopped = false;
  private waiters: Waiter[] = [];

  constructor(
    private readonly work: () => Promise<void>,
    /** The least rest after a run. A longer run earns a rest as long as itself, up to ten times this. */
    private readonly restMs: number,
    private readonly onFailureChange: () => void = () => {},
  ) {}

  request(): void {
    this.wanted++;
    if (!this.isRunning) void this.loop();
  }

  /** Resolves when all that was requested so far is done. Unless it is `patient`, it rejects if a run fails. */
  done({ patient = false } = {}): Promise<void> {
    if (this.finished === this.wanted) return Promise.resolve();
    return new Promise((resolve, reject) => {
      this.waiters.push({ run: this.wanted, resolve, ...(patient ? {} : { reject }) });
    });
  }

  stop(): void {
    this.isStopped = true;
  }

  private async loop(): Promise<void> {
    this.isRunning = true;
    // Messages that have already arrived go out to teammates first, and join this run.
    await new Promise(setImmediate);
    while (this.finished < this.wanted && !this.isStopped) {
      const [run, started, failedBefore] = [this.wanted, performance.now(), this.failure];
      try {
        await this.work();
        [this.finished, this.failure] = [run, null];
      } catch (error) {
        this.failure = error;
      }
      if (String(failedBefore) !== String(this.failure)) this.onFailureChange();
      this.waiters = this.waiters.filter((waiter) => {
        if (waiter.run <= this.finished) waiter.resolve();
        else if (this.failure && waiter.reject) waiter.reject(this.failure);
        else return true;
        return false;
      });
      const rest = Math.min(Math.max(this.restMs, performance.now() - started), 10 * this.restMs);
      await sleep(this.failure ? RETRY_MS : rest);
    }
    this.isRunning = false;
  }
}
