import { join } from "node:path";
import { loadPyodide } from "pyodide";
import { refreshSnapshot } from "../../cli/snapshot-file.ts";
import { startPython } from "../../engine-runtime/index.ts";

/** The build's own snapshot, made again here if the source has changed since. */
export const currentSnapshot = () =>
  refreshSnapshot(join(import.meta.dirname, "../../dist/python/memory-snapshot.bin"));

export const newPython = async () => startPython(loadPyodide, await currentSnapshot());
