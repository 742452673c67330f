import { setTimeout as sleep } from "node:timers/promises";
import type * as Y from "yjs";
import { newId, UserError } from "../../graph-model/index.ts";
import { HttpError } from "../errors.ts";
import type { History } from "../projects/history.ts";
import type { FolderAnswer, FolderQuestion } from "../protocol.ts";
import type { ChangedParts } from "../rooms/changed-parts.ts";
import type { OpenProject } from "../rooms/open-project.ts";
import { announce } from "../services.ts";
import type { Content } from "../storage/blob-table.ts";
import { moveLink, replaceGame, unlink, writeBack } from "./answers.ts";
import { isOnlyAddedTo } from "./compare-content.ts";
import { FolderReader, type FolderReading } from "./folder-reader.ts";
import { statOrNull } from "./game-folder.ts";
import { LayoutChanges } from "./layout-changes.ts";
import { ChangedOnDisk, LinkedFiles } from "./linked-files.ts";
import { mergeFolder } from "./merge-folder.ts";
import { SyncPaused } from "./question.ts";
import { FolderWatcher } from "./watcher.ts";
import { keepAssets, type Unwritten, writeFolder } from "./write-folder.ts";

const RESCAN_MS = 30_000;
/** How long the watcher may take to hear of a change that was found by looking. */
const NOTICE_MS = 50;
const MOST_ATTEMPTS = 5;

const unwritten = (all: boolean): Unwritten => ({
  scripts: new Set(),
  allScripts: all,
  assets: all,
});

/** Keeps a document and a `game/` folder the same, merging three ways when both have changed. */
export class FolderLink {
  /**
   * What syncing waits for the owner to answer. It is worked out from the bases, and so outlasts a
   * restart.
   */
  question: FolderQuestion | null = null;
  private readonly files: LinkedFiles;
  private readonly reader: FolderReader;
  private readonly layout: LayoutChanges;
  private readonly keeper = newId();
  private watcher: FolderWatcher | null = null;
  private unwritten = unwritten(true);
  private touched = new Set<string>();
  private lastScan = 0;
  /** The project now has another folder, or none, and its room is about to be loaded again. */
  private isDetached = false;

  constructor(
    private readonly room: OpenProject,
    private readonly history: History,
    root: string,
    private readonly requestSync: () => void,
  ) {
    this.files = new LinkedFiles(room, root);
    this.reader = new FolderReader(room, this.files, () => this.watcher?.whenQuiet());
    this.layout = new LayoutChanges(room.project, this.files);
  }

  async watch(): Promise<void> {
    const onTouched = (path: string): void => {
      this.touched.add(path);
      this.requestSync();
    };
    const { log } = this.room.services;
    await this.watcher?.close();
    this.watcher = new FolderWatcher(this.files, onTouched, (err) =>
      log.warn({ err }, "cannot watch a linked folder"),
    );
    await this.watcher.ready;
  }

  async close(): Promise<void> {
    await this.watcher?.close();
    await this.reader.unfinished.forgetOld(0);
  }

  content(revision: string): Promise<Content | null> {
    return this.files.content(revision);
  }

  /** The branch at the last reading of the folder. Unlike `branch`, it does not run git. */
  get lastBranch(): string | null {
    return this.reader.origin?.branch ?? null;
  }

  branch(): Promise<string | null> {
    return this.reader.branch();
  }

  /**
   * Network drives and some containers report no changes, and nothing reports a mount or a commit.
   */
  lookAgainIfDue(): void {
    const lookIf = (isDue: boolean): void => void (isDue && this.requestSync());
    if (Date.now() - this.lastScan > RESCAN_MS) this.requestSync();
    else this.reader.hasUnreportedChange().then(lookIf, () => {});
  }

  noteChange(parts: ChangedParts, transaction: Y.Transaction): void {
    const { project } = this.room;
    const { unwritten } = this;
    for (const id of parts.structure ? [] : parts.sections) {
      const section = project.section(id);
      if (section) unwritten.scripts.add(section.file);
    }
    unwritten.allScripts ||= parts.structure;
    unwritten.assets ||= parts.has(project.assets);
    this.layout.note(parts, transaction);
    this.requestSync();
  }

  /** Call it inside `exclusively`. */
  async sync(): Promise<void> {
    if (this.isDetached) return;
    // Of several servers, only those that can see the folder sync it.
    if (
      this.room.services.store.database.shared &&
      !(await statOrNull(this.files.root))?.isDirectory()
    ) {
      this.lastScan = 0;
      return;
    }
    await this.takeOver();
    for (let attempt = 1; !(await this.attempt()); attempt++) {
      if (attempt === MOST_ATTEMPTS) throw new UserError("another program keeps changing it");
      await sleep(NOTICE_MS);
    }
  }

