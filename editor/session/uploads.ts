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
    const blob = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ path: entry.fullPath.slice(1), blob }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: UploadFile[] = [];
  // A reader hands out a folder's entries in batches, until an empty one.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return files;
    files.push(...(await Promise.all(batch.map(filesBelow))).flat());
  }
}

/**
 * Everything in a drop, folders included. Call it in the event's handler: the browser empties the
 * drop after it.
 */
export async function filesOfDrop(drop: DataTransfer): Promise<UploadFile[]> {
  const entries = [...drop.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.length > 0
    ? (await Promise.all(entries.map(filesBelow))).flat()
    : filesOfInput(drop.files);
}
