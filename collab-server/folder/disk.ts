import { constants, createReadStream, renameSync, type Stats, statSync } from "node:fs";
import {
  access,
  type FileHandle,
  lstat,
  mkdir,
  open,
  readFile,
  realpath,
  rename,
  rm,
  rmdir,
  stat,
  writeFile,
} from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isProjectPath, UserError } from "../../graph-model/index.ts";
import type { GameFile } from "../../importer/index.ts";
import { contentOfFile, describeContent } from "../storage/blob-table.ts";
import type { AssetBase } from "../storage/update-log.ts";
import { isInside, shownNames, stampOf, statOrNull } from "./game-folder.ts";
import { copyOver, flushFolder, removeSideFiles, sideFileOf } from "./overwrite.ts";

const OWNER_MAY_WRITE = 0o200;
const LONGEST_WAIT_MS = 400;

export const isAbsent = (error: unknown): boolean =>
  ["ENOENT", "ENOTDIR"].includes(String((error as { code?: string }).code));
const nullIfAbsent = (error: unknown): null => {
  if (isAbsent(error)) return null;
  throw error;
};

export const readOrNull = (location: string): Promise<Uint8Array | null> =>
  readFile(location).catch(nullIfAbsent);
export const exists = async (location: string): Promise<boolean> =>
  (await lstat(location).catch(nullIfAbsent)) !== null;

/**
 * Where a path really leads, whether or not it exists yet. Null if a symbolic link takes it out of
 * `root`, or into a folder that is shown under another name.
 */
export async function locate(root: string, path: string): Promise<string | null> {
  if (!isProjectPath(path)) return null;
  const whole = await realpath(join(root, path)).catch(() => null);
  if (whole === join(root, path)) return whole;
  const parts = path.split("/");
  let location = root;
  for (const [index, part] of parts.entries()) {
    location = join(location, part);
    if (!(await lstat(location).catch(nullIfAbsent))?.isSymbolicLink()) continue;
    const target = await realpath(location).catch(() => null);
    if (target === null || !isInside(root, target)) return null;
    const shown = (await statOrNull(target))?.isDirectory()
      ? (await shownNames(root))(target)
      : null;
    if (shown !== null && shown !== parts.slice(0, index + 1).join("/")) return null;
    location = target;
  }
  return whole ?? location;
}

export async function describeFile(
  root: string,
  { path, size, revision }: GameFile,
): Promise<AssetBase> {
  return { ...(await describeContent(contentOfFile(join(root, path), size))), stamp: revision };
}

export const temporaryOf = (location: string): string => sideFileOf(location, "tmp");

/**
 * Checks the file's mode as well as access: a rename would replace a read-only file, and root
 * passes any access check.
 */
async function refuseReadOnly(location: string, { mode }: Stats): Promise<void> {
  if ((mode & OWNER_MAY_WRITE) === 0) throw new UserError("it is read-only");
  await access(location, constants.W_OK);
}

/** Some file systems have no owners or permissions, and only root can give a file away. */
async function copyOwnerAndMode(file: FileHandle, { uid, gid, mode }: Stats): Promise<void> {
  // Set the owner first, since changing it clears some of the mode's bits.
  await file.chown(uid, gid).catch(() => {});
  await file.chmod(mode).catch(() => {});
}

/**
 * Writes a file's next content beside it, with its owner and mode, and gives the stamp that it will
 * have.
 */
export async function prepareFile(
  location: string,
  content: Uint8Array | AsyncIterable<Uint8Array>,
): Promise<string> {
  const temporary = temporaryOf(location);
  await mkdir(dirname(location), { recursive: true });
  await rm(temporary, { force: true });
  const present = await statOrNull(location);
  if (present) await refuseReadOnly(location, present);
  const file = await open(temporary, "wx");
  try {
    if (present) await copyOwnerAndMode(file, present);
    await writeFile(file, content);
    await file.sync();
    return stampOf(await file.stat());
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  } finally {
    await file.close();
  }
}

const fingerprint = (stats: Stats | null | undefined): string =>
  stats ? `${stampOf(stats)}-${stats.ino}-${stats.mode}-${stats.nlink}` : "";

/**
 * Call it with no wait before the write, so that another program has the least chance to save in
 * between.
 */
const isAsSeen = (location: string, seen: Stats | null): boolean =>
  fingerprint(statSync(location, { throwIfNoEntry: false })) === fingerprint(seen);

/**
 * Both contents are on the disk throughout, so that `finishOverwrites` can mend what a crash
 * leaves.
 */
async function overwriteFile(location: string, seen: Stats): Promise<boolean> {
  const last = sideFileOf(location, "old");
  const next = sideFileOf(location, "new");
  await removeSideFiles(location);
  try {
    const copy = await open(last, "wx", seen.mode);
    await writeFile(copy, createReadStream(location))
      .then(() => copy.sync())
      .finally(() => copy.close());
    await rename(temporaryOf(location), next);
    await flushFolder(dirname(location));
  } catch (error) {
    await removeSideFiles(location);
    throw error;
  }
  const isUnchanged = isAsSeen(location, seen);
  let isWritten = false;
  try {
    if (isUnchanged) copyOver(next, location);
    isWritten = isUnchanged;
  } finally {
    if (isUnchanged && !isWritten) copyOver(last, location);
    // While the temporary file is there, the write counts as not made.
    if (!isWritten) await rename(next, temporaryOf(location));
    await removeSideFiles(location);
  }
  return isWritten;
}

/** Windows refuses while another program has the file open, as virus scanners do for a moment. */
async function renameWhenFree(location: string, seen: Stats | null): Promise<boolean> {
  for (let waitMs = 10; ; waitMs *= 2) {
    if (!isAsSeen(location, seen)) return false;
    try {
      renameSync(temporaryOf(location), location);
      return true;
    } catch (cause) {
      if (!["EPERM", "EBUSY"].includes(String((cause as { code?: string }).code))) throw cause;
      if (waitMs > LONGEST_WAIT_MS)
        throw new UserError("another program has it open, or it is locked", { cause });
    }
    await sleep(waitMs);
  }
}

/** Puts the prepared content in place, unless the file is no longer as it was `seen`. */
export async function replaceFile(location: string, seen: Stats | null): Promise<boolean> {
  const { uid, gid } = await stat(temporaryOf(location));
  // Write in place where a rename would break hard links, or lose an owner that could not be
  // copied.
  if (seen?.isFile() && (seen.nlink > 1 || seen.uid !== uid || seen.gid !== gid))
    return overwriteFile(location, seen);
  if (!(await renameWhenFree(location, seen))) return false;
  await flushFolder(dirname(location));
  return true;
}

/**
 * Removes a file, or the symbolic link that stands for it, and the folders that this leaves empty.
 */
export async function removeFile(root: string, path: string): Promise<void> {
  const folder = path.includes("/") ? await locate(root, dirname(path)) : root;
  const stats =
    folder === null ? null : await lstat(join(folder, basename(path))).catch(nullIfAbsent);
  if (folder === null || !stats) return;
  const location = join(folder, basename(path));
  // A compiled file needs no such check: the engine makes it again.
  if (stats.isFile() && isProjectPath(path)) await refuseReadOnly(location, stats);
  await rm(location);
  // A link to a folder would be left leading nowhere.
  if (folder !== join(root, dirname(path))) return;
  try {
    for (let empty = folder; empty !== root; empty = dirname(empty)) await rmdir(empty);
  } catch {
    // The folder is not empty.
  }
}
