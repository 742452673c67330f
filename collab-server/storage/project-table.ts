import { newId } from "../../graph-model/index.ts";
import type { Database } from "./database.ts";

export interface ProjectRow {
  readonly id: string;
  readonly name: string;
  readonly created: number;
  readonly updated: number;
  readonly deleted: number | null;
  /** The real path of the linked `game/` folder. */
  readonly folder: string | null;
  /**
   * Names the file that `serve` made it from, so that serving that again opens the same project.
   */
  readonly source: string | null;
  /** The open room that last synced the folder. Any other must read the bases again. */
  readonly keeper: string | null;
  /** The last place in its log. It is 0, and the project unlisted, until all of it is stored. */
  readonly sequence: number;
}

const ABANDONED_MS = 24 * 3600_000;

export class ProjectTable {
  constructor(private readonly database: Database) {}

  async add(name: string): Promise<string> {
    const id = newId();
    const now = Date.now();
    await this.database.transaction(async (query) => {
      await query("DELETE FROM projects WHERE sequence = 0 AND created < ?", now - ABANDONED_MS);
      await query(
        "INSERT INTO projects (id, name, created, updated, sequence) VALUES (?, ?, ?, ?, 0)",
        id,
        name,
        now,
        now,
      );
    });
    return id;
  }

  async find(column: "id" | "folder" | "source", value: string): Promise<ProjectRow | undefined> {
    const sql = `SELECT * FROM projects WHERE ${column} = ? AND sequence > 0`;
    return (await this.database.query<ProjectRow>(sql, value))[0];
  }

  list(): Promise<ProjectRow[]> {
    return this.database.query(
      "SELECT * FROM projects WHERE sequence > 0 ORDER BY updated DESC, id",
    );
  }

  async set<Column extends "name" | "deleted" | "folder" | "source" | "keeper">(
    id: string,
    column: Column,
    value: ProjectRow[Column],
  ): Promise<void> {
    await this.database.query(`UPDATE projects SET ${column} = ? WHERE id = ?`, value, id);
  }

  /** What a crash left of linking a folder. */
  async removeUnfinished(folder: string): Promise<void> {
    await this.database.query("DELETE FROM projects WHERE sequence = 0 AND folder = ?", folder);
  }

  async remove(id: string): Promise<void> {
    await this.database.query("DELETE FROM projects WHERE id = ?", id);
  }
}
