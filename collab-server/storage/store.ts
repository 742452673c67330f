import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { messageOf, UserError } from "../../graph-model/index.ts";
import { BlobTable } from "./blob-table.ts";
import type { Database } from "./database.ts";
import { LinkTable } from "./link-table.ts";
import { PlaytestTable } from "./playtest-table.ts";
import { ProjectTable } from "./project-table.ts";
import { migrate } from "./schema.ts";
import { SqliteDatabase } from "./sqlite.ts";
import { UpdateLog } from "./update-log.ts";
import { VersionTable } from "./version-table.ts";

/** Everything that the server keeps, on either kind of database. */
export interface Store {
  readonly database: Database;
  readonly projects: ProjectTable;
  readonly log: UpdateLog;
  readonly blobs: BlobTable;
  readonly links: LinkTable;
  readonly playtests: PlaytestTable;
  readonly versions: VersionTable;
}

export interface StoreLocation {
  /** The folder of the SQLite database. */
  readonly data: string;
  /** A PostgreSQL URL, to use instead. */
  readonly database?: string | undefined;
}

export const DATABASE_FILE = "forkline.db";

async function connect({ data, database }: StoreLocation): Promise<Database> {
  if (database !== undefined) {
    if (!/^postgres(ql)?:\/\//.test(database))
      throw new UserError("The database's URL must start with postgres://.");
    return new (await import("./postgres.ts")).PostgresDatabase(database);
  }
  await mkdir(data, { recursive: true, mode: 0o700 });
  return SqliteDatabase.open(join(data, DATABASE_FILE));
}

function storeOn(database: Database): Store {
  return {
    database,
    projects: new ProjectTable(database),
    log: new UpdateLog(database),
    blobs: new BlobTable(database),
    links: new LinkTable(database),
    playtests: new PlaytestTable(database),
    versions: new VersionTable(database),
  };
}

export async function openStore(location: StoreLocation): Promise<Store> {
  let database: Database | undefined;
  try {
    database = await connect(location);
    await migrate(database);
    return storeOn(database);
  } catch (error) {
    await database?.close().catch(() => {});
    if (error instanceof UserError) throw error;
    // The URL is left out, since it may hold a password.
    const what =
      location.database === undefined
        ? join(location.data, DATABASE_FILE)
        : "The PostgreSQL database";
    throw new UserError(
      `${what} cannot be opened: ${messageOf(error) || (error as { code?: string }).code}.`,
    );
  }
}
