import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import { newId } from "../../graph-model/index.ts";
import type { Snapshot } from "../../merge/index.ts";
import type { Database } from "./database.ts";

/**
 * Only `history` is shown. A game that was `imported` or `exported` is what a later upload is
 * merged against, and an upload is `staged` between its preview and its merge.
 */
export type VersionKind = "history" | "imported" | "exported" | "staged";

/** Who changed one section. The section "" stands for everything that is not script. */
export interface SectionEdit {
  readonly section: string;
  readonly title: string;
  readonly authors: readonly string[];
}

export interface VersionRow {
  readonly id: string;
  readonly time: number;
  readonly name: string | null;
  readonly branch: string | null;
  readonly edits: readonly SectionEdit[];
  /** The disk replaced what people had written in it, so it may be the only copy of their words. */
  readonly replaced: boolean;
}

type StoredRow = Omit<VersionRow, "edits" | "replaced"> & { edits: string; replaced: number };

export interface NewVersion extends Partial<Pick<VersionRow, "name" | "branch" | "edits">> {
  readonly snapshot: Snapshot;
  /** Entries of the table of edits that this version accounts for. */
  readonly settles?: readonly string[];
}

export class VersionTable {
  constructor(private readonly database: Pick<Database, "query" | "transaction">) {}

  async add(project: string, kind: VersionKind, version: NewVersion): Promise<VersionRow> {
    const { name = null, branch = null, edits = [], settles = [] } = version;
    const data = await promisify(gzip)(JSON.stringify(version.snapshot));
    return this.database.transaction(async (query) => {
      const [last] = await query<{ time: number | null }>(
        "SELECT MAX(time) AS time FROM versions WHERE project = ?",
        project,
      );
      // Versions are ordered by time, and two servers' clocks may differ.
      const time = Math.max(Date.now(), (last?.time ?? 0) + 1);
      const row = { id: newId(), time, name, branch, edits, replaced: false };
      const sql = `INSERT INTO versions (project, id, kind, time, name, branch, edits, data)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?)`;
      await query(sql, project, row.id, kind, time, name, branch, JSON.stringify(edits), data);
      for (const edit of settles)
        await query("DELETE FROM edits WHERE project = ? AND edit = ?", project, edit);
      return row;
    });
  }

  /** Newest first. */
  async list(project: string, kind: VersionKind): Promise<VersionRow[]> {
    const sql = `SELECT id, time, name, branch, edits, replaced FROM versions
      WHERE project = ? AND kind = ? ORDER BY time DESC`;
    const rows = await this.database.query<StoredRow>(sql, project, kind);
    return rows.map((row) => ({
      ...row,
      edits: JSON.parse(row.edits),
      replaced: row.replaced !== 0,
    }));
  }

  async snapshot(project: string, kind: VersionKind, id: string): Promise<Snapshot | null> {
    const sql = "SELECT data FROM versions WHERE project = ? AND kind = ? AND id = ?";
    const [row] = await this.database.query<{ data: Uint8Array }>(sql, project, kind, id);
    return row ? JSON.parse((await promisify(gunzip)(row.data)).toString()) : null;
  }

  async update(project: string, { id, name, edits, replaced }: VersionRow): Promise<void> {
    const sql =
      "UPDATE versions SET name = ?, edits = ?, replaced = ? WHERE project = ? AND id = ?";
    await this.database.query(sql, name, JSON.stringify(edits), Number(replaced), project, id);
  }

  async remove(project: string, id: string): Promise<void> {
    await this.database.query("DELETE FROM versions WHERE project = ? AND id = ?", project, id);
  }

  async keepNewest(project: string, kind: VersionKind, count: number): Promise<void> {
    for (const { id } of (await this.list(project, kind)).slice(count))
      await this.remove(project, id);
  }
}
