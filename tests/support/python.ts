import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { refreshSnapshot } from "../../cli/snapshot-file.ts";
import { pyodideIn, startPython } from "../../engine-runtime/index.ts";

const ROOT = join(import.meta.dirname, "../..");

export const loadPyodide = pyodideIn(pathToFileURL(join(ROOT, "node_modules/pyodide/")).href);

/** The build's own snapshot, made again here if the source has changed since. */
export const currentSnapshot = () => refreshSnapshot(join(ROOT, "dist/python/memory-snapshot.bin"));

export const newPython = async () => startPython(loadPyodide, await currentSnapshot());
