import type { Stats } from "node:fs";
import { rm } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import {
  foldedPath,
  isModulePath,
  isScriptPath,
  scriptStem,
  UserError,
} from "../../graph-model/index.ts";
import { sameBytes } from "../../importer/index.ts";
import type { OpenProject } from "../rooms/open-project.ts";
import { type Content, contentOfFile } from "../storage/blob-table.ts";
import type { Base } from "../storage/update-log.ts";
import {
  exists,
  locate,
  prepareFile,
  readOrNull,
  removeFile,
  replaceFile,
  temporaryOf,
} from "./disk.ts";
import { EarlierContents } from "./earlier-contents.ts";
import { stampOf, statOrNull } from "./game-folder.ts";
import { Git } from "./git.ts";
import { finishOverwrites } from "./overwrite.ts";
import { requireWritable } from "./writable-path.ts";

/** The layout file's key among a game's paths. It cannot clash, since no game path is hidden. */
export const LAYOUT = ".layout";
/**
 * Records that are stored among the bases, and so in one commit with them and with the document.
 */
export const ORIGIN = ".origin";
export const LAYOUT_DUE = ".layout-due";

const compiledOf = (script: string): string =>
  `${scriptStem(script)}.${isModulePath(script) ? "rpymc" : "rpyc"}`;

/** A file is no longer as its base has it, and must be merged before it is written. */
export class ChangedOnDisk extends Error {}

/**
 * A linked folder's files, each with its base. Nothing here replaces or removes a file that differs
 * from its base.
 */
export class LinkedFiles {
  bases = new Map<string, Base>();
  readonly records = new Map<string, Uint8Array>();
  readonly earlier = new EarlierContents();
  readonly git: Git;
  readonly layoutLocation: string;
  private readonly beingWritten = new Set<string>();

  constructor(
    private readonly room: OpenProject,
    readonly root: string,
  ) {
    this.git = new Git(root);
    // A folder that is not called `game` is the whole project, so nothing may be written beside it.
    const isGame = basename(root) === "game";
    this.layoutLocation = isGame
      ? join(dirname(root), "forkline.layout.json")
      : join(root, ".forkline.layout.json");
  }

  setBase(path: string, base: Base | null): void {
    if (base) this.bases.set(path, base);
    else this.bases.delete(path);
    this.room.journal.putBase(path, base);
  }

  setRecord(name: typeof ORIGIN | typeof LAYOUT_DUE, data: Uint8Array | null): void {
    if (data) this.records.set(name, data);
    else this.records.delete(name);
    this.room.journal.putBase(name, data && { data });
  }

  forgetAll(): void {
    for (const path of [...this.bases.keys()]) this.setBase(path, null);
    for (const name of [ORIGIN, LAYOUT_DUE] as const) this.setRecord(name, null);
  }

  /** Reads the bases, and settles each write that a crash cut short. */
  async load(): Promise<void> {
    await finishOverwrites(this.root);
    await finishOverwrites(dirname(this.layoutLocation), { shallow: true });
    this.bases = await this.room.services.store.log.bases(this.room.id);
    this.records.clear();
    for (const name of [ORIGIN, LAYOUT_DUE]) {
      const data = this.bases.get(name)?.data;
      if (data) this.records.set(name, data);
      this.bases.delete(name);
    }
    for (const [path, { data, pending }] of this.bases) {
      const location = (data ?? pending) && (await this.locate(path));
      if (location && !pending) await rm(temporaryOf(location), { force: true }).catch(() => {});
      if (!location || !pending) continue;
      // If the temporary file is gone, it was renamed into place, so the write happened. If the
      // real file is gone too, assume that it did not: that way none of our text is lost.
      const present = await readOrNull(location);
      const isWritten =
        present !== null &&
        !(await exists(temporaryOf(location))) &&
        !sameBytes(present, data ?? null);
      const settled = isWritten ? pending : data;
      await this.abandonWrite(path, location, settled ? { data: settled } : null);
    }
  }

