import { createHash, randomBytes } from "node:crypto";
import { newId } from "../../graph-model/index.ts";
import type { Role } from "../protocol.ts";
import type { Database } from "./database.ts";

export interface Link {
  readonly id: string;
  readonly role: Role;
  /** The one language that a translator's link may change. */
  readonly language: string | null;
  readonly label: string;
  /** Null for the owner's, which opens every project. */
  readonly project: string | null;
  readonly created: number;
  readonly expires: number | null;
}

const COLUMNS = "id, role, language, label, project, created, expires";
export const IN_FORCE = "(expires IS NULL OR expires > ?)";

export const newKey = (): string => randomBytes(24).toString("hex");

/** A key is 192 random bits, so a fast hash with no salt is enough. */
export const hashOf = (key: string): string => createHash("sha256").update(key).digest("hex");

export class LinkTable {
  constructor(private readonly database: Database) {}

  async add({
    role,
    language = null,
    label,
    project,
    expires,
  }: Omit<Link, "id" | "created" | "language"> & Partial<Pick<Link, "language">>): Promise<{
    link: Link;
    key: string;
  }> {
    const key = newKey();
    const link = { id: newId(), role, language, label, project, created: Date.now(), expires };
    const sql = `INSERT INTO links (${COLUMNS}, hash) VALUES (?, ?, ?, ?, ?, ?, ?, ?)`;
    await this.database.query(
      sql,
      link.id,
      role,
      language,
      label,
      project,
      link.created,
      expires,
      hashOf(key),
    );
    return { link, key };
  }

  async addOwner(): Promise<string> {
    return (await this.add({ role: "owner", label: "", project: null, expires: null })).key;
  }

  /** The links, still in force, that some keys open. */
  async openedBy(keys: readonly string[]): Promise<Link[]> {
    if (keys.length === 0) return [];
    const sql = `SELECT ${COLUMNS} FROM links WHERE hash IN (${keys.map(() => "?").join()}) AND ${IN_FORCE}`;
    return this.database.query(sql, ...keys.map(hashOf), Date.now());
  }

  /** A link as it is now, unless it has expired or has been revoked. */
  async inForce(id: string): Promise<Link | undefined> {
    const sql = `SELECT ${COLUMNS} FROM links WHERE id = ? AND ${IN_FORCE}`;
    return (await this.database.query<Link>(sql, id, Date.now()))[0];
  }

  async setRole(
    project: string,
    id: string,
    { role, language }: Pick<Link, "role" | "language">,
  ): Promise<Link | undefined> {
    const sql = "UPDATE links SET role = ?, language = ? WHERE project = ? AND id = ?";
    await this.database.query(sql, role, language, project, id);
    return (await this.of(project)).find((link) => link.id === id);
  }

  of(project: string): Promise<Link[]> {
    return this.database.query(
      `SELECT ${COLUMNS} FROM links WHERE project = ? ORDER BY created, id`,
      project,
    );
  }

  async revoke(project: string, id: string): Promise<void> {
    await this.database.query("DELETE FROM links WHERE project = ? AND id = ?", project, id);
  }

  async revokeOwners(): Promise<void> {
    await this.database.query("DELETE FROM links WHERE project IS NULL");
  }
}
