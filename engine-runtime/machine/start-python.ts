import type { PyodideConfig } from "pyodide";
import { answerFromTable } from "./engine-names.ts";
import type { LoadPyodide } from "./load-pyodide.ts";
import { packSnapshot, unpackSnapshot } from "./memory-snapshot.ts";
import { Python } from "./python.ts";

/** A snapshot has one seed for hashing. With the same one, a plain start orders its sets alike. */
const settings = (): PyodideConfig => ({ env: { PYTHONHASHSEED: "0" }, stdin: () => null });

/** Starts from a memory snapshot, or some seconds more slowly if that is absent, stale or damaged. */
export async function startPython(load: LoadPyodide, snapshot: Uint8Array | null): Promise<Python> {
  try {
    const memory = snapshot && unpackSnapshot(snapshot);
    if (memory) return new Python(await load({ ...settings(), _loadSnapshot: memory }), true);
  } catch {
    // If the snapshot was not the cause, the plain start fails too, and says why.
  }
  return new Python(await load(settings()));
}

export async function makeSnapshot(load: LoadPyodide): Promise<Uint8Array> {
  const pyodide = await load({ ...settings(), _makeSnapshot: true });
  const answers = new Map<string, string>();
  new Python(pyodide).prepare((call) => {
    const answer = answerFromTable(call);
    answers.set(call, answer);
    return answer;
  });
  return packSnapshot(pyodide.makeMemorySnapshot(), [...answers]);
}
