import { ProjectDocument } from "../../graph-model/index.ts";
import { isSame } from "../../importer/index.ts";
import { type Snapshot, takeSnapshot } from "../../merge/index.ts";
import { HttpError } from "../errors.ts";
import { type Changes, CURRENT_VERSION, type Version } from "../protocol.ts";
import type { ChangedParts } from "../rooms/changed-parts.ts";
import type { OpenProject } from "../rooms/open-project.ts";
import type { SectionEdit, VersionRow, VersionTable } from "../storage/version-table.ts";
import { changesBetween, titlesOf } from "./changes.ts";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const MONTH = 30 * DAY;
const TITLES_SHOWN = 5;

export const ON_DISK = "Changed on disk";

const noSuchVersion = (): HttpError => new HttpError(404, "There is no such version.");

function versionOf({ id, time, name, branch, edits }: VersionRow): Version {
  const titles = [...new Set(edits.flatMap(({ title }) => title || []))];
  const authors = [...new Set(edits.flatMap((edit) => edit.authors))];
  return {
    id,
    time,
    name,
    branch,
    authors,
    changed: titles.slice(0, TITLES_SHOWN),
    changedCount: titles.length,
  };
}

/** Returns one entry for each section. Its first title stands. */
function joinEdits(edits: readonly SectionEdit[]): Map<string, SectionEdit> {
  const joined = new Map<string, SectionEdit>();
  for (const edit of edits) {
    const known = joined.get(edit.section) ?? edit;
    joined.set(edit.section, {
      ...known,
      authors: [...new Set([...known.authors, ...edit.authors])],
    });
  }
  return joined;
}

function readEdit(entry: string): SectionEdit {
  const [section, author] = JSON.parse(entry) as [string, string];
  return { section, title: "", authors: [author] };
}

/**
 * Automatic versions thin out with age: to one an hour after a day, and to one a day after a month.
 */
function periodOf({ id, time, replaced }: VersionRow, now: number): string {
  if (now - time < (replaced ? MONTH : DAY)) return id;
  return now - time < MONTH ? `hour ${Math.floor(time / HOUR)}` : `day ${Math.floor(time / DAY)}`;
}

const isByPeople = (edits: readonly SectionEdit[]): boolean =>
  edits.some(({ authors }) => authors.some((author) => author !== ON_DISK));

/** Moving a node makes no version. */
const contentOf = ({ files, sections, assets }: Snapshot): object => ({ files, sections, assets });

/** A project's versions, and who has changed what since the last one. */
export class History {
  private readonly versions: VersionTable;
  /** The entries of the table of edits that were noted since the last snapshot was taken. */
  private readonly edits = new Set<string>();
  private firstEdit = 0;
  private lastEdit = 0;

  constructor(
    private readonly room: OpenProject,
    private readonly branch: () => Promise<string | null> = async () => null,
  ) {
    this.versions = room.services.store.versions;
  }

  /** Makes a version due if a crash left edits that no version holds. */
  async resume(): Promise<void> {
    for (const edit of await this.room.services.store.log.edits(this.room.id)) this.edits.add(edit);
  }

  get hasEdits(): boolean {
    return this.edits.size > 0;
  }

  /** After a pause in the work, and now and then during it. */
  get isVersionDue(): boolean {
    return (
      this.hasEdits &&
      (Date.now() - this.lastEdit > 2 * MINUTE || Date.now() - this.firstEdit > 10 * MINUTE)
    );
  }

  noteChange({ sections, structure, has }: ChangedParts, author: string | undefined): void {
    const { project, journal } = this.room;
    const isOther =
      (structure && sections.size === 0) ||
      [project.assets, project.notes, project.marks, project.groups].some(has);
    const changed = [...sections, ...(isOther ? [""] : [])];
    if (author === undefined || changed.length === 0) return;
    this.lastEdit = Date.now();
    if (!this.hasEdits) this.firstEdit = this.lastEdit;
    for (const section of changed) {
      const edit = JSON.stringify([section.slice(0, 64), author]);
      journal.noteEdit(edit);
      this.edits.add(edit);
    }
  }

  /** Keeps what people wrote before the disk adds to it. Call it inside `exclusively`. */
  async saveIfWritten(): Promise<void> {
    const { id, journal, services } = this.room;
    await journal.writing.done();
    if (isByPeople((await services.store.log.edits(id)).map(readEdit))) await this.save();
  }

  /** Keeps the project before the disk takes something out of it. Call it inside `exclusively`. */
  async saveBeforeLoss(): Promise<void> {
    const row = await this.saveRow(null);
    if (isByPeople(row.edits)) await this.versions.update(this.room.id, { ...row, replaced: true });
  }

