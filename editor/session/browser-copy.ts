import { clearDocument, IndexeddbPersistence } from "y-indexeddb";
import type * as Y from "yjs";
import type { DocumentName } from "../../collab-server/protocol.ts";
import { batchStores } from "./batch-stores.ts";

/** A browser may refuse every kind of storage. Editing then still works, online. */
export function ifAllowed<Result>(use: () => Result): Result | null {
  try {
    return use();
  } catch {
    return null;
  }
}

/** For each Yjs client, the clock at which its unsaved edits begin. */
type Clocks = Map<number, number>;

/** What this browser keeps of one document, and which of its edits the server has not confirmed. */
export class BrowserCopy {
  /** Whether edits outlive the page. */
  isKept = false;
  /** Includes what earlier pages left behind. */
  readonly unsaved: Clocks;
  private readonly database: string;
  private readonly unsavedKey: string;
  private persistence: IndexeddbPersistence | null = null;

  constructor(
    project: string,
    name: DocumentName,
    readonly doc: Y.Doc,
  ) {
    this.database = `forkline/${project}/${name}`;
    this.unsavedKey = `${this.database}/unsaved`;
    this.unsaved = this.readUnsaved();
  }

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  get isOpen(): boolean {
    return this.persistence !== null;
  }

  /** Loads the copy, and from then on keeps it up to date. */
  async open(): Promise<void> {
    if (this.persistence) return;
    try {
      this.persistence = new IndexeddbPersistence(this.database, this.doc);
      batchStores(this.persistence);
      // If the database cannot be opened, only this promise says so.
      await this.persistence._db;
      await this.persistence.whenSynced;
      this.isKept = true;
    } catch {
      // What earlier pages left is out of reach.
      for (const client of this.unsaved.keys())
        if (client !== this.doc.clientID) this.unsaved.delete(client);
    }
  }

  noteUnsaved(client: number, clock: number): void {
    if (this.unsaved.has(client)) return;
    this.unsaved.set(client, clock);
    this.writeUnsaved(new Map([...this.readUnsaved(), [client, clock]]));
  }

  /** Leaves alone what other tabs have noted since this one opened. */
  noteSaved(clients: readonly number[] = [...this.unsaved.keys()]): void {
    if (clients.length === 0) return;
    for (const client of clients) this.unsaved.delete(client);
    this.writeUnsaved(
      new Map([...this.readUnsaved()].filter(([client]) => !clients.includes(client))),
    );
  }

  /**
   * Removes the copy with its unsaved edits. The document in memory still has them, so reload next.
   */
  async discard(): Promise<void> {
    this.unsaved.clear();
    this.writeUnsaved(new Map());
    if (!this.isKept) return;
    await this.persistence?.destroy();
    await clearDocument(this.database);
  }

  private readUnsaved(): Clocks {
    const read = (): Clocks => new Map(JSON.parse(localStorage.getItem(this.unsavedKey) ?? "[]"));
    return ifAllowed(read) ?? new Map();
  }

  private writeUnsaved(clocks: Clocks): void {
    ifAllowed(() =>
      clocks.size > 0
        ? localStorage.setItem(this.unsavedKey, JSON.stringify([...clocks]))
        : localStorage.removeItem(this.unsavedKey),
    );
  }
}

export type BrowserCopies = Readonly<Record<DocumentName, BrowserCopy>>;

export const browserCopies = (project: string, story: Y.Doc, comments: Y.Doc): BrowserCopies => ({
  story: new BrowserCopy(project, "story", story),
  comments: new BrowserCopy(project, "comments", comments),
});
