import type { PyodideInterface } from "pyodide";
import type { PyProxy } from "pyodide/ffi";
import type { ImageSizes } from "../../importer/index.ts";

export const SOURCES = import.meta.glob<string>("../python/**/*.py", {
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
  readonly sizes?: ImageSizes;
}

/**
 * Art, sound and fonts are for the stage, and can be large. Any other file might be read by the
 * game's Python.
 */
export const isDataPath = (path: string): boolean =>
  !/\.(png|jpe?g|webp|avif|gif|bmp|svg|psd|ico|ogg|opus|mp[234]|wav|flac|m4a|webm|ogv|mkv|avi|mpe?g|[ot]tf|ttc|woff2?|rpa|zip|exe|dll|so|pyd)$/i.test(
    path,
  );

const REPLACED = "This game cannot go on, as another has been loaded into its Python.";

/** One Pyodide, on which games run one after another. */
export class Python {
  /** The module `engine_loader.py`. */
  private readonly loader: PyProxy;
  /** Lets go of the game that is loaded, if there is one. */
  private release: (() => void) | null = null;

  constructor(
    private readonly pyodide: PyodideInterface,
    readonly isFromSnapshot = false,
  ) {
    for (const [path, source] of Object.entries(SOURCES))
      this.write(path.replace("../python", "/forkline"), source);
    pyodide.runPython(`import sys; sys.path.append("/forkline")`);
    this.loader = pyodide.pyimport("engine_loader");
  }

  private write(path: string, content: string | Uint8Array): void {
    this.pyodide.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    // Emscripten's own encoder is many times slower.
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    this.pyodide.FS.writeFile(path, bytes);
  }

  /** Imports the Python layer ahead of any game, for a memory snapshot. */
  prepare(query: Host["query"]): void {
    this.loader.prepare(query);
  }

  /** Forgets the last game, and gives the functions of a new copy of the Python layer. */
  reset(host: Host, { paths, contents }: GameData): Bridge {
    if (this.release) {
      this.release();
      this.loader.forget_game();
    }
    // A game's Python holds its interpreter, which holds these. Neither language's collector can
    // see that cycle, so without destroying them every game would stay in memory.
    const proxies: PyProxy[] = [];
    this.release = () => {
      for (const proxy of proxies.splice(0)) proxy.destroy({ message: REPLACED });
    };
    this.pyodide.FS.mkdirTree("/project/game/saves");
    for (const [path, bytes] of contents) this.write(`/project/game/${path}`, bytes);
    // Games list their folders of art. Those files are there by name, and cannot be opened.
    for (const path of paths.filter((one) => !contents.has(one))) {
      this.write(`/project/game/${path}`, "");
      this.pyodide.FS.chmod(`/project/game/${path}`, 0);
    }
    const module = this.loader.begin_game(host.ask, host.run, host.query, host.notify);
    const bridge = { run: module.run.copy(), invoke: module.invoke.copy() };
    proxies.push(module, bridge.run, bridge.invoke);
    return bridge;
  }
}
