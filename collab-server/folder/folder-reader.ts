import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isScriptPath } from "../../graph-model/index.ts";
import { isSame, sameBytes } from "../../importer/index.ts";
import type { OpenProject } from "../rooms/open-project.ts";
import { exists } from "./disk.ts";
import { type Doubt, doubtAbout } from "./doubts.ts";
import { STALE_FOLDER_MS, STALE_SAVE_MS } from "./earlier-contents.ts";
import {
  changedByGit,
  type FolderOrigin,
  parseOrigin,
  printOrigin,
  readOrigin,
} from "./folder-origin.ts";
import { inThread, isLarge } from "./in-thread.ts";
import { ChangedOnDisk, type LinkedFiles, ORIGIN } from "./linked-files.ts";
import type { MergeStep, OutsideSave } from "./outside-save.ts";
import { type DiskChanges, scanFolder } from "./read-folder.ts";
import { UnfinishedSaves } from "./unfinished-saves.ts";

/** The folder at one moment. */
export interface FolderReading {
  /** Null if the folder is gone. */
  readonly origin: FolderOrigin | null;
  readonly changes: DiskChanges;
  readonly saves: readonly OutsideSave[];
  readonly byGit: ReadonlySet<string>;
  readonly doubt: Doubt | null;
}

const LONGEST_WAIT_MS = 10_000;
const LOOK_AGAIN_MS = 100;

const GONE: FolderReading = {
  origin: null,
  changes: new Map(),
  saves: [],
  byGit: new Set(),
  doubt: { id: "gone", kind: "gone", paths: [] },
};

/**
 * Finds out what other programs have done to a linked folder, and waits until they seem to have
 * finished.
 */
export class FolderReader {
  readonly unfinished: UnfinishedSaves;
  /** The last scan, so that a large file is not hashed again on each look. */
  private scanned: DiskChanges = new Map();
  /** Since the last change was taken in: when one was first seen, and what has been in doubt. */
  private firstSeen: number | null = null;
  private readonly doubted = new Set<string>();
  private wasEmpty = false;
  private lastDoubt = { id: "", since: 0 };

  constructor(
    private readonly room: OpenProject,
    private readonly files: LinkedFiles,
    private readonly whenQuiet: () => Promise<void> | undefined,
  ) {
    this.unfinished = new UnfinishedSaves(files);
  }

  get origin(): FolderOrigin | null {
    return parseOrigin(this.files.records.get(ORIGIN));
  }

  /** Whether something has happened that no watcher reports. */
  async hasUnreportedChange(): Promise<boolean> {
    const known = this.origin;
    const { root, git } = this.files;
    const origin = await readOrigin(root, git, known);
    if (!origin || !isSame(origin, known) || (await git.isBusy())) return true;
    // Writing a known file would find it gone, but a new one must not be made in an emptied folder
    // either.
    const script = [...this.files.bases.keys()].find(isScriptPath);
    if (script !== undefined && !(await exists(join(root, script)))) return true;
    return (await this.unfinished.lateSaves()).length > 0;
  }

  /**
   * The branch that the document came from. After a switch, that is the old one until the files are
   * taken in.
   */
  async branch(): Promise<string | null> {
    const known = this.origin;
    const branch = (await this.files.git.head())?.branch ?? null;
    if (!known || branch === known.branch) return branch;
    const changes = await scanFolder(this.files, this.room.services.log, this.scanned).catch(
      () => null,
    );
    return changes?.size === 0 ? branch : known.branch;
  }

  async settledReading(): Promise<FolderReading> {
    const { settleMs } = this.room.services.limits;
    const deadline = Date.now() + LONGEST_WAIT_MS;
    for (; ; await sleep(LOOK_AGAIN_MS)) {
      await this.whenQuiet();
      const isLast = Date.now() > deadline;
      const started = Date.now();
      const reading = await this.read().catch((error: unknown) => {
        if (isLast || !(error instanceof ChangedOnDisk)) throw error;
      });
      if (!reading) continue;
      const { doubt } = reading;
      if (doubt?.id !== this.lastDoubt.id)
        this.lastDoubt = { id: doubt?.id ?? "", since: Date.now() };
      if (!doubt || isLast || started - this.lastDoubt.since >= settleMs) return reading;
    }
  }

