import type { PyodideInterface } from "pyodide";

const SOURCES = import.meta.glob<string>("../python/**/*.py", {
  query: "?raw",
  import: "default",
  eager: true,
});

/**
 * How the Python layer calls the interpreter. `messages.ts` crosses as JSON, much faster than
 * proxies.
 */
export interface Host {
  /** Takes a `StoryEvent`. Returns an `Answer`, or nothing if the story must wait. */
  ask(event: string): string | undefined;
  /** Plays a label in a context of its own. */
  run(label: string): "suspended" | "stopped" | "ended" | "quit";
  query(call: string): string;
  notify(notification: string): void;
}

/** The functions of `engine/bridge.py`. */
export interface Bridge {
  /** Takes an `Operation`. Returns nothing, the branch to take, "suspended", or a `Transfer`. */
  run(operation: string): string | number | undefined;
  invoke(service: string, values: string): string;
}

export interface GameData {
  /** Every file of the game that is not a script. */
  readonly paths: readonly string[];
  /** The content of those that Python may open or import. */
  readonly contents: ReadonlyMap<string, Uint8Array>;
}

/**
 * Art, sound and fonts are for the stage, and can be large. Any other file might be read by the
 * game's Python.
 */
export const isDataPath = (path: string): boolean =>
  !/\.(png|jpe?g|webp|avif|gif|bmp|svg|psd|ico|ogg|opus|mp[234]|wav|flac|m4a|webm|ogv|mkv|avi|mpe?g|[ot]tf|ttc|woff2?|rpa|zip|exe|dll|so|pyd)$/i.test(
    path,
  );

const RESET = `
import importlib, shutil, sys
for name in [name for name in sys.modules if name.split(".")[0] in ("engine", "renpy", "store")]:
    del sys.modules[name]
for name, module in list(sys.modules.items()):
    if str(getattr(module, "__dict__", {}).get("__file__")).startswith("/project/"):
        del sys.modules[name]
sys.meta_path[:] = [finder for finder in sys.meta_path if id(finder) in globals().setdefault("own_finders", set(map(id, sys.meta_path)))]
sys.path[:] = ["/forkline", "/project/game", "/project/game/python-packages"] + [p for p in sys.path if p.startswith("/lib")]
sys.dont_write_bytecode = False
importlib.import_module("os").chdir("/")
shutil.rmtree("/project", ignore_errors=True)
importlib.invalidate_caches()
`;

/** One Pyodide, on which games run one after another. */
export class Python {
  constructor(private readonly pyodide: PyodideInterface) {
    for (const [path, source] of Object.entries(SOURCES))
      this.write(path.replace("../python", "/forkline"), source);
  }

  private write(path: string, content: string | Uint8Array): void {
    this.pyodide.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    this.pyodide.FS.writeFile(path, content);
  }

  /** Forgets the last game, and gives the functions of a new copy of the Python layer. */
  reset(host: Host, { paths, contents }: GameData): Bridge {
    this.pyodide.runPython(RESET);
    this.pyodide.FS.mkdirTree("/project/game/saves");
    for (const [path, bytes] of contents) this.write(`/project/game/${path}`, bytes);
    // Games list their folders of art. Those files are there by name, and cannot be opened.
    for (const path of paths.filter((one) => !contents.has(one))) {
      this.write(`/project/game/${path}`, "");
      this.pyodide.FS.chmod(`/project/game/${path}`, 0);
    }
    this.pyodide.pyimport("engine.core.host").connect(host.ask, host.run, host.query, host.notify);
    const bridge = this.pyodide.pyimport("engine.bridge");
    bridge.install();
    return { run: bridge.run.copy(), invoke: bridge.invoke.copy() };
  }
}
