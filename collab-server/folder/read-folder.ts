import type { Logger } from "pino";
import { isProjectPath, isScriptPath, UserError } from "../../graph-model/index.ts";
import { type GameFile, LIMITS, refuseOver, sameBytes } from "../../importer/index.ts";
import { causeOf } from "../errors.ts";
import type { Base } from "../storage/update-log.ts";
import { describeFile, isAbsent, readOrNull } from "./disk.ts";
import { listFolder } from "./game-folder.ts";
import { ChangedOnDisk, LAYOUT, type LinkedFiles } from "./linked-files.ts";

/** The files that differ from their bases, as they are on disk. Null is a file that is gone. */
export type DiskChanges = Map<string, Base | null>;

/** An asset that is as the `last` scan found it is not hashed again. */
export async function scanFolder(
  files: LinkedFiles,
  log: Logger,
  last: DiskChanges,
): Promise<DiskChanges> {
  const { root, bases, layoutLocation } = files;
  const changes: DiskChanges = new Map([...bases.keys()].map((path) => [path, null]));
  const noteText = (path: string, data: Uint8Array): void => {
    if (sameBytes(data, bases.get(path)?.data ?? null)) changes.delete(path);
    else changes.set(path, { data });
  };
  const noteFile = async (file: GameFile): Promise<void> => {
    const { path, size, revision } = file;
    refuseOver(isScriptPath(path) ? LIMITS.scriptBytes : LIMITS.assetBytes, size, path);
    if (isScriptPath(path)) noteText(path, await file.read());
    else if (bases.get(path)?.asset?.stamp === revision) changes.delete(path);
    else if (last.get(path)?.asset?.stamp === revision) changes.set(path, last.get(path) ?? null);
    else changes.set(path, { asset: await describeFile(root, file) });
  };
  const listing = await listFolder(root).catch((cause: unknown) => {
    throw isAbsent(cause)
      ? new ChangedOnDisk()
      : new UserError(`it cannot be read, as ${causeOf(cause)}`, { cause });
  });
  for (const file of listing.files.filter(({ path }) => isProjectPath(path))) {
    await noteFile(file).catch((err: unknown) => {
      if (isAbsent(err)) throw new ChangedOnDisk();
      // One file that is too large or cannot be read must not stop the rest, nor count as deleted.
      log.warn({ path: file.path, err }, "a linked file is left as it was");
      changes.delete(file.path);
    });
  }
  const layout = await readOrNull(layoutLocation);
  if (layout) noteText(LAYOUT, layout);
  return changes;
}
