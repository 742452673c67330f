import { useSyncExternalStore } from "react";
import { automaticImages, compareText, memoized, messageOf } from "../../graph-model/index.ts";
import { type ArchivedFile, archivePaths } from "../../importer/index.ts";
import { type ProjectSession, useSession } from "../session/index.ts";
import { onReconnect } from "../ui/index.ts";

export interface AssetFile {
  readonly path: string;
  readonly size: number;
  /** The .rpa archive that it is packed in. */
  readonly archive: string | null;
  url(): string | Promise<string>;
}

/** Every file that the game can load, loose or archived. */
export interface Library {
  readonly files: ReadonlyMap<string, AssetFile>;
  /** The images that are named after their files: name to path. */
  readonly automatic: ReadonlyMap<string, string>;
  /** Why archives could not be read. */
  readonly faults: readonly string[];
}

function archivedFile(archive: string, { path, size, read }: ArchivedFile): AssetFile {
  let url: Promise<string> | undefined;
  // Browsers detect every format but SVG from its bytes. An SVG gets a data URL, which has no
  // origin for its scripts to use.
  const addressOf = (bytes: Uint8Array): string =>
    /\.svg$/i.test(path)
      ? `data:image/svg+xml,${encodeURIComponent(new TextDecoder().decode(bytes))}`
      : URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
  const load = (): Promise<string> => {
    const loading = read().then(addressOf);
    loading.catch(() => {
      const stop = onReconnect(() => {
        url = undefined;
        stop();
      });
    });
    return loading;
  };
  return { path, size, archive, url: () => (url ??= load()) };
}

class LibraryCache {
  private library: Library | null = null;
  private readonly listeners = new Set<() => void>();
  /** By address, which changes with the content. A string is the reason that it cannot be read. */
  private readonly archives = new Map<string, AssetFile[] | string>();

  constructor(private readonly session: ProjectSession) {
    session.project.assets.observe(() => this.changed());
    const stop = onReconnect(() => this.readAgain());
    session.project.doc.on("destroy", stop);
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly read = (): Library => {
    this.library ??= this.list();
    return this.library;
  };

  private changed(): void {
    this.library = null;
    for (const listener of this.listeners) listener();
  }

  /** Forgets what could not be read. */
  private readAgain(): void {
    for (const [address, result] of this.archives)
      if (typeof result === "string") this.archives.delete(address);
    if (this.library?.faults.length) this.changed();
  }

  private list(): Library {
    const { session } = this;
    const paths = session.project.assetPaths();
    const opened = archivePaths(paths).map((path) => this.open(path));
    const loose = paths.map((path) => ({
      path,
      size: this.sizeOf(path),
      archive: null,
      url: () => session.assetUrl(path),
    }));
    const all = [...opened.filter((files) => typeof files !== "string").reverse(), loose].flat();
    const files = new Map(
      all.sort((a, b) => compareText(a.path, b.path)).map((file) => [file.path, file]),
    );
    return {
      files,
      automatic: automaticImages([...files.keys()]),
      faults: opened.filter((fault) => typeof fault === "string"),
    };
  }

  private sizeOf(path: string): number {
    return Number(this.session.project.assets.get(path)?.size) || 0;
  }

  private open(path: string): AssetFile[] | string {
    const address = this.session.assetUrl(path);
    const known = this.archives.get(address);
    if (known) return known;
    this.archives.set(address, []);
    import("./open-archive.ts")
      .then(({ openRpa }) =>
        openRpa(path, this.sizeOf(path), (start, length) =>
          this.session.readAsset(path, { start, end: start + length }),
        ),
      )
      .then((files) => files.map((file) => archivedFile(path, file)), messageOf)
      .then((result) => {
        this.archives.set(address, result);
        this.changed();
      });
    return [];
  }
}

const libraryCacheOf = memoized((session: ProjectSession) => new LibraryCache(session));

export const libraryOf = (session: ProjectSession): Library => libraryCacheOf(session).read();

export function useLibrary(): Library {
  const { subscribe, read } = libraryCacheOf(useSession());
  return useSyncExternalStore(subscribe, read);
}

/** The file that the engine loads for a path in the script. */
export function fileNamed({ files }: Library, written: string): AssetFile | undefined {
  const path = written.replace(/^<[^>]*>/, "").replace(/^\//, "");
  return files.get(path) ?? files.get(`images/${path}`) ?? files.get(`audio/${path}`);
}
