import { newId } from "../../graph-model/index.ts";
import type { RecordedRoute } from "../protocol.ts";
import type { Database } from "./database.ts";
import { hashOf, IN_FORCE, newKey } from "./link-table.ts";

/** Its key is in no row of `links`, so nothing but the player's routes accepts it. */
export interface PlaytestRow {
  readonly id: string;
  readonly project: string;
  readonly label: string;
  /** The id of a version of the history, or null for the live story. */
  readonly version: string | null;
  /** The label to start at, or null for the title screen. */
  readonly scene: string | null;
  readonly created: number;
  readonly expires: number | null;
}

const COLUMNS = "id, project, label, version, scene, created, expires";

/** Playtest links, and the routes that their players agreed to have recorded. */
export class PlaytestTable {
  constructor(private readonly database: Database) {}

  async add(
    given: Omit<PlaytestRow, "id" | "created">,
  ): Promise<{ row: PlaytestRow; key: string }> {
    const key = newKey();
    const row = { ...given, id: newId(), created: Date.now() };
    const { id, project, label, version, scene, created, expires } = row;
    const values = [id, project, label, version, scene, created, expires, hashOf(key)];
    const sql = `INSERT INTO playtests (${COLUMNS}, hash) VALUES (${values.map(() => "?")})`;
    await this.database.query(sql, ...values);
    return { row, key };
  }

  async openedBy(key: string): Promise<PlaytestRow | undefined> {
    const sql = `SELECT ${COLUMNS} FROM playtests WHERE hash = ? AND ${IN_FORCE}
      AND project IN (SELECT id FROM projects WHERE deleted IS NULL)`;
    return (await this.database.query<PlaytestRow>(sql, hashOf(key), Date.now()))[0];
  }

  /** Newest first. */
  of(project: string): Promise<PlaytestRow[]> {
    const sql = `SELECT ${COLUMNS} FROM playtests WHERE project = ? ORDER BY created DESC, id`;
    return this.database.query(sql, project);
  }

  /** Its link stops working, and its routes stay. */
  async end(project: string, id: string): Promise<void> {
    const sql = `UPDATE playtests SET expires = ? WHERE project = ? AND id = ? AND ${IN_FORCE}`;
    await this.database.query(sql, Date.now(), project, id, Date.now());
  }

  remove(project: string, id: string): Promise<void> {
    return this.database.transaction(async (query) => {
      await query("DELETE FROM routes WHERE project = ? AND playtest = ?", project, id);
      await query("DELETE FROM playtests WHERE project = ? AND id = ?", project, id);
    });
  }

  /** Stores a visit's route over its earlier one. Returns false if `most` others are there. */
  putRoute(
    { project, id }: PlaytestRow,
    visit: string,
    route: RecordedRoute,
    most: number,
  ): Promise<boolean> {
    return this.database.transaction(async (query) => {
      const [others] = await query<{ count: number }>(
        "SELECT COUNT(*) AS count FROM routes WHERE project = ? AND playtest = ? AND visit <> ?",
        ...[project, id, visit],
      );
      if (Number(others?.count) >= most) return false;
      await query(
        `INSERT INTO routes (project, playtest, visit, data) VALUES (?, ?, ?, ?)
          ON CONFLICT (project, playtest, visit) DO UPDATE SET data = excluded.data`,
        ...[project, id, visit, JSON.stringify(route)],
      );
      return true;
    });
  }

  async removeRoute({ project, id }: PlaytestRow, visit: string): Promise<void> {
    const sql = "DELETE FROM routes WHERE project = ? AND playtest = ? AND visit = ?";
    await this.database.query(sql, project, id, visit);
  }

  async routes(project: string, id: string): Promise<RecordedRoute[]> {
    const sql = "SELECT data FROM routes WHERE project = ? AND playtest = ?";
    const rows = await this.database.query<{ data: string }>(sql, project, id);
    return rows.map(({ data }) => JSON.parse(data));
  }
}
