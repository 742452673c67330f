import { openAsBlob } from "node:fs";
import { basename, extname } from "node:path";
import { fileOnDisk, gameFolderOf, listFolder, statOrNull } from "../collab-server/index.ts";
import { isScriptPath, UserError } from "../graph-model/index.ts";
import {
  encodingNamed,
  type Game,
  type GameFile,
  gameInArchive,
  gameOf,
  type ImportOptions,
  isBundle,
  listArchive,
} from "../importer/index.ts";

/** The entries of a `.forkline` file. */
export interface Bundle {
  readonly name: string;
  readonly entries: readonly GameFile[];
}

/** Lists the files at a path that was given as GAME. */
export async function findFiles(path: string, { encoding }: ImportOptions): Promise<Game | Bundle> {
  if (encoding) encodingNamed(encoding);
  const stats = await statOrNull(path);
  if (!stats) throw new UserError(`There is no file or folder at ${path}.`);
  if (stats.isDirectory()) {
    const { root, name } = await gameFolderOf(path);
    return gameOf(name, (await listFolder(root, { followOutside: true })).files);
  }
  const file = basename(path);
  const name = basename(file, extname(file));
  // The engine passes over SCRIPT.RPY, but someone who names that file means it as a script.
  if (/\.rpym?$/i.test(file))
    return gameOf(name, [fileOnDisk(name + extname(file).toLowerCase(), path, stats)]);
  if (isScriptPath(file) || /\.(rpyc|rpa)$/.test(file))
    return gameOf(name, [fileOnDisk(file, path, stats)]);
  if (!/\.(zip|forkline)$/i.test(file)) {
    throw new UserError(
      `${path} is not a game. Give a project folder, an .rpy file, a .zip or a .forkline file.`,
    );
  }
  const files = await listArchive(file, await openAsBlob(path));
  return isBundle(files) || /\.forkline$/i.test(file)
    ? { name: file, entries: files }
    : gameInArchive(name, files);
}
