import { readdir } from "node:fs/promises";
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { UserError } from "../../graph-model/index.ts";
import { holdsScript } from "../../importer/index.ts";
import { causeOf } from "../errors.ts";
import type { FolderEntry, FolderListing } from "../protocol.ts";
import { statOrNull } from "./game-folder.ts";

const MOST_FOLDERS = 1000;
const USUAL = ["Desktop", "Documents", "Downloads", "OneDrive"];

const isFolder = async (path: string): Promise<boolean> =>
  !!(await statOrNull(path))?.isDirectory();

/** It asks for single names, since macOS has the user approve each protected folder that is listed. */
async function entryAt(path: string): Promise<FolderEntry> {
  const isSdk = !!(await statOrNull(join(path, "renpy.sh")));
  const isGame = !isSdk && (basename(path) === "game" || (await isFolder(join(path, "game"))));
  return { name: basename(path) || path, path, kind: isSdk ? "sdk" : isGame ? "game" : null };
}

/** Where a browse may start. On Windows no folder is above the drives. */
async function startingPlaces(): Promise<FolderEntry[]> {
  const drives = [..."CDEFGHIJKLMNOPQRSTUVWXYZ"].map((letter) => `${letter}:\\`);
  const roots = process.platform === "win32" ? drives : ["/Volumes", "/media", "/"];
  const paths = [homedir(), ...USUAL.map((name) => join(homedir(), name)), ...roots];
  const present = await Promise.all(paths.map(isFolder));
  return paths
    .filter((_, at) => present[at])
    .map((path) => ({ name: basename(path) || path, path, kind: null }));
}

/** The folders in a folder of the server's machine, which by default is the user's home. */
export async function browseFolder(given = homedir()): Promise<FolderListing> {
  const path = resolve(given.replace(/^~(?=$|[/\\])/, () => homedir()));
  if (!(await isFolder(path))) throw new UserError(`There is no folder at ${path}.`);
  const entries = await readdir(path, { withFileTypes: true }).catch((error) => {
    throw new UserError(`${path} cannot be read: ${causeOf(error)}.`);
  });
  const visible = entries.filter(({ name }) => !/^[.$]/.test(name));
  const kept = await Promise.all(
    visible.map(
      (one) => one.isDirectory() || (one.isSymbolicLink() && isFolder(join(path, one.name))),
    ),
  );
  const names = visible
    .flatMap(({ name }, at) => (kept[at] ? [name] : []))
    .sort((a, b) => a.localeCompare(b, undefined, { numeric: true }));
  const own = await entryAt(path);
  const hasScripts = visible.some(({ name }) => holdsScript(name));
  return {
    ...own,
    kind: own.kind ?? (hasScripts ? "game" : null),
    parent: dirname(path) === path ? null : dirname(path),
    folders: await Promise.all(
      names.slice(0, MOST_FOLDERS).map((name) => entryAt(join(path, name))),
    ),
    leftOut: Math.max(0, names.length - MOST_FOLDERS),
    places: await startingPlaces(),
  };
}
