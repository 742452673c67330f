import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { SerialQueue } from "../serial-queue.ts";
import { type Connection, connectTo } from "./sqlite-connection.ts";

const LOCK_IDLE_MS = 5000;

/** Waits for another process's lock without blocking this one, as SQLite's own timeout would. */
export async function execWhenFree(connection: Connection, sql: string): Promise<void> {
  for (;;) {
    try {
      connection.exec(sql);
      return;
    } catch (error) {
      if (!String((error as { code?: string }).code).startsWith("SQLITE_BUSY")) throw error;
      await sleep(5);
    }
  }
}

/** Each lock is that of an empty database, since the system frees it when its holder dies. */
export class FileLocks {
  /**
   * A lock stays open for a while: it is taken with every edit, and libsql frees a closed
   * connection late.
   */
  private readonly open = new Map<
    string,
    { connection: Connection; queue: SerialQueue; users: number; idle: NodeJS.Timeout }
  >();

  constructor(private readonly folder: string) {}

  async hold<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    const lock = this.open.get(name) ?? this.connect(name);
    this.open.set(name, lock);
    lock.users++;
    return lock.queue.run(async () => {
      try {
        await execWhenFree(lock.connection, "PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE");
        return await work();
      } finally {
        lock.connection.rollBack();
        lock.users--;
        lock.idle.refresh();
      }
    });
  }

  private connect(name: string) {
    mkdirSync(this.folder, { recursive: true });
    const connection = connectTo(join(this.folder, encodeURIComponent(name)));
    const close = (): void => {
      if (this.open.get(name)?.users === 0 && this.open.delete(name)) connection.close();
    };
    return {
      connection,
      queue: new SerialQueue(),
      users: 0,
      idle: setTimeout(close, LOCK_IDLE_MS).unref(),
    };
  }
}
