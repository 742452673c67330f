import { readdir, readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { addressOf, type BuiltPlayer, LICENCES_PATH, type SiteFile } from "../codegen/index.ts";

const PYODIDE_FILES = [
  "pyodide.mjs",
  "pyodide.asm.mjs",
  "pyodide.asm.wasm",
  "pyodide-lock.json",
  "python_stdlib.zip",
];

export const pyodideFolder = (): string =>
  dirname(createRequire(import.meta.url).resolve("pyodide/package.json"));

async function filesIn(folder: string): Promise<string[]> {
  return (await readdir(folder)).sort().map((name) => join(folder, name));
}

async function licences(dist: string): Promise<Uint8Array> {
  const paths = [
    join(dist, "../LICENSE"),
    join(dist, "player/NOTICES.md"),
    join(dist, "editor/sandbox/NOTICES.md"),
  ];
  const { PYTHON_LICENCES } = await import("./python-licences.ts");
  const bundled = await Promise.all(paths.map((path) => readFile(path, "utf8")));
  const texts = [...PYTHON_LICENCES, ...bundled];
  // A host may not say how text is encoded, and then a browser goes by this mark.
  return Buffer.from(`\ufeff${texts.join(`\n${"=".repeat(80)}\n\n`)}`);
}

/** Gathers a published game's page, Python and licences from the build in `dist`. */
export async function readPlayer(dist: string): Promise<BuiltPlayer> {
  const files = new Map([[LICENCES_PATH, await licences(dist)]]);
  for (const path of await filesIn(join(dist, "player/player")))
    files.set(`player/${basename(path)}`, await readFile(path));
  const sources = [
    join(dist, "editor/sandbox/worker.js"),
    join(dist, "python/memory-snapshot.bin"),
    ...PYODIDE_FILES.map((name) => join(pyodideFolder(), name)),
  ];
  const python: Record<string, SiteFile> = {};
  for (const path of sources) {
    // A plain host compresses nothing. The snapshot is gzipped already.
    const read = await readFile(path);
    const bytes = path.endsWith(".bin") ? read : await promisify(gzip)(read);
    const address = addressOf("player", basename(path), bytes);
    files.set(address, bytes);
    python[basename(path)] = { address, size: bytes.length };
  }
  return { page: await readFile(join(dist, "player/index.html"), "utf8"), files, python };
}
