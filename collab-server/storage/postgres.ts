import pg from "pg";
import { newId } from "../../graph-model/index.ts";
import type { Database, Parameter, Query, Signal } from "./database.ts";

const CHANNEL = "forkline";
/** PostgreSQL refuses a notification of 8,000 bytes. Signals are ASCII. */
const PIECE_LENGTH = 7900;
const RETRY_MS = 500;
const PROBE_MS = 15_000;

function queryOn(client: pg.Pool | pg.PoolClient): Query {
  return async <Row>(sql: string, ...parameters: Parameter[]): Promise<Row[]> => {
    let count = 0;
    const numbered = sql.replaceAll("?", () => `$${++count}`);
    return (await client.query(numbered, parameters)).rows;
  };
}

/** A lost connection also fails its query, which is where it is handled. */
const ignore = (): void => {};

function poolOf(config: pg.PoolConfig): pg.Pool {
  return new pg.Pool(config)
    .on("error", ignore)
    .on("connect", (client) => client.on("error", ignore));
}

async function inTransaction<Result>(
  pool: pg.Pool,
  begin: string,
  work: (query: Query) => Promise<Result>,
): Promise<Result> {
  const client = await pool.connect();
  try {
    await client.query(begin);
    const result = await work(queryOn(client));
    await client.query("COMMIT");
    client.release();
    return result;
  } catch (error) {
    // Closing the connection rolls back, whatever state it is in.
    client.release(true);
    throw error;
  }
}

export class PostgresDatabase implements Database {
  readonly shared = true;
  readonly binaryType = "BYTEA";
  readonly query: Query;
  private readonly config: pg.PoolConfig;
  private readonly pool: pg.Pool;
  /** Apart from the pool, so that those who wait for a lock cannot starve the one who holds it. */
  private readonly lockPool: pg.Pool;
  private readonly sender = newId();
  private readonly outbox = new Set<string>();
  private isSending = false;
  private subscriber: pg.Client | null = null;
  private timer: NodeJS.Timeout | undefined;
  private isOpen = true;

  constructor(url: string) {
    const types = new pg.TypeOverrides();
    types.setTypeParser(pg.types.builtins.INT8, Number);
    this.config = {
      connectionString: url,
      types,
      keepAlive: true,
      connectionTimeoutMillis: 10_000,
    };
    this.pool = poolOf({ ...this.config, max: 10 });
    this.lockPool = poolOf({ ...this.config, max: 10 });
    this.query = queryOn(this.pool);
  }

  transaction<Result>(
    work: (query: Query) => Promise<Result>,
    { snapshot = false } = {},
  ): Promise<Result> {
    return inTransaction(
      this.pool,
      snapshot ? "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY" : "BEGIN",
      work,
    );
  }

  withLock<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    return inTransaction(this.lockPool, "BEGIN", async (query) => {
      await query("SELECT pg_advisory_xact_lock(hashtextextended(?, 0))", `${CHANNEL} ${name}`);
      return work();
    });
  }

  async identity(): Promise<string> {
    const sql =
      "SELECT system_identifier::text AS cluster, current_database() AS name FROM pg_control_system()";
    // A hosted database may keep that function to itself.
    const fallback =
      "SELECT inet_server_addr()::text AS host, inet_server_port() AS port, current_database() AS name";
    return JSON.stringify(await this.query(sql).catch(() => this.query(fallback)));
  }

  async freeBytes(): Promise<number> {
    return Number.POSITIVE_INFINITY;
  }

  publish(signal: Signal): void {
    this.outbox.add(JSON.stringify(signal));
    if (!this.isSending) void this.send();
  }

  async listen(listener: (signal: Signal) => void): Promise<void> {
    const client = new pg.Client({ ...this.config, query_timeout: PROBE_MS });
    let text = "";
    let isLost = false;
    const onLost = (): void => {
      if (isLost) return;
      isLost = true;
      clearInterval(this.timer);
      client.end().catch(ignore);
      if (this.isOpen) this.timer = setTimeout(() => this.listen(listener).catch(ignore), RETRY_MS);
    };
    client.on("error", onLost).on("end", onLost);
    client.on("notification", ({ payload = "" }) => {
      const [, sender, left, piece] = /^(\w+) (\d+) (.*)$/s.exec(payload) ?? [];
      if (sender === undefined || sender === this.sender) return;
      text += piece;
      if (left !== "0") return;
      const signals = text;
      text = "";
      for (const signal of signals.split("\n")) listener(JSON.parse(signal));
    });
    this.subscriber = client;
    try {
      await client.connect();
      await client.query(`LISTEN ${CHANNEL}`);
    } catch (error) {
      onLost();
      throw error;
    }
    // A connection that only listens would never notice that the network has dropped it.
    this.timer = setInterval(() => client.query("SELECT 1").catch(onLost), PROBE_MS).unref();
    listener({ kind: "review" });
  }

  async close(): Promise<void> {
    this.isOpen = false;
    clearTimeout(this.timer);
    await Promise.allSettled([this.subscriber?.end(), this.pool.end(), this.lockPool.end()]);
  }

  /**
   * The notifications of one statement arrive together and in order, so a long text can go in
   * pieces.
   */
  private async send(): Promise<void> {
    this.isSending = true;
    while (this.outbox.size > 0) {
      const text = [...this.outbox].join("\n");
      this.outbox.clear();
      const count = Math.ceil(text.length / PIECE_LENGTH);
      const pieces = Array.from({ length: count }, (_, index) => {
        return `${this.sender} ${count - 1 - index} ${text.slice(index * PIECE_LENGTH, (index + 1) * PIECE_LENGTH)}`;
      });
      await this.pool
        .query("SELECT pg_notify($1, piece) FROM unnest($2::text[]) piece", [CHANNEL, pieces])
        .catch(ignore);
    }
    this.isSending = false;
  }
}
