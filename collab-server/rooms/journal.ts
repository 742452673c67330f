import * as Y from "yjs";
import { ProjectDocument } from "../../graph-model/index.ts";
import { BackgroundTask } from "../background-task.ts";
import { DOCUMENT_NAMES, type DocumentName } from "../protocol.ts";
import type { Services } from "../services.ts";
import { type Base, type LoggedUpdate, RESTORED } from "../storage/update-log.ts";

/** The origin of updates that come from the database, and so from other servers. */
export const FROM_LOG = Symbol("log");

/** Reading a row costs about as much as reading this many bytes of one. */
const ROW_COST = 500;
const LEAST_COST_TO_COMPACT = 500 * ROW_COST;
const WRITE_PAUSE_MS = 4;

type Merge = (updates: Uint8Array[]) => Promise<Uint8Array>;

/**
 * A project's documents in memory, and the work of keeping them and the database's log the same.
 */
export class Journal {
  readonly project: ProjectDocument;
  readonly docs: Readonly<Record<DocumentName, Y.Doc>>;
  readonly writing: BackgroundTask;
  readonly reading: BackgroundTask;
  isDamaged = false;
  /** Set during `hold`. Whoever would change the story waits for it. */
  held: Promise<unknown> | null = null;
  /** Set while the work of `hold` goes on. Its updates are then passed on by `onJoined` alone. */
  gathering: Promise<void> | null = null;
  onJoined: (update: Uint8Array) => void = () => {};
  private gathered: Uint8Array[] = [];
  /** The place in the log up to which the documents hold everything. */
  sequence = 0;
  private updates: [DocumentName, Uint8Array][] = [];
  private edits = new Set<string>();
  private bases = new Map<string, Base | null>();
  private revisions = new Set<unknown>();
  private compactedBytes = 0;
  /** The cost of reading what the log holds beyond its compacted start. */
  private readCost = 0;
  private mustCompact = false;
  private isLogIncomplete = false;
  /**
   * The story as one update, until it changes. Encoding a large one takes as long as all the rest
   * of opening it.
   */
  private wholeStory: Uint8Array | null;

  constructor(
    private readonly services: Services,
    private readonly id: string,
    rows: readonly LoggedUpdate[],
    onFailureChange: () => void,
  ) {
    const story = rows.flatMap(({ document, data }) => (document === "story" ? [data] : []));
    this.project = ProjectDocument.load(story);
    this.wholeStory = story.length === 1 ? (story[0] ?? null) : null;
    this.docs = { story: this.project.doc, comments: new Y.Doc() };
    this.apply(rows.filter(({ document }) => document === "comments"));
    for (const { sequence, data } of rows) {
      if (sequence === rows[0]?.sequence) this.compactedBytes += data.length;
      else this.readCost += ROW_COST + data.length;
      this.sequence = sequence;
    }
    this.writing = new BackgroundTask(() => this.write(), WRITE_PAUSE_MS, onFailureChange);
    this.reading = new BackgroundTask(() => this.read(), 1);
    const { assets } = this.project;
    assets.observe(({ keys }, { origin }) => {
      if (origin === FROM_LOG) return;
      for (const [path, { oldValue }] of keys)
        this.revisions.add(oldValue?.revision).add(assets.get(path)?.revision);
    });
    for (const name of DOCUMENT_NAMES) {
      this.docs[name].on("update", (update, origin) => {
        if (name === "story") this.wholeStory = null;
        if (origin === FROM_LOG || this.isDamaged) return;
        if (name === "story" && this.gathering) this.gathered.push(update);
        else this.updates.push([name, update]);
        this.writing.request();
      });
    }
  }

  encode(name: DocumentName): Uint8Array {
    if (name !== "story") return Y.encodeStateAsUpdate(this.docs[name]);
    this.wholeStory ??= this.project.encode();
    return this.wholeStory;
  }

  /**
   * If the update fails halfway, none of it is stored, and nor is anything else from these
   * documents.
   */
  applyFrom(origin: unknown, name: DocumentName, update: Uint8Array): void {
    const queued = this.updates.length;
    const attempt = (): void => {
      this.isDamaged = true;
      Y.applyUpdate(this.docs[name], update);
      this.isDamaged = false;
    };
    try {
      Y.transact(this.docs[name], attempt, origin, false);
    } catch (error) {
      this.isDamaged = true;
      this.updates.length = queued;
      throw error;
    }
  }

  /** Stored with the update of the transaction that is under way. */
  noteEdit(edit: string): void {
    this.edits.add(edit);
  }

  /** Stored with the updates of the same tick, so a crash cannot leave a merge without its base. */
  putBase(path: string, base: Base | null): void {
    this.bases.set(path, base);
    this.writing.request();
  }

