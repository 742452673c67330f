import { type Asset, UserError } from "../../graph-model/index.ts";
import type { DocumentName } from "../protocol.ts";
import { markUsed } from "./blob-table.ts";
import type { Database, Query } from "./database.ts";

/** Marks the place in a log up to which a backup has replaced it. */
export const RESTORED = "restored";

export interface LoggedUpdate {
  readonly sequence: number;
  readonly document: DocumentName | typeof RESTORED;
  readonly data: Uint8Array;
}

export interface AssetBase extends Asset {
  /** The file's size and time when it was hashed. */
  readonly stamp: string;
}

/** A linked file as it was when the disk and the document last agreed. */
export interface Base {
  readonly asset?: AssetBase | undefined;
  readonly data?: Uint8Array | undefined;
  /** What is about to replace the file. */
  readonly pending?: Uint8Array | undefined;
}

/** What is stored at once, or not at all. */
export interface Batch {
  readonly updates: ReadonlyMap<DocumentName, Uint8Array>;
  /** Who changed which section, until a version takes it over. */
  readonly edits?: Iterable<string>;
  readonly bases?: ReadonlyMap<string, Base | null>;
  /** The revisions of assets that the updates bring into the document, or take out of it. */
  readonly revisions?: Iterable<unknown>;
  /** The updates are whole documents, which hold the log up to this place. */
  readonly replaces?: number | undefined;
}

interface BaseRow {
  readonly path: string;
  readonly asset: string | null;
  readonly data: Uint8Array | null;
  readonly pending: Uint8Array | null;
}

async function putBase(
  query: Query,
  project: string,
  path: string,
  base: Base | null,
): Promise<void> {
  await query("DELETE FROM bases WHERE project = ? AND path = ?", project, path);
  if (!base) return;
  const values = [
    base.asset ? JSON.stringify(base.asset) : null,
    base.data ?? null,
    base.pending ?? null,
  ];
  await query(
    "INSERT INTO bases (project, path, asset, data, pending) VALUES (?, ?, ?, ?, ?)",
    project,
    path,
    ...values,
  );
}

export class UpdateLog {
  constructor(private readonly database: Pick<Database, "query" | "transaction" | "publish">) {}

  /**
   * Returns the log's last place. The project's row is locked meanwhile, so places are committed in
   * order.
   */
  async append(project: string, batch: Batch): Promise<number> {
    const { updates, edits = [], bases = new Map(), revisions = [], replaces } = batch;
    const sequence = await this.database.transaction(async (query) => {
      if (updates.size > 0)
        await query("UPDATE projects SET sequence = sequence + 1 WHERE id = ?", project);
      if (updates.size > 0 && replaces === undefined)
        await query("UPDATE projects SET updated = ? WHERE id = ?", Date.now(), project);
      const [row] = await query<{ sequence: number }>(
        "SELECT sequence FROM projects WHERE id = ?",
        project,
      );
      if (!row) throw new UserError("This project has been deleted.");
      for (const [document, data] of updates) {
        const sql = "INSERT INTO updates (project, sequence, document, data) VALUES (?, ?, ?, ?)";
        await query(sql, project, row.sequence, document, data);
      }
      if (replaces !== undefined)
        await query("DELETE FROM updates WHERE project = ? AND sequence <= ?", project, replaces);
      for (const edit of edits)
        await query(
          "INSERT INTO edits (project, edit) VALUES (?, ?) ON CONFLICT DO NOTHING",
          project,
          edit,
        );
      for (const [path, base] of bases) await putBase(query, project, path, base);
      await markUsed(query, project, revisions);
      return row.sequence;
    });
    if (updates.size > 0) this.database.publish({ kind: "appended", project });
    return sequence;
  }

  /**
   * Logs the restore just after `last`, the latest entry that a running server can have read, so
   * that it reads this next.
   */
  async markRestored(project: string, last: number): Promise<void> {
    const sql = "INSERT INTO updates (project, sequence, document, data) VALUES (?, ?, ?, ?)";
    await this.database.transaction(async (query) => {
      await query("UPDATE projects SET sequence = ? WHERE id = ?", last + 1, project);
      await query(sql, project, last + 1, RESTORED, Uint8Array.of(0));
    });
  }

  after(project: string, sequence: number): Promise<LoggedUpdate[]> {
    const sql =
      "SELECT sequence, document, data FROM updates WHERE project = ? AND sequence > ? ORDER BY sequence";
    return this.database.query(sql, project, sequence);
  }

  async edits(project: string): Promise<string[]> {
    const sql = "SELECT edit FROM edits WHERE project = ? ORDER BY edit";
    const rows = await this.database.query<{ edit: string }>(sql, project);
    return rows.map(({ edit }) => edit);
  }

  async bases(project: string): Promise<Map<string, Base>> {
    const rows = await this.database.query<BaseRow>(
      "SELECT * FROM bases WHERE project = ?",
      project,
    );
    return new Map(
      rows.map(({ path, asset, data, pending }) => [
        path,
        {
          asset: asset === null ? undefined : JSON.parse(asset),
          data: data ?? undefined,
          pending: pending ?? undefined,
        },
      ]),
    );
  }
}
