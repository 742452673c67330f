import { UserError } from "../../graph-model/index.ts";
import type { Database } from "./database.ts";

const OF_PROJECT = "project TEXT NOT NULL REFERENCES projects (id) ON DELETE CASCADE";

/**
 * Each entry takes the database from one format version to the next. A released entry never
 * changes.
 */
const MIGRATIONS: readonly ((binary: string) => string[])[] = [
  (binary) => [
    `CREATE TABLE projects (id TEXT PRIMARY KEY, name TEXT NOT NULL, created BIGINT NOT NULL, updated BIGINT NOT NULL,
      deleted BIGINT, folder TEXT UNIQUE, source TEXT, keeper TEXT, sequence BIGINT NOT NULL)`,
    `CREATE TABLE updates (${OF_PROJECT}, sequence BIGINT NOT NULL, document TEXT NOT NULL, data ${binary} NOT NULL,
      PRIMARY KEY (project, sequence, document))`,
    `CREATE TABLE edits (${OF_PROJECT}, edit TEXT NOT NULL, PRIMARY KEY (project, edit))`,
    `CREATE TABLE versions (${OF_PROJECT}, id TEXT NOT NULL, kind TEXT NOT NULL, time BIGINT NOT NULL, name TEXT,
      edits TEXT NOT NULL, data ${binary} NOT NULL, PRIMARY KEY (project, id))`,
    `CREATE TABLE blobs (${OF_PROJECT}, revision TEXT NOT NULL, size BIGINT NOT NULL, PRIMARY KEY (project, revision))`,
    `CREATE TABLE chunks (${OF_PROJECT}, revision TEXT NOT NULL, part BIGINT NOT NULL, data ${binary} NOT NULL,
      PRIMARY KEY (project, revision, part))`,
    `CREATE TABLE bases (${OF_PROJECT}, path TEXT NOT NULL, asset TEXT, data ${binary}, pending ${binary},
      PRIMARY KEY (project, path))`,
    `CREATE TABLE links (id TEXT PRIMARY KEY, hash TEXT NOT NULL UNIQUE, role TEXT NOT NULL, label TEXT NOT NULL,
      project TEXT REFERENCES projects (id) ON DELETE CASCADE, created BIGINT NOT NULL, expires BIGINT)`,
    "CREATE INDEX links_by_project ON links (project)",
  ],
  () => [
    "ALTER TABLE versions ADD COLUMN branch TEXT",
    "ALTER TABLE versions ADD COLUMN replaced BIGINT NOT NULL DEFAULT 0",
    `CREATE TABLE uses (${OF_PROJECT}, revision TEXT NOT NULL, time BIGINT NOT NULL, PRIMARY KEY (project, revision))`,
    `INSERT INTO uses (project, revision, time) SELECT project, revision, ${Date.now()}
      FROM (SELECT project, revision FROM blobs UNION SELECT project, revision FROM chunks) AS stored`,
  ],
  () => ["ALTER TABLE links ADD COLUMN language TEXT"],
  () => [
    `CREATE TABLE playtests (id TEXT PRIMARY KEY, hash TEXT NOT NULL UNIQUE, ${OF_PROJECT}, label TEXT NOT NULL,
      version TEXT, scene TEXT, created BIGINT NOT NULL, expires BIGINT, UNIQUE (project, id))`,
    `CREATE TABLE routes (${OF_PROJECT}, playtest TEXT NOT NULL, visit TEXT NOT NULL, data TEXT NOT NULL,
      PRIMARY KEY (project, playtest, visit))`,
  ],
];

export const DATABASE_VERSION = MIGRATIONS.length;

function checkVersion(version: number): void {
  if (version <= DATABASE_VERSION) return;
  throw new UserError(
    `A newer Forkline wrote this database (format ${version}). Update Forkline to open it.`,
  );
}

export function migrate(database: Database): Promise<void> {
  return database.transaction(async (query) => {
    // SQLite's transaction already keeps out a second server that starts at the same moment.
    if (database.shared)
      await query("SELECT pg_advisory_xact_lock(hashtextextended('forkline format', 0))");
    await query("CREATE TABLE IF NOT EXISTS format (version BIGINT NOT NULL)");
    const [{ version } = { version: 0 }] = await query<{ version: number }>(
      "SELECT version FROM format",
    );
    checkVersion(version);
    if (version === DATABASE_VERSION) return;
    for (const step of MIGRATIONS.slice(version))
      for (const sql of step(database.binaryType)) await query(sql);
    await query("DELETE FROM format");
    await query("INSERT INTO format (version) VALUES (?)", DATABASE_VERSION);
  });
}
