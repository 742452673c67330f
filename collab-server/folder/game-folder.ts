import { createReadStream, openAsBlob, type Stats } from "node:fs";
import { readdir, readFile, realpath, stat } from "node:fs/promises";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { isProjectPath } from "../../graph-model/index.ts";
import { type GameFile, holdsScript, nestedGameRoot } from "../../importer/index.ts";

export const statOrNull = (path: string): Promise<Stats | null> => stat(path).catch(() => null);

export const isInside = (root: string, path: string): boolean =>
  path === root || path.startsWith(root.endsWith(sep) ? root : root + sep);

async function gameBelow(folder: string): Promise<string> {
  if ((await readdir(folder)).some(holdsScript)) return folder;
  const own = basename(folder) === "game" ? "game/" : "";
  const { files } = await listFolder(await realpath(folder));
  return resolve(
    folder,
    nestedGameRoot(files.map(({ path }) => own + path))?.slice(own.length) ?? "",
  );
}

/** The `game/` folder of a project or of the repository around it, or else the folder itself. */
export async function gameFolderOf(path: string): Promise<{ root: string; name: string }> {
  const nested = join(path, "game");
  const found = await gameBelow(resolve((await statOrNull(nested))?.isDirectory() ? nested : path));
  return {
    root: await realpath(found),
    name: basename(basename(found) === "game" ? dirname(found) : found),
  };
}

export const stampOf = ({ size, mtimeMs }: Stats): string => `${size}-${mtimeMs}`;

const PIECE_BYTES = 256 * 1024;

export function fileOnDisk(path: string, location: string, stats: Stats): GameFile {
  const readPart = async (at: number, length: number): Promise<Uint8Array> =>
    new Uint8Array(await (await openAsBlob(location)).slice(at, at + length).arrayBuffer());
  return {
    path,
    size: stats.size,
    revision: stampOf(stats),
    read: () => readFile(location),
    readPart,
    pieces: () => createReadStream(location, { highWaterMark: PIECE_BYTES }),
  };
}

/** The engine finds files in these by their names alone. */
const SEARCHED_FOLDERS = ["images", "audio", "gui", "tl"];

const pathBelow = (root: string, location: string): string =>
  relative(root, location).split(sep).join("/");

/**
 * The one name under which a folder of the game is shown, if symbolic links give it several: its
 * own, unless the engine would find its files only through a link. Null for one that is hidden, and
 * so has no name of its own.
 */
export async function shownNames(root: string): Promise<(folder: string) => string | null> {
  const targets = await Promise.all(
    SEARCHED_FOLDERS.map((name) => realpath(join(root, name)).catch(() => null)),
  );
  return (folder) => {
    const own = pathBelow(root, folder);
    if (own === "" || SEARCHED_FOLDERS.includes(own.split("/")[0] ?? "")) return own;
    return SEARCHED_FOLDERS[targets.indexOf(folder)] ?? (isProjectPath(own) ? own : null);
  };
}

export interface Listing {
  readonly files: GameFile[];
  /** Symbolic links that lead out of the folder, which were not followed. */
  readonly outside: string[];
  /** Further names of folders, which were not listed, each with the name that was. */
  readonly repeated: [path: string, shown: string][];
}

/**
 * Lists the visible files below `root`, which is a real path. With `followOutside`, it lists all
 * that the engine sees.
 */
export async function listFolder(root: string, { followOutside = false } = {}): Promise<Listing> {
  const listing: Listing = { files: [], outside: [], repeated: [] };
  const shownName = await shownNames(root);
  const visit = async (folder: string, prefix: string, above: readonly string[]): Promise<void> => {
    const entries = (await readdir(folder, { withFileTypes: true })).filter(
      ({ name }) => !name.startsWith("."),
    );
    await Promise.all(
      entries.map(async (entry) => {
        const path = prefix + entry.name;
        const written = join(folder, entry.name);
        const location = entry.isSymbolicLink()
          ? await realpath(written).catch(() => null)
          : written;
        const stats = location === null ? null : await statOrNull(location);
        if (location === null || !stats) return;
        if (!followOutside && !isInside(root, location)) listing.outside.push(path);
        else if (stats.isFile()) listing.files.push(fileOnDisk(path, location, stats));
        else if (stats.isDirectory() && !above.includes(location)) {
          const shown = followOutside ? null : shownName(location);
          const isRepeat = entry.isSymbolicLink() || SEARCHED_FOLDERS.includes(shown ?? "");
          if (shown !== null && shown !== path && isRepeat) listing.repeated.push([path, shown]);
          else await visit(location, `${path}/`, [...above, location]);
        }
      }),
    );
  };
  await visit(root, "", [root]);
  listing.files.sort((a, b) => (a.path < b.path ? -1 : 1));
  return listing;
}
