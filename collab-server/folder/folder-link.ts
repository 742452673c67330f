import { setTimeout as sleep } from "node:timers/promises";
import type * as Y from "yjs";
import { newId, Refusal } from "../../graph-model/index.ts";
import { openingLabel } from "../../importer/index.ts";
import type { History } from "../projects/history.ts";
import type { ChangedParts } from "../rooms/changed-parts.ts";
import type { OpenProject } from "../rooms/open-project.ts";
import type { Content } from "../storage/blob-table.ts";
import { statOrNull } from "./game-folder.ts";
import { Git } from "./git.ts";
import { ChangedOnDisk, LAYOUT, LinkedFiles } from "./linked-files.ts";
import { mergeFolder, scanFolder } from "./read-folder.ts";
import { FolderWatcher } from "./watcher.ts";
import { keepAssets, type Unwritten, writeFolder } from "./write-folder.ts";

const RESCAN_MS = 30_000;
/** How long the watcher may take to hear of a change that was found by looking. */
const NOTICE_MS = 50;
const MOST_ATTEMPTS = 5;

const unwritten = (all: boolean): Unwritten => ({ scripts: new Set(), allScripts: all, assets: all, layout: all });

/** Keeps a document and a `game/` folder the same, merging three ways when both have changed. */
export class FolderLink {
  private readonly files: LinkedFiles;
  private readonly keeper = newId();
  private readonly labels = new Map<string, string | null>();
  private watcher: FolderWatcher | null = null;
  private unwritten = unwritten(true);
  private touched = new Set<string>();
  private lastScan = 0;
  /** Merely opening a game makes no layout file: it comes once somebody arranges something. */
  private isArranged = false;

  constructor(
    private readonly room: OpenProject,
    private readonly history: History,
    root: string,
    private readonly requestSync: () => void,
  ) {
    this.files = new LinkedFiles(room, root);
  }

  async watch(): Promise<void> {
    const onTouched = (path: string): void => {
      this.touched.add(path);
      this.requestSync();
    };
    const { log } = this.room.services;
    this.watcher = new FolderWatcher(this.files, onTouched, (err) => log.warn({ err }, "cannot watch a linked folder"));
    await this.watcher.ready;
  }

  async close(): Promise<void> {
    await this.watcher?.close();
  }

  content(revision: string): Promise<Content | null> {
    return this.files.content(revision);
  }

  async branch(): Promise<string | null> {
    return (await new Git(this.files.root).head())?.branch ?? null;
  }

  /** Network drives and some containers report no changes. */
  lookAgainIfDue(): void {
    if (Date.now() - this.lastScan > RESCAN_MS) this.requestSync();
  }

  noteChange({ sections, structure, has }: ChangedParts, transaction: Y.Transaction): void {
    const { project } = this.room;
    const { unwritten } = this;
    for (const id of structure ? [] : sections) {
      const section = project.section(id);
      if (!section) continue;
      unwritten.scripts.add(section.file);
      const label = openingLabel(section.text.toString());
      unwritten.layout ||= this.labels.get(id) !== label;
      this.labels.set(id, label);
    }
    unwritten.allScripts ||= structure;
    unwritten.assets ||= has(project.assets);
    const isMarked = [project.marks, project.notes, project.noteTexts].some(has);
    // A first automatic layout only adds places. A move replaces one.
    this.isArranged ||= isMarked || (has(project.positions) && transaction.deleteSet.clients.size > 0);
    unwritten.layout ||= structure || isMarked || has(project.positions);
    this.requestSync();
  }

  /** Call it as the room's authority. */
  async sync(): Promise<void> {
    if (!(await statOrNull(this.files.root))?.isDirectory()) {
      this.lastScan = 0;
      // Among several servers, only those that have the folder keep it.
      if (this.room.services.store.database.shared) return;
      throw new Refusal("it is no longer there");
    }
    await this.takeOver();
    for (let attempt = 1; !(await this.attempt()); attempt++) {
      if (attempt === MOST_ATTEMPTS) throw new Refusal("another program keeps changing it");
      await sleep(NOTICE_MS);
    }
  }

  private async takeOver(): Promise<void> {
    const { id, services } = this.room;
    if ((await services.store.projects.find("id", id))?.keeper === this.keeper) return;
    await this.files.load();
    [this.unwritten, this.lastScan] = [unwritten(true), 0];
    await services.store.projects.set(id, "keeper", this.keeper);
  }

  /** Gives false if a file turned out to have changed on disk. */
  private async attempt(): Promise<boolean> {
    try {
      if (await this.mustScan()) await this.takeInDisk();
      const due = this.unwritten;
      this.unwritten = unwritten(false);
      due.layout &&= this.isArranged || this.files.bases.has(LAYOUT);
      await writeFolder(this.room, this.files, due);
      return true;
    } catch (error) {
      [this.unwritten, this.lastScan] = [unwritten(true), 0];
      if (error instanceof ChangedOnDisk) return false;
      throw error;
    }
  }

  /** Our own writes come back from the watcher too, and stop here. */
  private async mustScan(): Promise<boolean> {
    const touched = this.touched;
    this.touched = new Set();
    if (Date.now() - this.lastScan > RESCAN_MS) return true;
    for (const path of touched) if (!(await this.files.isAsBase(path))) return true;
    return false;
  }

  private async takeInDisk(): Promise<void> {
    const { room, files } = this;
    await this.watcher?.whenQuiet();
    const changes = await scanFolder(files, room.services.log);
    const isFirst = this.lastScan === 0;
    this.lastScan = Date.now();
    if (changes.size > 0) {
      await this.history.saveIfWritten();
      for (const [path, file] of changes) if (!file) await files.removeCompiled(path);
      mergeFolder(room, files, changes);
      this.unwritten = unwritten(true);
    }
    // Servers on other machines can serve only what is in the database.
    if (room.services.store.database.shared && (isFirst || changes.size > 0))
      await keepAssets(
        room,
        files,
        [...files.bases.values()].flatMap(({ asset }) => asset?.revision ?? []),
      );
  }
}
