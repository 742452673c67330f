import { type Asset, ProjectDocument } from "../../graph-model/index.ts";
import { markUsed } from "./blob-table.ts";
import type { Store } from "./store.ts";
import type { VersionKind } from "./version-table.ts";

/**
 * How long a blob stays after it was uploaded, or last left the document. Until then a page may
 * give it a path, or bring it back by an undo, even from a time offline.
 */
const UNUSED_BLOBS_KEPT_MS = 30 * 24 * 3600_000;

async function revisionsNeeded(
  { database, log, versions }: Store,
  project: string,
): Promise<Set<unknown>> {
  const needed = new Set<unknown>();
  const add = (assets: Iterable<Asset | undefined>): void => {
    for (const asset of assets) needed.add(asset?.revision);
  };
  const story = (await log.after(project, 0)).filter(({ document }) => document === "story");
  add(ProjectDocument.load(story.map(({ data }) => data)).assets.values());
  add([...(await log.bases(project)).values()].map(({ asset }) => asset));
  const sql = "SELECT id, kind FROM versions WHERE project = ?";
  for (const { id, kind } of await database.query<{ id: string; kind: VersionKind }>(sql, project))
    add(Object.values((await versions.snapshot(project, kind, id))?.assets ?? {}));
  return needed;
}

/** The projects that have a blob which nothing has been seen to need for so long that it may go. */
export async function projectsToSweep({ database }: Store): Promise<string[]> {
  const sql =
    "SELECT DISTINCT project FROM uses JOIN projects ON id = project WHERE time < ? AND sequence > 0";
  const rows = await database.query<{ project: string }>(sql, Date.now() - UNUSED_BLOBS_KEPT_MS);
  return rows.map(({ project }) => project);
}

/**
 * Deletes a project's old blobs that neither its document, its folder nor any version names.
 * Returns their number.
 */
export async function sweepBlobs(store: Store, project: string): Promise<number> {
  const { database } = store;
  const cutoff = Date.now() - UNUSED_BLOBS_KEPT_MS;
  const oldSql = "SELECT revision FROM uses WHERE project = ? AND time < ?";
  const old = (await database.query<{ revision: string }>(oldSql, project, cutoff)).map(
    ({ revision }) => revision,
  );
  // No lock is held: whatever comes to need a blob meanwhile marks it as used.
  const needed = await revisionsNeeded(store, project);
  const kept = old.filter((revision) => needed.has(revision));
  await database.transaction((query) => markUsed(query, project, kept));
  let count = 0;
  for (const revision of old.filter((one) => !needed.has(one))) {
    await database.transaction(async (query) => {
      const where = "WHERE project = ? AND revision = ?";
      const stillOld = await query(
        `DELETE FROM uses ${where} AND time < ? RETURNING time`,
        project,
        revision,
        cutoff,
      );
      if (stillOld.length === 0) return;
      for (const table of ["blobs", "chunks"])
        await query(`DELETE FROM ${table} ${where}`, project, revision);
      count++;
    });
  }
  return count;
}
