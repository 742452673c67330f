import { readFileSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { gunzip, gzipSync } from "node:zlib";
import { makeSnapshot, unpackSnapshot } from "../engine-runtime/index.ts";

/** Where the build keeps Python's memory snapshot. Only the built command may rely on this path. */
export const BUILT_SNAPSHOT = fileURLToPath(
  new URL("../python/memory-snapshot.bin", /* @vite-ignore */ import.meta.url),
);

/** Null if there is none, or it is damaged. */
export async function readSnapshot(path: string): Promise<Uint8Array | null> {
  try {
    // Read at once, so that the unpacking, on another thread, starts before the caller goes on.
    const file = readFileSync(path);
    // Gzip ends with the whole size. One buffer of that size saves copying many small ones.
    return await promisify(gunzip)(file, {
      chunkSize: Math.min(file.readUInt32LE(file.length - 4) + 1, 2 ** 27),
    });
  } catch {
    return null;
  }
}

/** Makes the snapshot again unless it is current, and returns it. */
export async function refreshSnapshot(path: string): Promise<Uint8Array> {
  const stored = await readSnapshot(path);
  if (stored && unpackSnapshot(stored)) return stored;
  const { loadPyodide } = await import("pyodide");
  const { default: writeFileAtomic } = await import("write-file-atomic");
  const made = await makeSnapshot(loadPyodide);
  await mkdir(dirname(path), { recursive: true });
  await writeFileAtomic(path, gzipSync(made));
  return made;
}
