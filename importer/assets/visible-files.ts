import { messageOf } from "../../graph-model/index.ts";
import type { FileContent } from "../project/file-content.ts";
import { archivePaths } from "./archive-paths.ts";
import { openRpa, type ReadRange } from "./rpa.ts";

export interface VisibleFile {
  readonly size?: number;
  read(): Promise<Uint8Array>;
  /** For a file that can be read a part at a time, as an archive is. */
  open?(): Promise<{ size: number; read: ReadRange }>;
  /** For a file that need not fit in memory. */
  stream?(): Promise<FileContent>;
}

export interface StoredAsset extends VisibleFile {
  readonly path: string;
  open: NonNullable<VisibleFile["open"]>;
}

export type VisibleFiles = ReadonlyMap<string, VisibleFile>;

export const inMemory = (bytes: Uint8Array): { size: number; read: ReadRange } => ({
  size: bytes.length,
  read: async (at, length) => bytes.subarray(at, at + length),
});

/** The files that the engine sees: the loose ones, and those in `.rpa` archives. */
export async function visibleFiles(
  assets: readonly StoredAsset[],
  warn: (message: string) => void,
): Promise<VisibleFiles> {
  const loose = new Map(assets.map((asset) => [asset.path, asset]));
  const files = new Map<string, VisibleFile>(loose);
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
