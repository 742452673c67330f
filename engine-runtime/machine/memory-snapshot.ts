import { version } from "pyodide/package.json" with { type: "json" };
import { answerFromTable } from "./engine-names.ts";
import { SOURCES } from "./python.ts";

/**
 * A memory snapshot is Pyodide's memory with the Python layer imported. It is stored behind all
 * that it was made from, so no build or cache has to know when it is stale.
 */
interface Ingredients {
  readonly pyodide: string;
  readonly sources: Readonly<Record<string, string>>;
  /** What the layer asked of the API table while it was imported. */
  readonly answers: readonly (readonly [call: string, answer: string])[];
}

const LENGTH_BYTES = 4;

/** Pyodide reads its snapshot as words, so that starts at a multiple of four. */
const memoryOffset = (length: number): number => LENGTH_BYTES + Math.ceil(length / 4) * 4;

export function packSnapshot(memory: Uint8Array, answers: Ingredients["answers"]): Uint8Array {
  const ingredients: Ingredients = { pyodide: version, sources: SOURCES, answers };
  const header = new TextEncoder().encode(JSON.stringify(ingredients));
  const packed = new Uint8Array(memoryOffset(header.length) + memory.length);
  new DataView(packed.buffer).setUint32(0, header.length);
  packed.set(header, LENGTH_BYTES);
  packed.set(memory, memoryOffset(header.length));
  return packed;
}

/** The memory, or null if it was made from anything but today's code. Throws if it is damaged. */
export function unpackSnapshot(packed: Uint8Array): Uint8Array | null {
  const length = new DataView(packed.buffer, packed.byteOffset).getUint32(0);
  const header = packed.subarray(LENGTH_BYTES, LENGTH_BYTES + length);
  const { pyodide, sources, answers }: Ingredients = JSON.parse(new TextDecoder().decode(header));
  const isCurrent =
    pyodide === version &&
    Object.keys({ ...sources, ...SOURCES }).every((path) => sources[path] === SOURCES[path]) &&
    answers.every(([call, answer]) => answerFromTable(call) === answer);
  return isCurrent ? packed.subarray(memoryOffset(length)) : null;
}
