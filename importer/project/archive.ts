import type { Entry, FileEntry } from "@zip.js/zip.js";
import { isSafePath, messageOf, UserError } from "../../graph-model/index.ts";
import { codecOf } from "../bytes/codecs.ts";
import { detectEncoding } from "../bytes/guess-encoding.ts";
import { LIMITS, refuseOver } from "../limits.ts";
import { findGameRoot, type Game, type GameFile, gameOf } from "./game.ts";

/** The layout of a `.forkline` file, which is a zip. */
export const BUNDLE = {
  version: 1,
  manifest: "forkline.json",
  document: "document.yjs",
  assets: "assets/",
} as const;

/** Loaded on demand: most commands never touch an archive. */
export async function loadZip(): Promise<typeof import("@zip.js/zip.js/lib/zip-core-native.js")> {
  const zip = await import("@zip.js/zip.js/lib/zip-core-native.js");
  zip.configure({ useWebWorkers: false });
  return zip;
}

/** Many zip tools write names in the system's code page, or in UTF-8 without saying so. */
function namesOf(entries: readonly Entry[]): string[] {
  const unmarked = entries.filter(
    (entry) => !entry.filenameUTF8 && entry.rawFilename.some((byte) => byte > 127),
  );
  const { encoding } = detectEncoding(
    Uint8Array.from(unmarked.flatMap((entry) => [...entry.rawFilename, 10])),
  );
  const recoded = new Set(/^(windows-125[^1]|utf-16)/.test(encoding) ? [] : unmarked);
  return entries.map((entry) =>
    recoded.has(entry) ? codecOf(encoding).decode(entry.rawFilename) : entry.filename,
  );
}

const isLink = (entry: Entry): boolean =>
  ((entry.externalFileAttributes >>> 16) & 0o170000) === 0o120000;

async function* piecesOf(
  entry: FileEntry,
  refuse: (error: unknown) => never,
): AsyncIterable<Uint8Array> {
  let fail: (error: unknown) => void;
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start(controller) {
      fail = (error) => controller.error(error);
    },
  });
  const reader = readable.getReader();
  // The stream ends only once the checksum has passed.
  entry
    .getData(writable, { preventClose: true })
    .then(() => writable.close())
    .catch((error: unknown) => fail(error));
  try {
    for (;;) {
      const { done, value } = await reader.read().catch(refuse);
      if (done) return;
      yield value;
    }
  } finally {
    await reader.cancel().catch(() => {});
  }
}

export async function listArchive(name: string, blob: Blob): Promise<GameFile[]> {
  const { BlobReader, Uint8ArrayWriter, ZipReader } = await loadZip();
  const entries: FileEntry[] = [];
  try {
    const reader = new ZipReader(new BlobReader(blob), {
      checkCrc32: true,
      filenameValidation: "tolerant",
    });
    let unpacked = 0;
    for await (const entry of reader.getEntriesGenerator()) {
      if (entry.encrypted)
        throw new UserError(`${name} is protected by a password. Unpack it and open the folder.`);
      if (entry.directory || isLink(entry)) continue;
      unpacked += entry.uncompressedSize;
      refuseOver(LIMITS.unpackedBytes, unpacked, `Unpacked, ${name}`);
      if (entries.push(entry) > LIMITS.archiveEntries) {
        throw new UserError(
          `${name} holds more than ${LIMITS.archiveEntries} files, which is the limit.`,
        );
      }
    }
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError(`${name} is damaged or is not a zip file: ${messageOf(error)}.`);
  }
  const names = namesOf(entries);
  return entries.flatMap((entry, index): GameFile[] => {
    const path = (names[index] ?? "").replaceAll("\\", "/").replace(/^(\.?\/)+/, "");
    if (path === "" || path.endsWith("/")) return [];
    if (!isSafePath(path))
      throw new UserError(`${name} holds an entry that points outside the project: ${path}`);
    const refuse = (error: unknown): never => {
      throw new UserError(`${path} in ${name} is damaged: ${messageOf(error)}.`);
    };
    return [
      {
        path,
        size: entry.uncompressedSize,
        revision: `${entry.uncompressedSize}-${entry.crc32}`,
        read: () => entry.getData(new Uint8ArrayWriter()).catch(refuse),
        pieces: () => piecesOf(entry, refuse),
      },
    ];
  });
}

const below = (root: string, files: readonly GameFile[]): GameFile[] =>
  files
    .filter(({ path }) => path.startsWith(root))
    .map((file) => ({ ...file, path: file.path.slice(root.length) }));

export function gameInArchive(name: string, files: readonly GameFile[]): Game {
  const own = files.filter(({ path }) => !path.startsWith("__MACOSX/"));
  return gameOf(name, below(findGameRoot(own.map(({ path }) => path)), own));
}

export const isBundle = (files: readonly GameFile[]): boolean =>
  [BUNDLE.manifest, BUNDLE.document].every((wanted) => files.some(({ path }) => path === wanted));
