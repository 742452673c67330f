import { createHash } from "node:crypto";
import { renameSync, type Stats, statSync } from "node:fs";
import { lstat, mkdir, open, readFile, realpath, rm, rmdir, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { isProjectPath } from "../../graph-model/index.ts";
import type { GameFile } from "../../importer/index.ts";
import { contentOfFile, describeContent } from "../storage/blob-table.ts";
import type { AssetBase } from "../storage/update-log.ts";
import { isInside, stampOf, statOrNull } from "./game-folder.ts";

export const isAbsent = (error: unknown): boolean =>
  ["ENOENT", "ENOTDIR"].includes(String((error as { code?: string }).code));
const nullIfAbsent = (error: unknown): null => {
  if (isAbsent(error)) return null;
  throw error;
};

export const readOrNull = (location: string): Promise<Uint8Array | null> => readFile(location).catch(nullIfAbsent);
export const exists = async (location: string): Promise<boolean> =>
  (await lstat(location).catch(nullIfAbsent)) !== null;

/** Where a path really leads, whether or not it exists yet, or null if a symbolic link takes it out of `root`. */
export async function locate(root: string, path: string): Promise<string | null> {
  if (!isProjectPath(path)) return null;
  const whole = await realpath(join(root, path)).catch(() => null);
  if (whole !== null) return isInside(root, whole) ? whole : null;
  let location: string | null = root;
  for (const part of path.split("/")) {
    const next: string = join(location, part);
    location = (await lstat(next).catch(nullIfAbsent))?.isSymbolicLink()
      ? await realpath(next).catch(() => null)
      : next;
    if (location === null || !isInside(root, location)) return null;
  }
  return location;
}

export async function describeFile(root: string, { path, size, revision }: GameFile): Promise<AssetBase> {
  return { ...(await describeContent(contentOfFile(join(root, path), size))), stamp: revision };
}

/** Hidden, so that neither the engine nor the watcher sees it, and short, since the file's own name may be long. */
export function temporaryOf(location: string): string {
  return join(
    dirname(location),
    `.forkline-${createHash("sha256").update(basename(location)).digest("hex").slice(0, 12)}.tmp`,
  );
}

/** Writes a file's next content beside it, with its permissions, and gives the stamp that it will have. */
export async function prepareFile(location: string, content: Uint8Array | AsyncIterable<Uint8Array>): Promise<string> {
  const temporary = temporaryOf(location);
  await mkdir(dirname(location), { recursive: true });
  await rm(temporary, { force: true });
  const present = await statOrNull(location);
  const file = await open(temporary, "wx");
  try {
    // Some file systems have no permissions to set.
    if (present) await file.chmod(present.mode).catch(() => {});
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

const fingerprint = (stats: Stats | null | undefined): string => (stats ? `${stampOf(stats)}-${stats.ino}` : "");

/** Puts the prepared content in place, unless the file is no longer as it was `seen`. */
export async function replaceFile(location: string, seen: Stats | null): Promise<boolean> {
  // With no wait between the two, another program has the least chance to save in between.
  if (fingerprint(statSync(location, { throwIfNoEntry: false })) !== fingerprint(seen)) return false;
  renameSync(temporaryOf(location), location);
  // Windows cannot open a folder, and needs no such step to keep a rename.
  const folder = await open(dirname(location), "r").catch(() => null);
  await folder?.sync().catch(() => {});
  await folder?.close();
  return true;
}

/** Removes a file, or the symbolic link that stands for it, and the folders that this leaves empty. */
export async function removeFile(root: string, path: string): Promise<void> {
  const folder = path.includes("/") ? await locate(root, dirname(path)) : root;
  if (folder === null || !(await exists(join(folder, basename(path))))) return;
  await rm(join(folder, basename(path)));
  try {
    for (let empty = folder; empty !== root; empty = dirname(empty)) await rmdir(empty);
  } catch {
    // It still holds something.
  }
}
