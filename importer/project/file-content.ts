import type { ReadRange } from "../assets/rpa.ts";

/** A file's bytes, which need not fit in memory. */
export interface FileContent {
  readonly size: number;
  /** Each call starts again from the beginning. */
  pieces(): AsyncIterable<Uint8Array>;
  /** Only where that costs less than reading it whole. */
  readonly readPart?: ReadRange | undefined;
}

/** Up to this size, reading a file whole is quicker than streaming it. */
export const SMALL_FILE_BYTES = 4 * 1024 * 1024;

export const contentInMemory = (bytes: Uint8Array): FileContent => ({
  size: bytes.length,
  async *pieces() {
    yield bytes;
  },
  readPart: async (at, length) => bytes.subarray(at, at + length),
});

export const piecesIn = (content: Uint8Array | FileContent): AsyncIterable<Uint8Array> =>
  ("pieces" in content ? content : contentInMemory(content)).pieces();

/** Takes each piece only when the stream's reader asks for it. */
export function streamOf(pieces: AsyncIterable<Uint8Array>): ReadableStream<Uint8Array> {
  const iterator = pieces[Symbol.asyncIterator]();
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await iterator.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: async () => void (await iterator.return?.()),
    },
    { highWaterMark: 0 },
  );
}
