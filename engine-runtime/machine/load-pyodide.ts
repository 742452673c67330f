import type { loadPyodide, PyodideConfig } from "pyodide";

export type LoadPyodide = typeof loadPyodide;
type CreateModule = NonNullable<PyodideConfig["createPyodideModule"]>;

/** What Pyodide's types leave out of Emscripten's module. */
interface Growable {
  HEAP8: Int8Array;
  growMemory(bytes: number): void;
}

/** Loads the Pyodide in the folder at a URL. It is never bundled. */
export const pyodideIn = (folder: string): LoadPyodide => pyodideFrom((name) => folder + name);

/** Loads a Pyodide, given the URL of each of its modules. */
export const pyodideFrom = (urlOf: (name: string) => string): LoadPyodide =>
  pyodideOf((name) => import(/* @vite-ignore */ urlOf(name)));

/** Loads a Pyodide, given a way to load each of its modules. */
export const pyodideOf =
  (moduleNamed: (name: string) => unknown): LoadPyodide =>
  async (config = {}) => {
    const modules = await Promise.all(["pyodide.mjs", "pyodide.asm.mjs"].map(moduleNamed));
    const [loader, runtime] = modules as [{ loadPyodide: LoadPyodide }, { default: CreateModule }];
    const needed = config._loadSnapshot instanceof Uint8Array ? config._loadSnapshot.length : 0;
    const createPyodideModule: CreateModule = async (settings) => {
      const module = await runtime.default(settings);
      const memory = module as unknown as Growable;
      // Pyodide does not make room for a snapshot that is larger than its first memory.
      if (memory.HEAP8.length < needed) memory.growMemory(needed);
      return module;
    };
    return loader.loadPyodide({ ...config, createPyodideModule });
  };
