import { setTimeout as sleep } from "node:timers/promises";
import type * as Y from "yjs";
import { DOCUMENT_VERSION, ProjectDocument, UserError } from "../../graph-model/index.ts";
import { LiveStory } from "../../importer/index.ts";
import { Repairer } from "../../merge/index.ts";
import { BackgroundTask } from "../background-task.ts";
import { causeOf } from "../errors.ts";
import { AssetCopies } from "../folder/asset-copies.ts";
import { FolderLink } from "../folder/folder-link.ts";
import { SyncPaused } from "../folder/question.ts";
import { History } from "../projects/history.ts";
import { type DocumentName, FOLDER_PAUSED } from "../protocol.ts";
import { noteImport } from "../returning/imports.ts";
import { SerialQueue } from "../serial-queue.ts";
import type { Services } from "../services.ts";
import type { Content } from "../storage/blob-table.ts";
import type { ProjectRow } from "../storage/project-table.ts";
import type { LoggedUpdate } from "../storage/update-log.ts";
import { changedParts } from "./changed-parts.ts";
import { Channel, type ChannelHost } from "./channel.ts";
import { FROM_LOG, Journal } from "./journal.ts";
import type { Peer } from "./peer.ts";

const SYNC_PAUSE_MS = 5;
/** Storing an edit takes several turns of the event loop. */
const REST_MS = 5;
/** The origin of repairs. The history credits them to nobody. */
const REPAIRER = Symbol("repairer");

/** One open project on one server. */
export class Room implements ChannelHost {
  readonly id: string;
  readonly journal: Journal;
  readonly project: ProjectDocument;
  readonly channels: Readonly<Record<DocumentName, Channel>>;
  readonly history: History;
  readonly folder: FolderLink | null;
  private readonly root: string | null;
  private readonly assetCopies: AssetCopies | null;
  private readonly queue = new SerialQueue();
  readonly live: LiveStory;
  private readonly repairer: Repairer;
  private hasStartedRepairs = false;
  /** Repairs merges, then brings the linked folder in step. */
  private readonly repairAndSync = new BackgroundTask(
    () => this.runRepairAndSync(),
    SYNC_PAUSE_MS,
    () => this.reportTrouble(),
  );

  constructor(
    readonly services: Services,
    { id, folder }: Pick<ProjectRow, "id" | "folder">,
    rows: readonly LoggedUpdate[],
    readonly abandon: () => void,
  ) {
    this.id = id;
    this.root = folder;
    this.journal = new Journal(services, id, rows, () => this.reportTrouble());
    this.project = this.journal.project;
    this.channels = { story: new Channel(this, "story"), comments: new Channel(this, "comments") };
    this.live = new LiveStory(this.project);
    this.repairer = new Repairer(this.live);
    this.history = new History(this, async () => (await this.folder?.branch()) ?? null);
    this.folder =
      folder === null
        ? null
        : new FolderLink(this, this.history, folder, () => this.repairAndSync.request());
    // On a shared database, syncing copies every asset, for the servers that lack the folder.
    this.assetCopies =
      folder === null || services.store.database.shared ? null : new AssetCopies(this, folder);
    this.project.doc.on("afterTransaction", (transaction) => this.observe(transaction));
  }

  /**
   * Catches up on versions, repairs and folder changes from the time when the project was closed.
   */
  async open(): Promise<void> {
    await this.history.resume();
    await this.folder?.watch();
    if (!this.folder) return;
    this.startRepairs();
    // A failure is shown to those who join.
    await this.repairAndSync.done().catch(() => {});
    await this.assetCopies?.start();
  }

  /** The first run parses the whole story, so a page that opens the project is sent it before. */
  startRepairs(): void {
    if (!this.hasStartedRepairs) this.repairAndSync.request();
    this.hasStartedRepairs = true;
  }

  get peers(): Peer[] {
    return Object.values(this.channels).flatMap(({ peers }) => [...peers]);
  }

  /** Why edits are not being saved, or "". */
  get trouble(): string {
    const { failure } = this;
    if (!failure) return "";
    const what =
      failure instanceof UserError && !this.journal.writing.failure
        ? "The game's folder is not up to date"
        : "The server cannot save";
    const next =
      failure instanceof SyncPaused
        ? FOLDER_PAUSED
        : "Your edits are kept, and the server goes on trying.";
    return `${what}: ${causeOf(failure)}. ${next}`;
  }

