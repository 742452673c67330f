import { realpath, statfs } from "node:fs/promises";
import { SerialQueue } from "../serial-queue.ts";
import type { Database, Parameter, Query, Signal } from "./database.ts";
import { execWhenFree, FileLocks } from "./file-locks.ts";
import { type Connection, connectTo, type Statement } from "./sqlite-connection.ts";

const POLL_MS = 200;

/**
 * One file. Several processes may open it, as when two games are served at once, but they share no
 * presence.
 */
export class SqliteDatabase implements Database {
  readonly shared = false;
  readonly binaryType = "BLOB";
  private readonly queue = new SerialQueue();
  private readonly statements = new Map<string, Statement>();
  private poll: NodeJS.Timeout | undefined;
  private isOpen = true;

  private constructor(
    private readonly connection: Connection,
    private readonly locks: FileLocks,
    private readonly file: string,
  ) {}

  /** A backup is opened `alone`: without a write-ahead log, it is complete in one file. */
  static async open(file: string, { alone = false } = {}): Promise<SqliteDatabase> {
    const connection = connectTo(file);
    if (!alone)
      await execWhenFree(connection, "PRAGMA auto_vacuum = FULL; PRAGMA journal_mode = WAL");
    // In WAL mode, anything less than FULL can lose the last commits to a power cut.
    await execWhenFree(
      connection,
      "PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA foreign_keys = ON",
    );
    return new SqliteDatabase(connection, new FileLocks(`${file}-locks`), file);
  }

  readonly query: Query = (sql, ...parameters) =>
    /^\s*(SELECT|PRAGMA)/.test(sql)
      ? this.queue.run(() => this.run(sql, ...parameters))
      : this.transaction((query) => query(sql, ...parameters));

  transaction<Result>(
    work: (query: Query) => Promise<Result>,
    { snapshot = false } = {},
  ): Promise<Result> {
    return this.queue.run(async () => {
      await execWhenFree(this.live(), snapshot ? "BEGIN" : "BEGIN IMMEDIATE");
      try {
        const result = await work(this.run);
        this.connection.exec("COMMIT");
        return result;
      } catch (error) {
        // A full disk has already rolled it back, and a statement that failed would fail again.
        this.statements.clear();
        this.connection.rollBack();
        throw error;
      }
    });
  }

  withLock<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    return this.locks.hold(name, work);
  }

  identity(): Promise<string> {
    return realpath(this.file);
  }

  async freeBytes(): Promise<number> {
    const disk = await statfs(this.file).catch(() => null);
    return disk && disk.blocks > 0 ? disk.bavail * disk.bsize : Number.POSITIVE_INFINITY;
  }

  /** Other processes notice the commit itself. */
  publish(): void {}

  async listen(listener: (signal: Signal) => void): Promise<void> {
    const read = async (): Promise<string> =>
      JSON.stringify(await this.query("PRAGMA data_version").catch(() => []));
    let seen = await read();
    this.poll = setInterval(async () => {
      const before = seen;
      seen = await read();
      if (seen !== before) listener({ kind: "review" });
    }, POLL_MS).unref();
  }

  close(): Promise<void> {
    clearInterval(this.poll);
    return this.queue.run(async () => {
      this.live().exec("PRAGMA wal_checkpoint(PASSIVE)");
      this.isOpen = false;
      this.statements.clear();
      this.connection.close();
    });
  }

  /** libsql aborts the process if a closed connection is used. */
  private live(): Connection {
    if (!this.isOpen) throw new Error("The database is closed.");
    return this.connection;
  }

  private readonly run = async <Row>(sql: string, ...parameters: Parameter[]): Promise<Row[]> => {
    const connection = this.live();
    const statement = this.statements.get(sql) ?? connection.prepare(sql);
    this.statements.set(sql, statement);
    return statement(parameters) as Row[];
  };
}
