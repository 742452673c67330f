import { isProjectPath, isScriptPath, Refusal } from "../../graph-model/index.ts";
import { findGameRoot, loadZip } from "../../importer/index.ts";

/** A file of a game, with its path below whatever was dropped or picked. */
export interface UploadFile {
  readonly path: string;
  readonly blob: Blob;
}

export const filesOfInput = (files: Iterable<File>): UploadFile[] =>
  [...files].map((blob) => ({ path: blob.webkitRelativePath || blob.name, blob }));

async function filesBelow(entry: FileSystemEntry): Promise<UploadFile[]> {
  if (entry.name.startsWith(".")) return [];
  if (entry.isFile) {
    const blob = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), blob }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: UploadFile[] = [];
  // A reader hands out a folder's entries in batches, until an empty one.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files;
    files.push(...(await Promise.all(batch.map(filesBelow))).flat());
  }
}

/** Everything in a drop, folders included. Call it in the event's handler: the browser empties the drop after it. */
export async function filesOfDrop(drop: DataTransfer): Promise<UploadFile[]> {
  const entries = [...drop.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.length > 0 ? (await Promise.all(entries.map(filesBelow))).flat() : filesOfInput(drop.files);
}

/** One file goes as it is. Several go as a zip of their game, without the engine or saves that lie beside it. */
export async function packUpload(files: readonly UploadFile[]): Promise<{ file: string; blob: Blob }> {
  const [first] = files;
  if (!first) throw new Refusal("There are no files in that. Choose a game's folder, a zip or an .rpy file.");
  if (files.length === 1 && !first.path.includes("/")) return { file: first.path, blob: first.blob };
  const root = findGameRoot(files.map(({ path }) => path));
  const inside = files.flatMap(({ path, blob }) =>
    path.startsWith(root) ? { path: path.slice(root.length), blob } : [],
  );
  // With no script, the compiled files go too, so that the server can say why the game cannot be opened.
  const sent = inside.some(({ path }) => isScriptPath(path))
    ? inside.filter(({ path }) => isProjectPath(path))
    : inside;
  const { BlobReader, BlobWriter, ZipWriter } = await loadZip();
  const writer = new ZipWriter(new BlobWriter(), { level: 0 });
  for (const { path, blob } of sent) await writer.add(`game/${path}`, new BlobReader(blob));
  const name = root.split("/").findLast((part) => part !== "" && part !== "game") ?? "Untitled";
  return { file: `${name}.zip`, blob: await writer.close() };
}
