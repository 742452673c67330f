import { generateNKeysBetween } from "fractional-indexing";
import * as Y from "yjs";
import { compareText, isProjectPath, isScriptPath, loadOrder } from "./paths.ts";
import {
  type FileFormat,
  needsNewline,
  PLAIN_FORMAT,
  type SavedText,
  type TextRun,
} from "./saved-text.ts";
import { UserError } from "./user-error.ts";

export const DOCUMENT_VERSION = 1;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export const COLORS = ["red", "orange", "yellow", "green", "blue", "purple"] as const;
export type Color = (typeof COLORS)[number];

/** What a writer has put on a node, apart from its place. */
export interface Marks {
  readonly color?: Color;
  readonly tags?: readonly string[];
  /** On a label, the id of the writers' group that it is in. */
  readonly group?: string;
}

/** A group that a writer made. Its labels name it in their marks. */
export interface OwnGroup {
  readonly name: string;
  readonly color?: Color;
  readonly parent?: string;
}

export interface Note extends Point {
  readonly text: string;
  readonly color?: Color;
}

export interface Asset {
  readonly size: number;
  /** Changes whenever the content does. */
  readonly revision: string;
}

/**
 * One value, so that two people moving a section at once cannot mix one's file with the other's
 * order.
 */
export interface SectionPlace {
  readonly file: string;
  readonly order: string;
}

export interface StoredSection extends SectionPlace {
  readonly id: string;
  readonly text: Y.Text;
}

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) =>
    word.toString(36).padStart(7, "0"),
  ).join("");
}

/**
 * Order keys for `count` sections between two neighbours. Concurrent inserts can leave those equal.
 */
export function ordersBetween(
  before: string | null,
  after: string | null,
  count: number,
): string[] {
  return generateNKeysBetween(
    before,
    before !== null && after !== null && before >= after ? null : after,
    count,
  );
}

/** A typed view of a project's Y.Doc. The layout is described in docs/formats.md. */
export class ProjectDocument {
  readonly meta: Y.Map<unknown>;
  readonly files: Y.Map<FileFormat>;
  readonly sections: Y.Map<Y.Map<unknown>>;
  readonly positions: Y.Map<Point>;
  readonly marks: Y.Map<Marks>;
  readonly groups: Y.Map<OwnGroup>;
  readonly notes: Y.Map<Note>;
  /** What is typed into a note merges here. The text in `notes` may lag behind. */
  readonly noteTexts: Y.Map<Y.Text>;
  readonly assets: Y.Map<Asset>;
  /** The words that each voice file was recorded for. */
  readonly takes: Y.Map<unknown>;

  constructor(readonly doc: Y.Doc = new Y.Doc()) {
    this.meta = doc.getMap("meta");
    this.files = doc.getMap("files");
    this.sections = doc.getMap("sections");
    this.positions = doc.getMap("positions");
    this.marks = doc.getMap("marks");
    this.groups = doc.getMap("groups");
    this.notes = doc.getMap("notes");
    this.noteTexts = doc.getMap("noteTexts");
    this.assets = doc.getMap("assets");
    this.takes = doc.getMap("takes");
  }

  static create(name: string): ProjectDocument {
    const project = new ProjectDocument();
    project.meta.set("version", DOCUMENT_VERSION);
    project.meta.set("name", name);
    return project;
  }

  static load(updates: readonly Uint8Array[]): ProjectDocument {
    const project = new ProjectDocument();
    project.doc.transact(() => {
      for (const update of updates) Y.applyUpdate(project.doc, update);
    });
    const version = project.meta.get("version");
    if (typeof version !== "number") throw new UserError("This is not a Forkline document.");
    if (version > DOCUMENT_VERSION) {
      throw new UserError(
        `A newer Forkline wrote this project (document format ${version}). Update Forkline to open it.`,
      );
    }
    return project;
  }

  get name(): string {
    return String(this.meta.get("name") ?? "Untitled");
  }

  encode(): Uint8Array {
    return Y.encodeStateAsUpdate(this.doc);
  }

  /**
   * Anyone with access can write anything into the document, so entries are checked as they are
   * read.
   */
  section(id: string): StoredSection | undefined {
    const entry = this.sections.get(id);
    if (!(entry instanceof Y.Map) || entry.get("removed")) return undefined;
    const { file, order } = (entry.get("place") ?? {}) as Partial<SectionPlace>;
    const text = entry.get("text");
    if (typeof file !== "string" || typeof order !== "string" || !(text instanceof Y.Text))
      return undefined;
    return isScriptPath(file) && isProjectPath(file) ? { id, file, order, text } : undefined;
  }

  /** Every script's sections in order, with the scripts in load order. */
  scripts(): Map<string, StoredSection[]> {
    const byFile = new Map<string, StoredSection[]>();
    for (const path of this.files.keys())
      if (isScriptPath(path) && isProjectPath(path)) byFile.set(path, []);
    for (const id of this.sections.keys()) {
      const section = this.section(id);
      if (!section) continue;
      const siblings = byFile.get(section.file) ?? [];
      byFile.set(section.file, siblings);
      siblings.push(section);
    }
    for (const sections of byFile.values()) {
      sections.sort((a, b) => compareText(a.order, b.order) || compareText(a.id, b.id));
    }
    return new Map([...byFile].sort(([a], [b]) => loadOrder(this.assets)(a, b)));
  }

  noteText(id: string): Y.Text | undefined {
    const text = this.noteTexts.get(id);
    return text instanceof Y.Text ? text : undefined;
  }

  note(id: string): Note | undefined {
    const note = this.notes.get(id);
    const text = this.noteText(id)?.toString();
    return note && text !== undefined && text !== note.text ? { ...note, text } : note;
  }

  allNotes(): Map<string, Note> {
    return new Map([...this.notes.keys()].map((id) => [id, this.note(id) as Note]));
  }

  assetPaths(): string[] {
    return [...this.assets.keys()]
      .filter((path) => isProjectPath(path) && !isScriptPath(path))
      .sort(compareText);
  }

  takeWords(path: string): string | undefined {
    const words = this.takes.get(this.takeKey(path));
    return typeof words === "string" ? words : undefined;
  }

  noteTake(path: string, words: string): void {
    this.takes.set(this.takeKey(path), words);
  }

  /** With the revision in it, an earlier take that is restored has its own words again. */
  private takeKey(path: string): string {
    return `${this.assets.get(path)?.revision} ${path}`;
  }

  savedText(path: string, sections: readonly StoredSection[]): SavedText {
    const runs: TextRun[] = [];
    for (const { text } of sections) {
      if (needsNewline(runs.at(-1)?.insert ?? "")) runs.push({ insert: "\n" });
      for (const run of text.toDelta() as TextRun[])
        if (typeof run.insert === "string") runs.push(run);
    }
    return { format: this.files.get(path) ?? PLAIN_FORMAT, runs };
  }

  addSection(id: string, place: SectionPlace, runs: readonly TextRun[]): void {
    const text = new Y.Text();
    this.sections.set(
      id,
      new Y.Map<unknown>([
        ["place", place],
        ["text", text],
      ]),
    );
    text.applyDelta([...runs]);
  }

  moveSection(id: string, place: SectionPlace): void {
    this.sections.get(id)?.set("place", place);
  }

  /** The text stays, so that undo also brings back what a teammate typed into it meanwhile. */
  removeSection(id: string): void {
    this.sections.get(id)?.set("removed", true);
  }
}
