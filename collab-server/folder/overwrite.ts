import { createHash } from "node:crypto";
import {
  closeSync,
  constants,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readSync,
  writeSync,
} from "node:fs";
import { open, readdir, rm } from "node:fs/promises";
import { basename, dirname, join } from "node:path";

const PIECE_BYTES = 1024 * 1024;

/**
 * The helper files of a write: `tmp` holds the new content. For a write in place, `old` holds the
 * previous content, and `new` the new content once writing may have begun. Their names are hidden
 * from the engine and the watcher, and short, since the file's own name may be long.
 */
export function sideFileOf(location: string, kind: "tmp" | "old" | "new"): string {
  const digest = createHash("sha256").update(basename(location)).digest("hex");
  return join(dirname(location), `.forkline-${digest.slice(0, 12)}.${kind}`);
}

const isSideFile = (name: string): boolean => /^\.forkline-[\da-f]{12}\.(old|new)$/.test(name);

/** Windows cannot open a folder, and needs no such step to keep a rename. */
export async function flushFolder(path: string): Promise<void> {
  const folder = await open(path, "r").catch(() => null);
  await folder?.sync().catch(() => {});
  await folder?.close();
}

function withFile<Result>(location: string, flags: number, work: (file: number) => Result): Result {
  const file = openSync(location, flags | constants.O_NOFOLLOW);
  try {
    return work(file);
  } finally {
    closeSync(file);
  }
}

function pieceOf(location: string, at: number): Buffer {
  return withFile(location, constants.O_RDONLY, (file) => {
    const piece = Buffer.allocUnsafe(Math.max(0, Math.min(PIECE_BYTES, fstatSync(file).size - at)));
    return piece.subarray(0, readSync(file, piece, 0, piece.length, at));
  });
}

/**
 * The file is never emptied first, so each of its bytes is at all times either the old one or the
 * new.
 */
export function copyOver(source: string, location: string): void {
  withFile(location, constants.O_WRONLY, (file) => {
    let at = 0;
    for (let piece = pieceOf(source, at); piece.length > 0; piece = pieceOf(source, at))
      at += writeSync(file, piece, 0, piece.length, at);
    ftruncateSync(file, at);
    fsyncSync(file);
  });
}

/** False for a file that is still as it was, and for one that someone has edited since. */
function isHalfWritten(location: string): boolean {
  let hasChanged = false;
  for (let at = 0; ; at += PIECE_BYTES) {
    const present = pieceOf(location, at);
    const last = pieceOf(sideFileOf(location, "old"), at);
    const next = pieceOf(sideFileOf(location, "new"), at);
    if (present.length < Math.min(last.length, next.length)) return false;
    // A power cut can leave zeros where a file had just grown.
    const isMixed = (byte: number, index: number): boolean =>
      byte === (last[index] ?? 0) || byte === next[index];
    if (!present.every(isMixed)) return false;
    hasChanged ||= !present.equals(last);
    if (present.length < PIECE_BYTES) return hasChanged;
  }
}

export async function removeSideFiles(location: string): Promise<void> {
  for (const kind of ["new", "old"] as const) await rm(sideFileOf(location, kind), { force: true });
}

/**
 * Completes each write in place that a crash cut short in a folder, and unless it is `shallow`,
 * below it.
 */
export async function finishOverwrites(folder: string, { shallow = false } = {}): Promise<void> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const left = new Set(
    entries.flatMap(({ name }) => (isSideFile(name) ? [join(folder, name)] : [])),
  );
  for (const entry of entries) {
    const location = join(folder, entry.name);
    const isLinkable = !shallow && entry.isDirectory() && entry.name !== ".git";
    if (isLinkable) await finishOverwrites(location);
    if (left.size === 0 || !entry.isFile() || !left.has(sideFileOf(location, "old"))) continue;
    const next = sideFileOf(location, "new");
    if (left.has(next) && isHalfWritten(location)) copyOver(next, location);
  }
  for (const companion of [...left].sort()) await rm(companion, { force: true });
}
