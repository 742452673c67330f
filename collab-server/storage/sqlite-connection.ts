// SQLite comes from libsql, or where that has no build, as for Windows on ARM, from Node itself.
// Both read and write the same files, and take the same locks.
import { createRequire } from "node:module";
import { setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type Libsql from "libsql";
import { UserError } from "../../graph-model/index.ts";
import type { Parameter } from "./database.ts";

/** Runs a prepared statement, and gives its rows, if it has any. */
export type Statement = (parameters: Parameter[]) => unknown[];

export interface Connection {
  /** An error's `code` is SQLite's name for it, such as SQLITE_BUSY. */
  exec(sql: string): void;
  prepare(sql: string): Statement;
  /** Ends the transaction, if there still is one. */
  rollBack(): void;
  close(): void;
}

/** libsql gives a BLOB as an ArrayBuffer. */
function withBytes(row: Record<string, unknown>): unknown {
  for (const [key, value] of Object.entries(row))
    if (value instanceof ArrayBuffer) row[key] = new Uint8Array(value);
  return row;
}

function throughLibsql(database: Libsql.Database): Connection {
  return {
    exec: (sql) => void database.exec(sql),
    prepare(sql) {
      const statement = database.prepare(sql);
      return (parameters) => {
        if (statement.reader)
          return statement.all(parameters).map((row) => withBytes(row as never));
        statement.run(parameters);
        return [];
      };
    },
    rollBack: () => void (database.inTransaction && database.exec("ROLLBACK")),
    close: () => void database.close(),
  };
}

/** The part of `node:sqlite` that is used. Node 20's types do not have it. */
interface NodeDatabase {
  exec(sql: string): void;
  prepare(sql: string): { all(...parameters: Parameter[]): object[] };
  close(): void;
}

const CODES: Readonly<Record<number, string>> = { 5: "SQLITE_BUSY", 13: "SQLITE_FULL" };

function withSqliteCodes<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const code = CODES[((error as { errcode?: number }).errcode ?? 0) & 0xff];
    throw code ? Object.assign(error as Error, { code }) : error;
  }
}

/** Node binds an empty array that has no memory of its own as NULL. */
const bindable = (value: Parameter): Parameter =>
  value instanceof Uint8Array && value.length === 0
    ? new Uint8Array(new ArrayBuffer(1), 0, 0)
    : value;

function throughNode(database: NodeDatabase): Connection {
  return {
    exec: (sql) => withSqliteCodes(() => database.exec(sql)),
    prepare(sql) {
      const statement = withSqliteCodes(() => database.prepare(sql));
      return (parameters) =>
        withSqliteCodes(() => statement.all(...parameters.map(bindable))).map((row) => ({
          ...row,
        }));
    },
    rollBack() {
      try {
        database.exec("ROLLBACK");
      } catch (error) {
        // Before Node 22.16, trying is the only way to ask whether there is a transaction.
        if (!String(error).includes("no transaction is active")) throw error;
      }
    },
    close: () => database.close(),
  };
}

function loadDriver(): (file: string) => Connection {
  try {
    const Database: typeof Libsql = createRequire(import.meta.url)("libsql");
    return (file) => throughLibsql(new Database(file));
  } catch (cause) {
    const own = process.getBuiltinModule("node:sqlite") as
      | { DatabaseSync: new (file: string) => NodeDatabase }
      | undefined;
    if (own) return (file) => throughNode(new own.DatabaseSync(file));
    throw new UserError(
      `Forkline's SQLite library does not run on this system (${process.platform} ${process.arch}), and Node ${process.versions.node} has none of its own. Install Node 22.13 or later from nodejs.org, and start Forkline again.`,
      { cause },
    );
  }
}

let driver: ReturnType<typeof loadDriver> | undefined;

export function connectTo(file: string): Connection {
  driver ??= loadDriver();
  return driver(file);
}

/**
 * libsql keeps a closed database's file open until its statements are collected, and Windows cannot
 * rename or remove a file that is open.
 */
export async function releaseClosedFiles(): Promise<void> {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  // Native objects are freed in a later turn of the event loop.
  await sleep(20);
}
