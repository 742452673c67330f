import { ProjectDocument, UserError } from "../../graph-model/index.ts";
import { gameOf } from "../../importer/index.ts";
import { takeSnapshot } from "../../merge/index.ts";
import { HttpError } from "../errors.ts";
import { type History, ON_DISK } from "../projects/history.ts";
import type { OpenProject } from "../rooms/open-project.ts";
import type { Base } from "../storage/update-log.ts";
import { restAfter } from "./compare-content.ts";
import type { FolderReading } from "./folder-reader.ts";
import { gameFolderOf, listFolder, statOrNull } from "./game-folder.ts";
import type { LinkedFiles } from "./linked-files.ts";
import { copyFolderInto } from "./merge-folder.ts";
import { keepAssets } from "./write-folder.ts";

// Carries out the owner's answer to a paused sync. No answer loses what either side had.

const filesOnDisk = (
  { bases }: LinkedFiles,
  { changes }: FolderReading,
): Map<string, Base | null> => new Map([...bases, ...changes]);

/** Takes the doubtful files as their new bases without merging, so the next write restores ours. */
export async function writeBack(
  room: OpenProject,
  files: LinkedFiles,
  history: History,
  reading: FolderReading,
): Promise<void> {
  const { changes, doubt } = reading;
  const paths = (doubt?.paths ?? []).filter((path) => files.bases.has(path) && changes.has(path));
  const holdsNews = (path: string): boolean => {
    const { data, asset } = changes.get(path) ?? {};
    const base = files.bases.get(path)?.data;
    return asset !== undefined || Boolean(data && base && !restAfter(data, base));
  };
  if (paths.some(holdsNews)) {
    const copy = ProjectDocument.load([room.journal.encode("story")]);
    copyFolderInto(copy, filesOnDisk(files, reading));
    await history.saveOtherContent("The folder, before it was written over", takeSnapshot(copy));
  }
  for (const path of paths) files.setBase(path, changes.get(path) ?? null);
}

/** Makes the project the game that is in the folder. Nothing of the old one is written there. */
export async function replaceGame(
  room: OpenProject,
  files: LinkedFiles,
  history: History,
  reading: FolderReading,
): Promise<void> {
  await history.saveBeforeLoss();
  // Take the snapshot in the same tick as the change, since people may be typing.
  const snapshot = takeSnapshot(room.project);
  room.edit(ON_DISK, () => copyFolderInto(room.project, filesOnDisk(files, reading)));
  for (const [path, file] of reading.changes) files.setBase(path, file);
  await history.saveOtherContent("Before another game took its place", snapshot);
}

/** The project stays as a stored one, with those of its assets that can still be found. */
export async function unlink(room: OpenProject, files: LinkedFiles): Promise<void> {
  const revisions = [...room.project.assets.values()].map(({ revision }) => revision);
  await keepAssets(room, files, revisions);
  await room.services.store.projects.set(room.id, "folder", null);
  files.forgetAll();
}

/** Keeps the bases, so the new folder's differences are merged or queried like any other change. */
export async function moveLink({ id, services }: OpenProject, path: string): Promise<void> {
  const { projects, database } = services.store;
  if (!(await statOrNull(path))?.isDirectory())
    throw new UserError(`There is no folder at ${path}.`);
  const { root, name } = await gameFolderOf(path);
  // This refuses a folder that holds no game.
  gameOf(name, (await listFolder(root)).files);
  await database.withLock("linking", async () => {
    const other = await projects.find("folder", root);
    if (other?.id === id)
      throw new UserError("That is the folder that the project is linked to now.");
    if (other)
      throw new HttpError(
        409,
        `The project ${other.name} is linked to that folder. Delete it for good first.`,
      );
    await projects.set(id, "folder", root);
  });
}
