import { Unzlib } from "fflate";
import { isSafePath, UserError } from "../../graph-model/index.ts";
import { LIMITS, refuseOver } from "../limits.ts";
import { latin1Bytes, type Pickled, unpickle } from "./unpickle.ts";

/** Reads a part of a file, so that a large archive never has to be in memory whole. */
export type ReadRange = (offset: number, length: number) => Promise<Uint8Array>;

export interface ArchivedFile {
  /** Relative to `game/`. */
  readonly path: string;
  readonly size: number;
  read(): Promise<Uint8Array>;
  stream(): Promise<{ size: number; pieces(): AsyncIterable<Uint8Array> }>;
}

interface Chunk {
  readonly offset: number;
  /** Counts the prefix, which the index holds in place of the file's first bytes. */
  readonly length: number;
  readonly prefix: Uint8Array;
}

function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

const INFLATE_STEP = 16 * 1024;

/** In steps, so that an index which unpacks to gigabytes is refused before it has. */
function inflate(packed: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Unzlib((part) => {
    size += part.length;
    refuseOver(LIMITS.scriptBytes, size, "its index");
    parts.push(part);
  });
  try {
    for (let at = 0; at < packed.length; at += INFLATE_STEP)
      stream.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
  } catch (error) {
    throw error instanceof UserError ? error : new UserError("its index is damaged");
  }
  return joined(parts);
}

function chunkOf(entry: Pickled, key: bigint, archiveSize: number): Chunk {
  const [first, second, start] = Array.isArray(entry) ? entry : [];
  const [offset = -1, length = -1] = [first, second].map((value) =>
    typeof value === "number" && Number.isSafeInteger(value) ? Number(BigInt(value) ^ key) : -1,
  );
  const prefix =
    start instanceof Uint8Array ? start : latin1Bytes(typeof start === "string" ? start : "");
  if (offset < 0 || length < prefix.length || offset + length - prefix.length > archiveSize)
    throw new UserError("its index points outside it, so it may be cut short");
  return { offset, length, prefix };
}

const PIECE_BYTES = 1024 * 1024;

async function* piecesOf(chunks: readonly Chunk[], read: ReadRange): AsyncIterable<Uint8Array> {
  for (const { offset, length, prefix } of chunks) {
    if (prefix.length > 0) yield prefix;
    const end = offset + length - prefix.length;
    for (let at = offset; at < end; at += PIECE_BYTES)
      yield await read(at, Math.min(PIECE_BYTES, end - at));
  }
}

async function readIndex(size: number, read: ReadRange): Promise<ArchivedFile[]> {
  const header = new TextDecoder().decode(await read(0, Math.min(size, 40)));
  const [, start, key = "0"] =
    /^RPA-(?:2\.0|3\.0) ([\da-f]{16})(?: ([\da-f]{8}))?/i.exec(header) ?? [];
  if (!start) throw new UserError("it is not an RPA-2.0 or RPA-3.0 archive");
  const offset = Number.parseInt(start, 16);
  if (offset >= size) throw new UserError("it is cut short");
  const index = unpickle(inflate(await read(offset, Math.min(size - offset, LIMITS.scriptBytes))));
  if (!(index instanceof Map)) throw new UserError("its index is damaged");
  return [...index].flatMap(([name, entries]) => {
    const path = name instanceof Uint8Array ? new TextDecoder().decode(name) : name;
    if (typeof path !== "string" || !isSafePath(path) || !Array.isArray(entries)) return [];
    const chunks = entries.map((entry) => chunkOf(entry, BigInt(`0x${key}`), size));
    const total = chunks.reduce((sum, { length }) => sum + length, 0);
    const readAll = async (): Promise<Uint8Array> => {
      refuseOver(LIMITS.assetBytes, total, path);
      const parts: Uint8Array[] = [];
      for (const { offset, length, prefix } of chunks) {
        parts.push(prefix);
        if (length > prefix.length) parts.push(await read(offset, length - prefix.length));
      }
      return joined(parts);
    };
    const stream = async () => {
      refuseOver(LIMITS.assetBytes, total, path);
      return { size: total, pieces: () => piecesOf(chunks, read) };
    };
    return [{ path, size: total, read: readAll, stream }];
  });
}

/**
 * Lists the files in a Ren'Py archive of `size` bytes. `name` is only for the UserError that a bad
 * one gets.
 */
export async function openRpa(
  name: string,
  size: number,
  read: ReadRange,
): Promise<ArchivedFile[]> {
  try {
    return await readIndex(size, read);
  } catch (error) {
    throw error instanceof UserError
      ? new UserError(`${name} cannot be read: ${error.message}.`)
      : error;
  }
}
