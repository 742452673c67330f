import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import type { Asset } from "../../graph-model/index.ts";
import type { Database, Parameter, Query } from "./database.ts";

/** Bytes that need not fit in memory. */
export interface Content {
  readonly size: number;
  /** From `start` up to, and without, `end`. */
  read(start: number, end: number): AsyncIterable<Uint8Array>;
}

const CHUNK_BYTES = 1024 * 1024;
const BYTES_PER_COMMIT = 8 * CHUNK_BYTES;
/** A blob that was marked as used this recently is not marked again, which saves a commit. */
const FRESH_MS = 3600_000;

export const contentOfBytes = (bytes: Uint8Array): Content => ({
  size: bytes.length,
  async *read(start, end) {
    yield bytes.subarray(start, end);
  },
});

export const contentOfFile = (location: string, size: number): Content => ({
  size,
  async *read(start, end) {
    if (end > start)
      yield* createReadStream(location, { start, end: end - 1, highWaterMark: CHUNK_BYTES / 4 });
  },
});

export async function bytesOf(
  content: Content,
  start = 0,
  end = content.size,
): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for await (const part of content.read(start, end)) parts.push(part);
  return Buffer.concat(parts);
}

/**
 * An asset's revision is a hash of its content, so a rename needs no copy and an old version finds
 * its own.
 */
export async function describeContent(content: Content): Promise<Asset> {
  const hash = createHash("sha256");
  for await (const part of content.read(0, content.size)) hash.update(part);
  return { size: content.size, revision: hash.digest("hex").slice(0, 32) };
}

const isRevision = (value: unknown): value is string =>
  typeof value === "string" && /^[\da-f]{32}$/.test(value);

/** Records that blobs are in use now. A blob is deleted only long after its last use. */
export async function markUsed(
  query: Query,
  project: string,
  revisions: Iterable<unknown>,
): Promise<void> {
  const sql = `INSERT INTO uses (project, revision, time) VALUES (?, ?, ?)
    ON CONFLICT (project, revision) DO UPDATE SET time = excluded.time`;
  // In one order, so that two servers cannot each wait for the other's rows.
  for (const revision of [...revisions].filter(isRevision).sort())
    await query(sql, project, revision, Date.now());
}

export class BlobTable {
  constructor(private readonly database: Database) {}

  /** A blob's own row is written after its chunks, so one that was cut short is never found. */
  async put(
    project: string,
    blobs: AsyncIterable<[string, Content]> | Iterable<[string, Content]>,
  ): Promise<void> {
    let statements: [string, ...Parameter[]][] = [];
    let bytes = 0;
    const commit = async (): Promise<void> => {
      await this.database.transaction(async (query) => {
        await markUsed(query, project, new Set(statements.map(([, revision]) => revision)));
        for (const [sql, ...values] of statements)
          await query(`${sql} ON CONFLICT DO NOTHING`, project, ...values);
      });
      statements = [];
      bytes = 0;
    };
    for await (const [revision, content] of blobs) {
      if (await this.renew(project, revision)) continue;
      for (let at = 0; at < content.size; at += CHUNK_BYTES) {
        const data = await bytesOf(content, at, Math.min(content.size, at + CHUNK_BYTES));
        statements.push([
          "INSERT INTO chunks (project, revision, part, data) VALUES (?, ?, ?, ?)",
          revision,
          at / CHUNK_BYTES,
          data,
        ]);
        bytes += data.length;
        if (bytes >= BYTES_PER_COMMIT) await commit();
      }
      statements.push([
        "INSERT INTO blobs (project, revision, size) VALUES (?, ?, ?)",
        revision,
        content.size,
      ]);
    }
    if (statements.length > 0) await commit();
  }

  async revisions(project: string): Promise<Set<string>> {
    const rows = await this.database.query<{ revision: string }>(
      "SELECT revision FROM blobs WHERE project = ?",
      project,
    );
    return new Set(rows.map(({ revision }) => revision));
  }

  /** Returns whether a blob is stored, and then keeps it as long as a new one. */
  private async renew(project: string, revision: string): Promise<boolean> {
    const sql = "SELECT time FROM uses WHERE project = ? AND revision = ? AND time < ?";
    const isStale =
      (await this.database.query(sql, project, revision, Date.now() - FRESH_MS)).length > 0;
    if (isStale) await this.database.transaction((query) => markUsed(query, project, [revision]));
    return (await this.get(project, revision)) !== null;
  }

  async get(project: string, revision: string): Promise<Content | null> {
    if (!isRevision(revision)) return null;
    const { query } = this.database;
    const where = "WHERE project = ? AND revision = ?";
    const [row] = await query<{ size: number }>(
      `SELECT size FROM blobs ${where}`,
      project,
      revision,
    );
    async function* read(start: number, end: number): AsyncIterable<Uint8Array> {
      for (let part = Math.floor(start / CHUNK_BYTES); part * CHUNK_BYTES < end; part++) {
        const [chunk] = await query<{ data: Uint8Array }>(
          `SELECT data FROM chunks ${where} AND part = ?`,
          project,
          revision,
          part,
        );
        if (!chunk) throw new Error(`Part ${part} of the blob ${revision} is missing.`);
        yield chunk.data.subarray(
          Math.max(0, start - part * CHUNK_BYTES),
          end - part * CHUNK_BYTES,
        );
      }
    }
    return row ? { size: row.size, read } : null;
  }
}
