// The two places from which the worker can get Python.
import { version } from "pyodide/package.json" with { type: "json" };
import {
  type LoadPyodide,
  type Python,
  pyodideFrom,
  pyodideIn,
  startPython,
} from "../../../engine-runtime/index.ts";
import type { PythonFiles } from "./messages.ts";

const SNAPSHOT = "memory-snapshot.bin";
/** Pyodide needs an address for its files, though they are never asked of a network. */
const GIVEN_FILES = "given://python/";

/** Null if it cannot be had. It changes with the build, so its address has no version. */
async function fetchSnapshot(): Promise<Uint8Array | null> {
  try {
    const address = new URL("../pyodide/memory-snapshot.bin", /* @vite-ignore */ import.meta.url);
    const { body } = await fetch(address);
    const inflated = new Response(body?.pipeThrough(new DecompressionStream("gzip")));
    return new Uint8Array(await inflated.arrayBuffer());
  } catch {
    return null;
  }
}

export async function pythonFromServer(): Promise<Python> {
  const indexURL = new URL(`../pyodide/${version}/`, /* @vite-ignore */ import.meta.url).href;
  const load: LoadPyodide = (given) => pyodideIn(indexURL)({ ...given, indexURL });
  return startPython(load, await fetchSnapshot());
}

export async function pythonFromFiles(files: PythonFiles): Promise<Python> {
  const fileNamed = (name: string): Blob => {
    const file = files[name];
    if (!file) throw new Error(`There is no file ${name}.`);
    return file;
  };
  // Pyodide has no other way to be given its WebAssembly.
  globalThis.fetch = async (address) =>
    new Response(fileNamed(String(address).replace(GIVEN_FILES, "")));
  const pyodide = pyodideFrom((name) => URL.createObjectURL(fileNamed(name)));
  const snapshot = await files[SNAPSHOT]?.arrayBuffer();
  const load: LoadPyodide = (given) => pyodide({ ...given, indexURL: GIVEN_FILES });
  return startPython(load, snapshot ? new Uint8Array(snapshot) : null);
}