  /**
   * Runs work that takes several ticks as if it took one: nothing is read or stored until it ends,
   * so it must not wait for either. Its updates of the story become one, by `merge`.
   */
  async hold(work: () => Promise<void>, merge: Merge): Promise<void> {
    const joining = Promise.resolve()
      .then(work)
      .finally(() => this.joinUpdates(merge))
      .finally(() => {
        this.gathering = null;
      });
    this.gathering = joining.catch(() => {});
    // Other edits wait for the commit too, or it would have to merge them with the large one.
    this.held = this.gathering
      .then(() => this.writing.done())
      .catch(() => {})
      .then(() => {
        this.held = null;
      });
    await this.held;
    await joining;
  }

  private async joinUpdates(merge: Merge): Promise<void> {
    const parts = this.gathered;
    this.gathered = [];
    if (parts.length === 0) return;
    const update = await merge(parts).catch(() => Y.mergeUpdates(parts));
    this.updates.push(["story", update]);
    this.writing.request();
    this.onJoined(update);
  }

  /** Takes in what other servers have stored. */
  catchUp(): Promise<void> {
    this.reading.request();
    return this.reading.done();
  }

  /** Leaves the log quick to load. */
  compactIfWorthIt(): Promise<void> {
    this.mustCompact = this.readCost > Math.max(20 * ROW_COST, this.compactedBytes / 20);
    if (this.mustCompact) this.writing.request();
    return this.writing.done();
  }

  async destroy(): Promise<void> {
    await Promise.all([this.writing.stop(), this.reading.stop()]);
    for (const doc of Object.values(this.docs)) doc.destroy();
  }

  private apply(rows: readonly LoggedUpdate[]): void {
    for (const name of DOCUMENT_NAMES) {
      const own = rows.filter(({ document }) => document === name);
      const applyAll = (): void => {
        for (const { data } of own) Y.applyUpdate(this.docs[name], data);
      };
      if (own.length > 0) Y.transact(this.docs[name], applyAll, FROM_LOG, false);
    }
  }

  private async read(): Promise<void> {
    const rows = await this.services.store.log.after(this.id, this.sequence);
    while (this.gathering) await this.gathering;
    this.apply(rows);
    this.sequence = Math.max(this.sequence, rows.at(-1)?.sequence ?? 0);
    if (!rows.some(({ document }) => document === RESTORED)) return;
    // The log has lost edits on which the next ones will build.
    this.isLogIncomplete = true;
    this.writing.request();
  }

  private async write(): Promise<void> {
    while (this.gathering) await this.gathering;
    const { updates, edits, bases, revisions } = this;
    const isLong = this.readCost > Math.max(LEAST_COST_TO_COMPACT, this.compactedBytes);
    const wasIncomplete = this.isLogIncomplete;
    const compacts = (this.mustCompact || isLong || wasIncomplete) && !this.isDamaged;
    if (updates.length === 0 && bases.size === 0 && !compacts) return;
    this.updates = [];
    this.edits = new Set();
    this.bases = new Map();
    this.revisions = new Set();
    const merged = new Map<DocumentName, Uint8Array>();
    for (const name of DOCUMENT_NAMES) {
      const own = updates.flatMap(([document, update]) => (document === name ? [update] : []));
      if (compacts) merged.set(name, this.encode(name));
      else if (own.length > 0) merged.set(name, Y.mergeUpdates(own));
    }
    const { store, counters } = this.services;
    const started = performance.now();
    try {
      const replaces = compacts ? this.sequence : undefined;
      const sequence = await store.log.append(this.id, {
        updates: merged,
        edits,
        bases,
        revisions,
        replaces,
      });
      if (sequence === this.sequence + Number(merged.size > 0)) this.sequence = sequence;
      else this.reading.request();
    } catch (error) {
      this.updates = [...updates, ...this.updates];
      this.edits = new Set([...edits, ...this.edits]);
      this.bases = new Map([...bases, ...this.bases]);
      this.revisions = new Set([...revisions, ...this.revisions]);
      counters.failures++;
      // On a disk that is nearly full, the edits alone may still fit.
      if (compacts) {
        this.readCost = 0;
        this.mustCompact = false;
      }
      throw error;
    }
    if (wasIncomplete) this.isLogIncomplete = false;
    const bytes = [...merged.values()].reduce((sum, data) => sum + data.length, 0);
    if (compacts) {
      this.compactedBytes = bytes;
      this.readCost = 0;
      this.mustCompact = false;
    } else this.readCost += bytes + merged.size * ROW_COST;
    counters.updates += updates.length;
    counters.commits++;
    counters.commitSeconds += (performance.now() - started) / 1000;
  }
}
