import { UserError } from "../../graph-model/index.ts";
import type { Database, Parameter, Query } from "./database.ts";
import type { ProjectRow } from "./project-table.ts";
import { replaceProject } from "./replace-project.ts";

/** Each table of a project, with the rest of its key. */
const TABLES = {
  updates: ["sequence", "document"],
  edits: ["edit"],
  versions: ["id"],
  chunks: ["revision", "part"],
  blobs: ["revision"],
  uses: ["revision"],
  bases: ["path"],
  links: ["id"],
  playtests: ["id"],
  routes: ["playtest", "visit"],
} as const;

type Row = Record<string, Parameter>;

/** Writes over any row that has the same key. */
function insert(
  query: Query,
  table: string,
  key: readonly string[],
  row: object,
): Promise<unknown> {
  const columns = Object.keys(row);
  // The names come from a backup, which is input like any other.
  if (!columns.every((name) => /^[a-z]+$/.test(name)))
    throw new UserError("That is not a Forkline backup.");
  const sql = `INSERT INTO ${table} (${columns}) VALUES (${columns.map(() => "?")})
    ON CONFLICT (${key}) DO UPDATE SET ${columns.map((name) => `${name} = excluded.${name}`)}`;
  return query(sql, ...Object.values(row));
}

/** A row at a time, since a project need not fit in memory. */
async function copyProject(read: Query, write: Query, project: ProjectRow): Promise<void> {
  const linkedThere = await write(
    "SELECT id FROM projects WHERE folder = ? AND id <> ?",
    project.folder,
    project.id,
  );
  if (linkedThere.length > 0)
    throw new UserError(
      `Another project there is linked to ${project.folder}. Delete it for good first.`,
    );
  await insert(write, "projects", ["id"], { ...project, keeper: null });
  for (const [table, key] of Object.entries(TABLES)) {
    const where = ["project", ...key].map((column) => `${column} = ?`).join(" AND ");
    for (const found of await read<Row>(
      `SELECT ${key} FROM ${table} WHERE project = ?`,
      project.id,
    )) {
      const values = key.map((column) => found[column] ?? null);
      for (const row of await read<Row>(
        `SELECT * FROM ${table} WHERE ${where}`,
        project.id,
        ...values,
      ))
        await insert(write, table, table === "links" ? key : ["project", ...key], row);
    }
  }
}

export interface CopyOptions {
  /** Ids or names. Without them, every project is copied. */
  readonly project?: readonly string[] | undefined;
  readonly replace?: boolean | undefined;
}

/**
 * Copies projects as they were at one moment, with their history, assets and links: all of them or
 * none.
 */
export function copyProjects(
  from: Database,
  to: Database,
  { project: wanted, replace }: CopyOptions,
): Promise<ProjectRow[]> {
  const copy = async (read: Query, write: Query): Promise<ProjectRow[]> => {
    const all = await read<ProjectRow>(
      "SELECT * FROM projects WHERE sequence > 0 ORDER BY created",
    );
    const unknown = wanted?.find(
      (asked) => !all.some(({ id, name }) => asked === id || asked === name),
    );
    if (unknown !== undefined)
      throw new UserError(`There is no project with the id or name ${unknown}.`);
    const projects = all.filter(
      ({ id, name }) => !wanted || wanted.includes(id) || wanted.includes(name),
    );
    for (const project of projects) {
      const [present] = await write<ProjectRow>("SELECT * FROM projects WHERE id = ?", project.id);
      if (present && !replace)
        throw new UserError(`${project.name} is already there. Add --replace to write over it.`);
      const copyOne = (): Promise<void> => copyProject(read, write, project);
      await (present ? replaceProject(write, { present, restored: project }, copyOne) : copyOne());
    }
    return projects;
  };
  return from.transaction((read) => to.transaction((write) => copy(read, write)), {
    snapshot: true,
  });
}
