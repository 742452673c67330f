import { readFile } from "node:fs/promises";
import { join } from "node:path";
import * as Y from "yjs";
import { isScriptPath, ProjectDocument } from "../../graph-model/index.ts";
import { isSame, sameBytes } from "../../importer/index.ts";
import { takeSnapshot } from "../../merge/index.ts";
import type { DocumentName } from "../protocol.ts";
import type { Database, Query } from "./database.ts";
import type { ProjectRow } from "./project-table.ts";
import { type Base, UpdateLog } from "./update-log.ts";
import { VersionTable } from "./version-table.ts";

/**
 * The tables whose later rows go. Versions and assets stay, since pages and people may still need
 * them.
 */
const WRITTEN_OVER = ["updates", "edits", "bases", "links", "playtests", "routes"];

/** Null for a story that cannot be read, which may be why it is being restored. */
async function storyIn(log: UpdateLog, id: string): Promise<ProjectDocument | null> {
  const rows = (await log.after(id, 0)).filter(({ document }) => document === "story");
  try {
    return ProjectDocument.load(rows.map(({ data }) => data));
  } catch {
    return null;
  }
}

async function isAsLeft(folder: string, bases: ReadonlyMap<string, Base>): Promise<boolean> {
  for (const [path, { data }] of bases) {
    const present = isScriptPath(path) && (await readFile(join(folder, path)).catch(() => null));
    if (present !== false && !sameBytes(present, data ?? null)) return false;
  }
  return true;
}

function continues(later: ProjectDocument, earlier: ProjectDocument): boolean {
  const clocks = [...Y.decodeStateVector(Y.encodeStateVector(earlier.doc))];
  return clocks.every(([client, clock]) => clock <= Y.getState(later.doc.store, client));
}

/**
 * Runs `copy`, which writes a backup's project, in place of the one that is `present`. `write` is
 * in a transaction.
 */
export async function replaceProject(
  write: Query,
  { present, restored }: { present: ProjectRow; restored: ProjectRow },
  copy: () => Promise<void>,
): Promise<void> {
  const { id, folder } = present;
  const tables: Pick<Database, "query" | "transaction" | "publish"> = {
    query: write,
    transaction: (work) => work(write),
    publish() {},
  };
  const log = new UpdateLog(tables);
  const later = await storyIn(log, id);
  const laterBases = await log.bases(id);
  for (const table of WRITTEN_OVER) await write(`DELETE FROM ${table} WHERE project = ?`, id);
  await copy();
  await log.markRestored(id, Math.max(present.sequence, restored.sequence));
  const earlier = await storyIn(log, id);
  if (!later || !earlier) return;
  const versions = new VersionTable(tables);
  const before = takeSnapshot(later);
  const after = takeSnapshot(earlier);
  if (!isSame(before, after)) {
    await versions.add(id, "history", { snapshot: before, name: "Before the backup was restored" });
    await versions.add(id, "history", { snapshot: after, name: "The backup" });
  }
  if (folder === null || folder !== restored.folder || !continues(later, earlier)) return;
  if (!(await isAsLeft(folder, laterBases))) return;
  // The folder would bring the later story back anyway, but as new text, beside the same edits from
  // open pages.
  const gone = [...(await log.bases(id)).keys()].map((path) => [path, null] as const);
  const updates = new Map<DocumentName, Uint8Array>([["story", later.encode()]]);
  await log.append(id, { updates, bases: new Map<string, Base | null>([...gone, ...laterBases]) });
}
