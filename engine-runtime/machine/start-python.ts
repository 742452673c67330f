import type { loadPyodide, PyodideConfig } from "pyodide";
import { answerFromTable } from "./engine-names.ts";
import { packSnapshot, unpackSnapshot } from "./memory-snapshot.ts";
import { Python } from "./python.ts";

/** Pyodide is a file beside the build, which each of Node and the browser finds in its own way. */
type Load = typeof loadPyodide;

/** A snapshot has one seed for hashing. With the same one, a plain start orders its sets alike. */
const settings = (): PyodideConfig => ({ env: { PYTHONHASHSEED: "0" }, stdin: () => null });

/** Starts from a memory snapshot, or some seconds more slowly if that is absent, stale or damaged. */
export async function startPython(load: Load, snapshot: Uint8Array | null): Promise<Python> {
  try {
    const memory = snapshot && unpackSnapshot(snapshot);
    if (memory) return new Python(await load({ ...settings(), _loadSnapshot: memory }), true);
  } catch {
    // If the snapshot was not the cause, the plain start fails too, and says why.
  }
  return new Python(await load(settings()));
}

export async function makeSnapshot(load: Load): Promise<Uint8Array> {
  const pyodide = await load({ ...settings(), _makeSnapshot: true });
  const answers = new Map<string, string>();
  new Python(pyodide).prepare((call) => {
    const answer = answerFromTable(call);
    answers.set(call, answer);
    return answer;
  });
  return packSnapshot(pyodide.makeMemorySnapshot(), [...answers]);
}