  /** Returns whether the room must be loaded again. Call it inside `exclusively`. */
  async answer(answer: FolderAnswer): Promise<boolean> {
    const { room, files, history, question } = this;
    const outdated = new HttpError(
      409,
      "The folder has changed since that was asked. Look at it again.",
    );
    if (question?.id !== answer.question) throw outdated;
    if (!question.choices.includes(answer.choice))
      throw new UserError(`The choice must be one of ${question.choices.join(", ")}.`);
    await this.takeOver();
    const reading = await this.reader.read().catch((error: unknown) => {
      throw error instanceof ChangedOnDisk ? outdated : error;
    });
    if (reading.doubt?.id !== question.id) throw outdated;
    if (answer.choice === "move")
      await room.services.folderLocks.link(answer.folder, () => moveLink(room, answer.folder));
    else if (answer.choice === "unlink") await unlink(room, files);
    else if (answer.choice === "write-back") {
      await writeBack(room, files, history, reading);
      await this.reader.noteOverruled(reading);
    } else if (question.kind === "other-game") {
      this.layout.discard();
      await replaceGame(room, files, history, reading);
      await this.reader.noteTakenIn(reading, new Map());
    } else await this.takeIn(reading);
    this.isDetached = answer.choice === "move" || answer.choice === "unlink";
    await this.resume();
    return this.isDetached;
  }

  private async takeOver(): Promise<void> {
    const { id, services, journal } = this.room;
    if ((await services.store.projects.find("id", id))?.keeper === this.keeper) return;
    await journal.writing.done();
    await this.files.load();
    this.layout.load();
    this.lookAtEverything();
    await services.store.projects.set(id, "keeper", this.keeper);
  }

  private lookAtEverything(): void {
    this.unwritten = unwritten(true);
    this.lastScan = 0;
  }

  /** Returns false if a file turned out to have changed on disk. */
  private async attempt(): Promise<boolean> {
    try {
      if (await this.mustScan()) await this.takeInDisk();
      const due = this.unwritten;
      this.unwritten = unwritten(false);
      await this.layout.whileWriting((layout) =>
        writeFolder(this.room, this.files, due, { layout }),
      );
      return true;
    } catch (error) {
      this.lookAtEverything();
      if (error instanceof ChangedOnDisk) return false;
      throw error;
    }
  }

  /** The watcher also reports our own writes. They equal their bases, so they cause no scan. */
  private async mustScan(): Promise<boolean> {
    const touched = new Set([...this.touched, ...(this.watcher?.unreported ?? [])]);
    this.touched = new Set();
    if (Date.now() - this.lastScan > RESCAN_MS) return true;
    for (const path of touched) if (!(await this.files.isAsBase(path))) return true;
    return this.reader.hasUnreportedChange();
  }

  private async takeInDisk(): Promise<void> {
    const known = this.reader.origin;
    const reading = await this.reader.settledReading();
    if (reading.doubt?.kind) throw this.pause(new SyncPaused(reading.doubt.kind, reading.doubt));
    await this.takeIn(reading);
    if (this.question || (known && known.folder !== reading.origin?.folder)) await this.resume();
  }

  private async takeIn(reading: FolderReading): Promise<void> {
    const { room, files } = this;
    const { changes, saves } = reading;
    const isFirst = this.lastScan === 0;
    const hasChanges = changes.size > 0 || saves.length > 0;
    this.lastScan = Date.now();
    if (hasChanges) {
      await (this.removesContent(reading)
        ? this.history.saveBeforeLoss()
        : this.history.saveIfWritten());
      await files.removeUntrackedCompiled(
        [...changes].flatMap(([path, file]) => (file ? [] : [path])),
      );
      this.layout.expectDiskChange();
      this.unwritten = unwritten(true);
    }
    if (hasChanges)
      await mergeFolder(room, files, reading, (steps) => this.reader.noteTakenIn(reading, steps));
    else await this.reader.noteTakenIn(reading, new Map());
    // Servers on other machines can serve only what is in the database.
    if (room.services.store.database.shared && (isFirst || changes.size > 0))
      await keepAssets(
        room,
        files,
        [...files.bases.values()].flatMap(({ asset }) => asset?.revision ?? []),
      );
  }

  /**
   * Whether a change deletes text or touches an asset. Only those get a version of their own, or an
   * editor that saves after each word would flood the history.
   */
  private removesContent({ changes, saves }: FolderReading): boolean {
    const { bases } = this.files;
    const isAsset = (path: string): boolean => bases.get(path)?.asset !== undefined;
    const losesText = saves.some(({ path, data }) => {
      const base = bases.get(path)?.data;
      return base && !(data && isOnlyAddedTo(base, data));
    });
    return losesText || [...changes.keys()].some(isAsset);
  }

  private pause(paused: SyncPaused): SyncPaused {
    const { cause } = paused.question;
    const advice =
      "Edits are kept. Put the folder right, or open the project to choose what happens.";
    if (cause !== this.question?.cause)
      this.announce(`Syncing with ${this.files.root} is paused: ${cause}. ${advice}`);
    this.question = paused.question;
    return paused;
  }

  /** A watcher hears nothing from a folder that was mounted or made anew. */
  private async resume(): Promise<void> {
    if (this.question && !this.isDetached)
      this.announce(`Syncing with ${this.files.root} has resumed.`);
    this.question = null;
    if (this.isDetached) return;
    await this.watch();
    this.lookAtEverything();
    this.requestSync();
  }

  private announce(sentence: string): void {
    announce(this.room.services.log.child({ project: this.room.id }), sentence);
  }
}
