import type { Logger } from "pino";
import {
  type Asset,
  type FileFormat,
  isProjectPath,
  isScriptPath,
  Refusal,
  type SavedText,
} from "../../graph-model/index.ts";
import {
  decodeScript,
  ENCODINGS,
  type GameFile,
  LIMITS,
  mergeAssets,
  mergeScripts,
  refuseOver,
  replaceScripts,
  sameBytes,
  setIfChanged,
} from "../../importer/index.ts";
import { ON_DISK } from "../projects/history.ts";
import type { OpenProject } from "../rooms/open-project.ts";
import { causeOf } from "../services.ts";
import type { Base } from "../storage/update-log.ts";
import { describeFile, isAbsent, readOrNull } from "./disk.ts";
import { listFolder } from "./game-folder.ts";
import { mergeLayout, NO_LAYOUT, parseLayout } from "./layout-file.ts";
import { ChangedOnDisk, LAYOUT, type LinkedFiles } from "./linked-files.ts";

/** The files that differ from their bases, as they are on disk. Null is a file that is gone. */
export type DiskChanges = Map<string, Base | null>;

export async function scanFolder({ root, bases, layoutLocation }: LinkedFiles, log: Logger): Promise<DiskChanges> {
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
    else changes.set(path, { asset: await describeFile(root, file) });
  };
  const listing = await listFolder(root).catch((cause: unknown) => {
    throw isAbsent(cause) ? new ChangedOnDisk() : new Refusal(`it cannot be read, as ${causeOf(cause)}`, { cause });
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

/** A code page that was guessed or chosen for a file stays its code page. */
function decodeLike(format: FileFormat | undefined, bytes: Uint8Array): SavedText {
  if (!format || !ENCODINGS.includes(format.encoding) || format.encoding === "utf-8") return decodeScript(bytes);
  const saved = decodeScript(bytes, format.encoding);
  return saved.format.encoding === format.encoding
    ? { ...saved, format: { ...saved.format, guessed: format.guessed } }
    : saved;
}

function withChanges<Value>(
  base: Map<string, Value>,
  changes: DiskChanges,
  read: (path: string, file: Base) => Value | undefined,
): Map<string, Value> {
  const result = new Map(base);
  for (const [path, file] of changes) {
    const value = file && read(path, file);
    if (value) result.set(path, value);
    else result.delete(path);
  }
  return result;
}

/** Merges the disk's changes into the document, and moves the bases on, in one tick and so in one commit. */
export function mergeFolder(room: OpenProject, files: LinkedFiles, changes: DiskChanges): void {
  const { project } = room;
  const readScript = (path: string, { data }: Base): SavedText | undefined =>
    data && isScriptPath(path) ? decodeLike(project.files.get(path), data) : undefined;
  const readAsset = (_: string, { asset }: Base): Asset | undefined => asset;
  room.edit(ON_DISK, () => {
    if ([...changes.keys()].some(isScriptPath)) {
      const base = withChanges(new Map(), files.bases, readScript);
      const ours = new Map([...project.scripts()].map(([path, sections]) => [path, project.savedText(path, sections)]));
      replaceScripts(project, mergeScripts(base, ours, withChanges(base, changes, readScript)).changes);
    }
    const base = withChanges(new Map(), files.bases, readAsset);
    const assets = mergeAssets(base, new Map(project.assets), withChanges(base, changes, readAsset));
    for (const [path, asset] of assets.changes) setIfChanged(project.assets, path, asset ?? undefined);
    const [was, is] = [files.bases.get(LAYOUT)?.data, changes.get(LAYOUT)?.data].map(
      (data) => data && parseLayout(data),
    );
    if (is) mergeLayout(project, was ?? NO_LAYOUT, is);
  });
  for (const [path, file] of changes) files.setBase(path, file);
}
