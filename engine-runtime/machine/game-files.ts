import { messageOf } from "../../graph-model/index.ts";
import { archivePaths, openRpa, type ReadRange } from "../../importer/index.ts";
import { asksForSizes, type GameFile, imageSizes } from "./image-sizes.ts";
import { type GameData, isDataPath } from "./python.ts";

export interface StoredAsset {
  readonly path: string;
  read(): Promise<Uint8Array>;
  /** For an archive, which is read a part at a time. */
  open(): Promise<{ size: number; read: ReadRange }>;
}

export type GameFiles = ReadonlyMap<string, GameFile>;

/** The files that the engine sees: the loose ones, and those in `.rpa` archives. */
export async function gameFiles(
  assets: readonly StoredAsset[],
  warn: (message: string) => void,
): Promise<GameFiles> {
  const loose = new Map(assets.map((asset) => [asset.path, asset]));
  const files = new Map<string, { read(): Promise<Uint8Array> }>(loose);
  for (const path of archivePaths([...loose.keys()])) {
    try {
      const archive = await loose.get(path)?.open();
      for (const file of archive ? await openRpa(path, archive.size, archive.read) : []) {
        if (!files.has(file.path) && !/\.rpym?c?$/.test(file.path)) files.set(file.path, file);
      }
    } catch (error) {
      warn(messageOf(error));
    }
  }
  return files;
}

export async function gameData(files: GameFiles, withSizes = false): Promise<GameData> {
  const contents = new Map<string, Uint8Array>();
  for (const [path, file] of files) if (isDataPath(path)) contents.set(path, await file.read());
  const isAsked = ([path, bytes]: [string, Uint8Array]): boolean =>
    path.endsWith(".py") && asksForSizes(new TextDecoder().decode(bytes));
  const sizes = withSizes || [...contents].some(isAsked) ? await imageSizes(files) : undefined;
  return { paths: [...files.keys()], contents, sizes };
}
