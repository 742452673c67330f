import { type Changes, CURRENT_VERSION, ProjectDocument, type Version } from "../../graph-model/index.ts";
import { type Snapshot, takeSnapshot } from "../../importer/index.ts";
import type { ChangedParts } from "../rooms/changed-parts.ts";
import type { OpenProject } from "../rooms/open-project.ts";
import { Denial } from "../services.ts";
import type { SectionEdit, VersionRow, VersionTable } from "../storage/version-table.ts";
import { changesBetween, titleOf } from "./changes.ts";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const TITLES_SHOWN = 5;

export const ON_DISK = "Changed on disk";

const noSuchVersion = (): Denial => new Denial(404, "There is no such version.");

function versionOf({ id, time, name, edits }: VersionRow): Version {
  const titles = [...new Set(edits.flatMap(({ title }) => title || []))];
  const authors = [...new Set(edits.flatMap((edit) => edit.authors))];
  return { id, time, name, authors, changed: titles.slice(0, TITLES_SHOWN), changedCount: titles.length };
}

/** Gives one entry for each section. Its first title stands. */
function joinEdits(edits: readonly SectionEdit[]): Map<string, SectionEdit> {
  const joined = new Map<string, SectionEdit>();
  for (const edit of edits) {
    const known = joined.get(edit.section) ?? edit;
    joined.set(edit.section, { ...known, authors: [...new Set([...known.authors, ...edit.authors])] });
  }
  return joined;
}

function readEdit(entry: string): SectionEdit {
  const [section, author] = JSON.parse(entry) as [string, string];
  return { section, title: "", authors: [author] };
}

/** Automatic versions thin out with age: to one an hour after a day, and to one a day after a month. */
function periodOf({ id, time }: VersionRow, now: number): string {
  if (now - time < DAY) return id;
  return now - time < 30 * DAY ? `hour ${Math.floor(time / HOUR)}` : `day ${Math.floor(time / DAY)}`;
}

/** A project's versions, and who has changed what since the last one. */
export class History {
  private readonly versions: VersionTable;
  private readonly authors = new Set<string>();
  private firstEdit = 0;
  private lastEdit = 0;

  constructor(private readonly room: OpenProject) {
    this.versions = room.services.store.versions;
  }

  get hasEdits(): boolean {
    return this.authors.size > 0;
  }

  /** After a pause in the work, and now and then during it. */
  get isVersionDue(): boolean {
    return this.hasEdits && (Date.now() - this.lastEdit > 2 * MINUTE || Date.now() - this.firstEdit > 10 * MINUTE);
  }

  noteChange({ sections, structure, has }: ChangedParts, author: string | undefined): void {
    const { project, journal } = this.room;
    const isOther = (structure && sections.size === 0) || [project.assets, project.notes, project.marks].some(has);
    const changed = [...sections, ...(isOther ? [""] : [])];
    if (author === undefined || changed.length === 0) return;
    for (const section of changed) journal.noteEdit(JSON.stringify([section.slice(0, 64), author]));
    this.lastEdit = Date.now();
    if (!this.hasEdits) this.firstEdit = this.lastEdit;
    this.authors.add(author);
  }

  /** Keeps what people wrote before the disk changes it. Call it as the room's authority. */
  async saveIfWritten(): Promise<void> {
    if ([...this.authors].some((author) => author !== ON_DISK)) await this.save();
  }

  /** With no name and nothing new, it gives the last version. Call it as the room's authority. */
  async save(name: string | null = null): Promise<Version> {
    const { id, project, journal, services } = this.room;
    this.authors.clear();
    await journal.writing.done();
    const settles = await services.store.log.edits(id);
    const earlier = await this.versions.list(id, "history");
    if (earlier[0] && name === null && settles.length === 0) return versionOf(earlier[0]);
    const snapshot = takeSnapshot(project);
    const edits = [...joinEdits(settles.map(readEdit)).values()];
    const known = new Map(snapshot.sections.map((section) => [section.id, section]));
    if (earlier[0] && edits.some(({ section }) => section && !known.has(section)))
      for (const section of (await this.snapshot(earlier[0].id)).sections)
        known.set(section.id, known.get(section.id) ?? section);
    // In the order of the script. Edits of deleted sections, and of none, come last.
    const places = new Map([...known.keys()].map((section, at) => [section, at]));
    const placeOf = ({ section }: SectionEdit): number => places.get(section) ?? places.size;
    const titled = edits
      .toSorted((a, b) => placeOf(a) - placeOf(b))
      .map((edit) => {
        const section = known.get(edit.section);
        return { ...edit, title: section ? titleOf(section) : "" };
      });
    const row = await this.versions.add(id, "history", { snapshot, name, edits: titled, settles });
    await this.thin([row, ...earlier]);
    return versionOf(row);
  }

  async list(): Promise<Version[]> {
    return (await this.versions.list(this.room.id, "history")).map(versionOf);
  }

  async rename(id: string, name: string | null): Promise<Version> {
    const row = (await this.versions.list(this.room.id, "history")).find((version) => version.id === id);
    if (!row) throw noSuchVersion();
    await this.versions.update(this.room.id, { ...row, name });
    return versionOf({ ...row, name });
  }

  async snapshot(id: string): Promise<Snapshot> {
    if (id === CURRENT_VERSION) return takeSnapshot(this.room.project);
    return (await this.versions.snapshot(this.room.id, "history", id)) ?? Promise.reject(noSuchVersion());
  }

  async changes(to: string, from: string | undefined): Promise<Changes> {
    const { id, journal, services } = this.room;
    await journal.writing.done();
    const current = { id: CURRENT_VERSION, edits: (await services.store.log.edits(id)).map(readEdit) };
    const rows = [current, ...(await this.versions.list(id, "history"))];
    const end = rows.findIndex((row) => row.id === to);
    const start = from === undefined ? end + 1 : rows.findIndex((row) => row.id === from);
    if (end < 0 || start < 0) throw noSuchVersion();
    const edits = joinEdits(rows.slice(Math.min(start, end), Math.max(start, end)).flatMap((row) => row.edits));
    const first = rows[start];
    const before = first ? await this.snapshot(first.id) : takeSnapshot(new ProjectDocument());
    return changesBetween(before, await this.snapshot(to), (section) => edits.get(section)?.authors ?? []);
  }

  /** A version that goes hands its authors on to the next. */
  private async thin(rows: readonly VersionRow[]): Promise<void> {
    const now = Date.now();
    let kept: VersionRow | undefined;
    for (const row of rows) {
      if (kept && row.name === null && periodOf(row, now) === periodOf(kept, now)) {
        kept = { ...kept, edits: [...joinEdits([...kept.edits, ...row.edits]).values()] };
        await this.versions.update(this.room.id, kept);
        await this.versions.remove(this.room.id, row.id);
      } else kept = row;
    }
  }
}
