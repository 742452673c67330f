import { copyFile, mkdir, mkdtemp, rename, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { UserError } from "../../graph-model/index.ts";
import { type CopyOptions, copyProjects } from "./copy-projects.ts";
import type { Database } from "./database.ts";
import type { ProjectRow } from "./project-table.ts";
import { DATABASE_VERSION, migrate } from "./schema.ts";
import { SqliteDatabase } from "./sqlite.ts";
import { releaseClosedFiles } from "./sqlite-connection.ts";

async function withFile<Result>(
  file: string,
  work: (database: Database) => Promise<Result>,
): Promise<Result> {
  const database = await SqliteDatabase.open(file, { alone: true });
  return work(database).finally(() => database.close().then(releaseClosedFiles));
}

/** A backup is an SQLite database, whichever kind it was made from. The server may be running. */
export async function backUp(
  source: Database,
  file: string,
  options: CopyOptions,
): Promise<ProjectRow[]> {
  await mkdir(dirname(file), { recursive: true });
  // A backup that fails must not destroy the one before it.
  const partial = `${file}.${process.pid}.partial`;
  try {
    const projects = await withFile(partial, async (target) => {
      await migrate(target);
      return copyProjects(source, target, options);
    });
    await rename(partial, file);
    return projects;
  } finally {
    await rm(partial, { force: true });
  }
}

export async function restoreBackup(
  file: string,
  target: Database,
  options: CopyOptions,
): Promise<ProjectRow[]> {
  const version = await withFile(file, async ({ query }) => {
    return (await query<{ version: number }>("SELECT version FROM format"))[0]?.version;
  }).catch(() => undefined);
  if (version === undefined) throw new UserError(`${file} is not a Forkline backup.`);
  if (version === DATABASE_VERSION)
    return withFile(file, (source) => copyProjects(source, target, options));
  // An older backup is brought up to date in a copy, and a newer one is refused there.
  const folder = await mkdtemp(join(tmpdir(), "forkline-restore-"));
  try {
    await copyFile(file, join(folder, "backup"));
    return await withFile(join(folder, "backup"), async (source) => {
      await migrate(source);
      return copyProjects(source, target, options);
    });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