  /** Throws ChangedOnDisk if the folder changes while it is read. */
  async read(): Promise<FolderReading> {
    const { files } = this;
    const { root, git, bases } = files;
    const known = this.origin;
    this.firstSeen ??= Date.now();
    const origin = await readOrigin(root, git, known);
    if (!origin) return this.noteDoubt(GONE);
    if (await git.isBusy()) throw new ChangedOnDisk();
    const changes = await scanFolder(files, this.room.services.log, this.scanned);
    this.scanned = changes;
    const byGit = await changedByGit(git, known, origin, changes);
    // Git may have looked at a later content than we did.
    for (const path of byGit)
      if (isScriptPath(path) && !(await files.holds(path, changes.get(path) ?? undefined)))
        throw new ChangedOnDisk();
    if ((await git.isBusy()) || !isSame(origin, await readOrigin(root, git, origin)))
      throw new ChangedOnDisk();
    // Git does not explain a folder that has come back, even if it matches the last commit.
    const isPutBack = this.wasEmpty && known?.stamp === origin.stamp;
    const saveOf = (path: string, data: Uint8Array | undefined): OutsideSave =>
      data && (isPutBack || !byGit.has(path))
        ? this.traceSave(path, data)
        : { path, data: data ?? null, origin: bases.get(path)?.data };
    const saves = [
      ...[...changes].flatMap(([path, file]) =>
        isScriptPath(path) ? saveOf(path, file?.data) : [],
      ),
      ...(await this.unfinished.lateSaves()).filter(({ path }) => !changes.has(path)),
    ];
    const isNewFolder = known !== null && known.folder !== origin.folder;
    const evidence = {
      bases,
      changes,
      saves,
      byGit,
      isNewFolder,
      isRefilling: this.wasEmpty,
    };
    const doubt = isLarge(saves.filter(({ path }) => !byGit.has(path)))
      ? await inThread("doubtAbout", evidence)
      : doubtAbout(evidence);
    return this.noteDoubt({ origin, changes, saves, byGit, doubt });
  }

  /**
   * Call it in the tick in which the bases move on to a reading. `steps` is what merging it did.
   */
  async noteTakenIn(
    { origin, changes, saves, byGit }: FolderReading,
    steps: ReadonlyMap<string, MergeStep>,
  ): Promise<void> {
    if (origin && !isSame(origin, this.origin)) this.files.setRecord(ORIGIN, printOrigin(origin));
    this.startAfresh();
    for (const save of saves) {
      const step = steps.get(save.path);
      this.files.earlier.forget(save.path);
      if (!step || byGit.has(save.path)) await this.unfinished.forget(save.path);
      else await this.unfinished.note(save, step, { isLate: !changes.has(save.path) });
    }
    await this.unfinished.forgetOld();
    this.files.earlier.forgetOld();
  }

  /** The owner has chosen our side of the doubtful files. */
  async noteOverruled({ doubt }: FolderReading): Promise<void> {
    this.startAfresh();
    for (const path of doubt?.paths ?? []) await this.unfinished.forget(path);
  }

  private startAfresh(): void {
    this.scanned = new Map();
    this.firstSeen = null;
    this.doubted.clear();
    this.wasEmpty = false;
    this.lastDoubt = { id: "", since: 0 };
  }

  private noteDoubt(reading: FolderReading): FolderReading {
    for (const path of reading.doubt?.paths ?? []) this.doubted.add(path);
    this.wasEmpty ||= reading.doubt?.kind === "empty" || reading.doubt?.kind === "gone";
    return reading;
  }

  /** Works out which content of a script another program started from. */
  private traceSave(path: string, data: Uint8Array): OutsideSave {
    const base = this.files.bases.get(path)?.data;
    const resumed = this.unfinished.resume(path, data);
    if (resumed || !base) return resumed ?? { path, data, origin: base };
    const since = (this.firstSeen ?? 0) - (this.wasEmpty ? STALE_FOLDER_MS : STALE_SAVE_MS);
    const origin = this.files.earlier.originOf(path, data, base, since);
    // Putting a file back exactly as it was is a way to undo.
    const isUndo = sameBytes(origin, data) && !this.wasEmpty && !this.doubted.has(path);
    return { path, data, origin: isUndo ? base : origin };
  }
}