  private get failure(): unknown {
    return this.journal.writing.failure ?? this.repairAndSync.failure;
  }

  async whenSaved(): Promise<void> {
    this.startRepairs();
    await Promise.all(
      [this.journal.writing, this.repairAndSync].map((task) =>
        task.done({ throughFailures: true }),
      ),
    );
  }

  exclusively<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.queue.run(async () => {
      // The server's own edits would pile up, unseen, behind a database that takes no writes.
      if (this.journal.writing.failure) await this.journal.writing.done();
      return this.services.store.database.withLock(this.id, async () => {
        await this.journal.catchUp();
        if (this.journal.isDamaged) throw new Error("The room is being loaded again.");
        const result = await work();
        await (this.folder ? this.journal.writing.doneSoon() : this.journal.writing.done());
        return result;
      });
    });
  }

  edit<Result>(author: string, change: () => Result): Result {
    const changeAndNote = (transaction: Y.Transaction): Result => {
      const result = change();
      noteImport(this.project, transaction);
      return result;
    };
    return this.project.doc.transact(changeAndNote, { author });
  }

  async repairAndRest(): Promise<void> {
    await sleep(REST_MS);
    this.repair();
    await sleep(REST_MS);
  }

  copyDocument(): ProjectDocument {
    return ProjectDocument.load([this.journal.encode("story")]);
  }

  async content(revision: string): Promise<Content | null> {
    return (
      (await this.services.store.blobs.get(this.id, revision)) ??
      (await this.folder?.content(revision)) ??
      null
    );
  }

  /** Called every few seconds. */
  async maintain(): Promise<void> {
    this.startRepairs();
    for (const { presence } of Object.values(this.channels)) presence.forgetSilent();
    this.folder?.lookAgainIfDue();
    this.assetCopies?.retrySkipped();
    if (this.history.isVersionDue) await this.exclusively(() => this.history.save());
  }

  /**
   * Stores all that is left. It rejects if the database takes no writes, and the room then stays
   * usable.
   */
  async finish(): Promise<void> {
    await this.journal.writing.done();
    if (this.journal.isDamaged) return;
    await this.repairAndSync.done().catch(() => {});
    if (this.history.hasEdits) await this.exclusively(() => this.history.save());
    await this.journal.compactIfWorthIt();
  }

  async destroy(): Promise<void> {
    // Work that is under way holds the project's lock, and needs the journal to end.
    await Promise.all([this.repairAndSync.stop(), this.assetCopies?.stop()]);
    await this.queue.run(async () => {});
    await this.folder?.close();
    if (this.root !== null) this.services.folderLocks.release(this.root, this);
    await this.journal.destroy();
  }

  private observe(transaction: Y.Transaction): void {
    if (transaction.changed.size === 0 || this.journal.isDamaged) return;
    const { project } = this;
    const parts = changedParts(project, transaction);
    this.folder?.noteChange(parts, transaction);
    if (parts.sections.size > 0 && transaction.origin !== REPAIRER) this.repairAndSync.request();
    if (transaction.origin === FROM_LOG) return;
    this.history.noteChange(parts, transaction.origin?.author);
    // With another version in it, the document could never be loaded again.
    if (project.meta.get("version") !== DOCUMENT_VERSION)
      project.meta.set("version", DOCUMENT_VERSION);
  }

  private repair(): void {
    try {
      this.repairer.repair(REPAIRER);
    } catch (err) {
      // A fault in a repair must not keep edits from being saved.
      this.services.log.error({ project: this.id, err }, "cannot repair a merge");
    }
  }

  private runRepairAndSync(): Promise<void> {
    return this.exclusively(async () => {
      this.repair();
      if (this.root !== null) await this.services.folderLocks.require(this.root, this);
      await this.folder?.sync();
    });
  }

  private reportTrouble(): void {
    const { log } = this.services;
    const { failure } = this;
    if (!failure) log.info({ project: this.id }, "saving again");
    // The folder's link announces a pause itself.
    else if (!(failure instanceof SyncPaused))
      log.error({ project: this.id, err: failure }, "cannot save");
    for (const channel of Object.values(this.channels)) channel.sendTrouble();
  }
}
