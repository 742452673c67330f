import { openAsBlob, type Stats } from "node:fs";
import { readdir, readFile, realpath, stat } from "node:fs/promises";
import { basename, dirname, join, resolve, sep } from "node:path";
import { type GameFile, holdsScript, nestedGameRoot } from "../../importer/index.ts";

export const statOrNull = (path: string): Promise<Stats | null> => stat(path).catch(() => null);

export const isInside = (root: string, path: string): boolean => path === root || path.startsWith(root + sep);

async function gameBelow(folder: string): Promise<string> {
  if ((await readdir(folder)).some(holdsScript)) return folder;
  const own = basename(folder) === "game" ? "game/" : "";
  const { files } = await listFolder(await realpath(folder));
  return resolve(folder, nestedGameRoot(files.map(({ path }) => own + path))?.slice(own.length) ?? "");
}

/** The `game/` folder of a project or of the repository around it, or else the folder itself. */
export async function gameFolderOf(path: string): Promise<{ root: string; name: string }> {
  const nested = join(path, "game");
  const found = await gameBelow(resolve((await statOrNull(nested))?.isDirectory() ? nested : path));
  return { root: await realpath(found), name: basename(basename(found) === "game" ? dirname(found) : found) };
}

export const stampOf = ({ size, mtimeMs }: Stats): string => `${size}-${mtimeMs}`;

export function fileOnDisk(path: string, location: string, stats: Stats): GameFile {
  const readPart = async (at: number, length: number): Promise<Uint8Array> =>
    new Uint8Array(await (await openAsBlob(location)).slice(at, at + length).arrayBuffer());
  return { path, size: stats.size, revision: stampOf(stats), read: () => readFile(location), readPart };
}

export interface Listing {
  readonly files: GameFile[];
  /** Symbolic links that lead out of the folder, which were not followed. */
  readonly outside: string[];
}

/** Lists the visible files below `root`, which is a real path. */
export async function listFolder(root: string, { followOutside = false } = {}): Promise<Listing> {
  const listing: Listing = { files: [], outside: [] };
  const visit = async (folder: string, prefix: string, above: readonly string[]): Promise<void> => {
    const entries = (await readdir(folder, { withFileTypes: true })).filter(({ name }) => !name.startsWith("."));
    await Promise.all(
      entries.map(async (entry) => {
        const path = prefix + entry.name;
        const written = join(folder, entry.name);
        const location = entry.isSymbolicLink() ? await realpath(written).catch(() => null) : written;
        const stats = location === null ? null : await statOrNull(location);
        if (location === null || !stats) return;
        if (!followOutside && !isInside(root, location)) listing.outside.push(path);
        else if (stats.isFile()) listing.files.push(fileOnDisk(path, location, stats));
        else if (stats.isDirectory() && !above.includes(location))
          await visit(location, `${path}/`, [...above, location]);
      }),
    );
  };
  await visit(root, "", [root]);
  listing.files.sort((a, b) => (a.path < b.path ? -1 : 1));
  return listing;
}
