import { createHash, type Hash } from "node:crypto";
import { createReadStream } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { type Asset, UserError } from "../../graph-model/index.ts";
import type { FileContent } from "../../importer/index.ts";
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

export const asFileContent = (content: Content): FileContent => ({
  size: content.size,
  pieces: () => allOf(content),
  readPart: (at, length) => bytesOf(content, at, Math.min(content.size, at + length)),
});

const allOf = (content: Content | FileContent): AsyncIterable<Uint8Array> =>
  "pieces" in content ? content.pieces() : content.read(0, content.size);

/**
 * An asset's revision is a hash of its content, so a rename needs no copy and an old version finds
 * its own.
 */
export async function describeContent(content: Content | FileContent): Promise<Asset> {
  const hash = createHash("sha256");
  for await (const part of allOf(content)) hash.update(part);
  return { size: content.size, revision: revisionOf(hash) };
}

const revisionOf = (hash: Hash): string => hash.digest("hex").slice(0, 32);

/** For content that is read twice, and so may have changed since it was described. */
export const checkedAgainst = ({ size, revision }: Asset, content: FileContent): FileContent => ({
  size,
  async *pieces() {
    const hash = createHash("sha256");
    for await (const part of content.pieces()) {
      hash.update(part);
      yield part;
    }
    if (revisionOf(hash) !== revision)
      throw new UserError("A file changed while it was being copied. Try again.");
  },
});

async function* chunksOf(content: Content | FileContent): AsyncIterable<Uint8Array> {
  let parts: Uint8Array[] = [];
  let held = 0;
  for await (let part of allOf(content)) {
    while (held + part.length >= CHUNK_BYTES) {
      yield Buffer.concat([...parts, part.subarray(0, CHUNK_BYTES - held)]);
      part = part.subarray(CHUNK_BYTES - held);
      parts = [];
      held = 0;
    }
    parts.push(part);
    held += part.length;
  }
  if (held > 0) yield Buffer.concat(parts);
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

export type NewBlob = [revision: string, content: Content | FileContent];

export class BlobTable {
  constructor(private readonly database: Database) {}

  /** A blob's own row is written after its chunks, so one that was cut short is never found. */
  async put(project: string, blobs: AsyncIterable<NewBlob> | Iterable<NewBlob>): Promise<void> {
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
      let part = 0;
      for await (const data of chunksOf(content)) {
        statements.push([
          "INSERT INTO chunks (project, revision, part, data) VALUES (?, ?, ?, ?)",
          revision,
          part++,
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
        // SQLite answers at once, so a long read would let nothing else run, nor its rows be freed.
        await nextTurn();
      }
    }
    return row ? { size: row.size, read } : null;
  }
}