  /**
   * Keeps, as a named version, something other than the project as it is now. Call it inside
   * `exclusively`.
   */
  async saveOtherContent(name: string, snapshot: Snapshot): Promise<void> {
    await this.versions.add(this.room.id, "history", {
      snapshot,
      name,
      branch: await this.branch(),
    });
    await this.save();
  }

  /** With no name and nothing new, it gives the last version. Call it inside `exclusively`. */
  async save(name: string | null = null): Promise<Version> {
    return versionOf(await this.saveRow(name));
  }

  private async saveRow(name: string | null): Promise<VersionRow> {
    const { id, project, journal, services } = this.room;
    const branch = await this.branch();
    this.edits.clear();
    await journal.writing.done();
    const settles = await services.store.log.edits(id);
    const earlier = await this.versions.list(id, "history");
    const snapshot = takeSnapshot(project);
    // Not every change has an author, so only the content can say that nothing is new.
    if (earlier[0] && name === null && settles.length === 0)
      if (isSame(contentOf(snapshot), contentOf(await this.snapshot(earlier[0].id))))
        return earlier[0];
    const edits = [...joinEdits(settles.map(readEdit)).values()];
    const known = titlesOf(snapshot);
    if (earlier[0] && edits.some(({ section }) => section && !known.has(section)))
      for (const [section, title] of titlesOf(await this.snapshot(earlier[0].id)))
        if (!known.has(section)) known.set(section, title);
    // In the order of the script. Edits of deleted sections, and of none, come last.
    const places = new Map([...known.keys()].map((section, at) => [section, at]));
    const placeOf = ({ section }: SectionEdit): number => places.get(section) ?? places.size;
    const titled = edits
      .toSorted((a, b) => placeOf(a) - placeOf(b))
      .map((edit) => ({ ...edit, title: known.get(edit.section) ?? "" }));
    const row = await this.versions.add(id, "history", {
      snapshot,
      name,
      branch,
      edits: titled,
      settles,
    });
    // Someone who kept typing meanwhile shares the entry that this version has just used up.
    for (const edit of this.edits) journal.noteEdit(edit);
    await this.thin([row, ...earlier]);
    return row;
  }

  async list(): Promise<Version[]> {
    return (await this.versions.list(this.room.id, "history")).map(versionOf);
  }

  async rename(id: string, name: string | null): Promise<Version> {
    const row = (await this.versions.list(this.room.id, "history")).find(
      (version) => version.id === id,
    );
    if (!row) throw noSuchVersion();
    await this.versions.update(this.room.id, { ...row, name });
    return versionOf({ ...row, name });
  }

  async snapshot(id: string): Promise<Snapshot> {
    if (id === CURRENT_VERSION) return takeSnapshot(this.room.project);
    return (
      (await this.versions.snapshot(this.room.id, "history", id)) ?? Promise.reject(noSuchVersion())
    );
  }

  async changes(to: string, from: string | undefined): Promise<Changes> {
    const { id, journal, services } = this.room;
    await journal.writing.done();
    const current = {
      id: CURRENT_VERSION,
      edits: (await services.store.log.edits(id)).map(readEdit),
    };
    const rows = [current, ...(await this.versions.list(id, "history"))];
    const end = rows.findIndex((row) => row.id === to);
    const start = from === undefined ? end + 1 : rows.findIndex((row) => row.id === from);
    if (end < 0 || start < 0) throw noSuchVersion();
    const edits = joinEdits(
      rows.slice(Math.min(start, end), Math.max(start, end)).flatMap((row) => row.edits),
    );
    const first = rows[start];
    const before = first ? await this.snapshot(first.id) : takeSnapshot(new ProjectDocument());
    return changesBetween(
      before,
      await this.snapshot(to),
      (section) => edits.get(section)?.authors ?? [],
    );
  }

  /** Thins out old automatic versions. The authors of a removed one are added to the next. */
  private async thin(rows: readonly VersionRow[]): Promise<void> {
    const now = Date.now();
    let kept: VersionRow | undefined;
    for (const row of rows) {
      const isAlike = row.branch === kept?.branch && periodOf(row, now) === periodOf(kept, now);
      if (kept && row.name === null && isAlike) {
        kept = { ...kept, edits: [...joinEdits([...kept.edits, ...row.edits]).values()] };
        await this.versions.update(this.room.id, kept);
        await this.versions.remove(this.room.id, row.id);
      } else kept = row;
    }
  }
}