  locate(path: string): Promise<string | null> {
    return path === LAYOUT ? Promise.resolve(this.layoutLocation) : locate(this.root, path);
  }

  isAsBase(path: string): Promise<boolean> {
    return this.holds(path, this.bases.get(path));
  }

  /** With no `base`, whether there is no such file. */
  async holds(path: string, base: Base | undefined): Promise<boolean> {
    const location = await this.locate(path);
    const stats = location === null ? null : await statOrNull(location);
    if (location === null || !stats?.isFile()) return base === undefined;
    if (base?.data?.length === stats.size) return sameBytes(await readOrNull(location), base.data);
    return base?.asset?.stamp === stampOf(stats);
  }

  /** An asset's content, from any file that still has it. */
  async content(revision: string): Promise<Content | null> {
    for (const [path, { asset }] of this.bases) {
      const location =
        asset?.revision === revision && (await this.isAsBase(path)) && (await this.locate(path));
      if (asset && location) return contentOfFile(location, asset.size);
    }
    return null;
  }

  /**
   * Records the write in the base first, so that after a crash our own text is not merged in as
   * someone else's.
   */
  writeText(path: string, data: Uint8Array): Promise<void> {
    return this.write(path, async (location, seen) => {
      const base = this.bases.get(path) ?? null;
      await prepareFile(location, data);
      this.setBase(path, { data: base?.data, pending: data });
      let isReplaced = false;
      try {
        await this.room.journal.writing.doneSoon();
        isReplaced = await replaceFile(location, seen);
      } finally {
        if (isReplaced) this.setBase(path, { data });
        else await this.abandonWrite(path, location, base);
      }
      if (!isReplaced) throw new ChangedOnDisk();
      if (base?.data && isScriptPath(path)) this.earlier.add(path, base.data);
    });
  }

  writeAsset(path: string, revision: string, content: Content): Promise<void> {
    return this.write(path, async (location, seen) => {
      const stamp = await prepareFile(location, content.read(0, content.size));
      try {
        if (!(await replaceFile(location, seen))) throw new ChangedOnDisk();
      } finally {
        await rm(temporaryOf(location), { force: true });
      }
      this.setBase(path, { asset: { size: content.size, revision, stamp } });
    });
  }

  async remove(path: string): Promise<void> {
    await this.requireAsBase(path);
    // The engine would go on loading the compiled copy of a script that is gone.
    if (isScriptPath(path)) await removeFile(this.root, compiledOf(path));
    await removeFile(this.root, path);
    this.setBase(path, null);
  }

  /**
   * For scripts that went from the disk. A compiled copy that git tracks, or may track, is git's to
   * remove.
   */
  async removeUntrackedCompiled(gone: readonly string[]): Promise<void> {
    const compiled = gone.filter(isScriptPath).map(compiledOf);
    const tracked =
      compiled.length > 0 && (await this.git.head()) ? await this.git.files("cached") : new Set();
    for (const path of compiled)
      if (tracked && !tracked.has(path)) await removeFile(this.root, path);
  }

  private async write(
    path: string,
    work: (location: string, seen: Stats | null) => Promise<void>,
  ): Promise<void> {
    requireWritable(path);
    const location = await this.locate(path);
    if (location === null)
      throw new UserError(
        "a symbolic link there leads out of the game, or to another of its folders",
      );
    // Two paths can be one file, through a symbolic link or on a system that ignores case.
    const file = foldedPath(location);
    if (this.beingWritten.has(file)) throw new ChangedOnDisk();
    this.beingWritten.add(file);
    try {
      const seen = await statOrNull(location);
      await this.requireAsBase(path);
      await work(location, seen);
    } finally {
      this.beingWritten.delete(file);
    }
  }

  private async requireAsBase(path: string): Promise<void> {
    if (!(await this.isAsBase(path))) throw new ChangedOnDisk();
  }

  private async abandonWrite(path: string, location: string, base: Base | null): Promise<void> {
    this.setBase(path, base);
    await this.room.journal.writing.done();
    await rm(temporaryOf(location), { force: true });
  }
}
