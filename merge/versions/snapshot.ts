import type * as Y from "yjs";
import type {
  Asset,
  FileFormat,
  Marks,
  Note,
  OwnGroup,
  Point,
  ProjectDocument,
} from "../../graph-model/index.ts";
import { putNote, putSection, type SnapshotSection, setIfChanged } from "../../importer/index.ts";

/** A project at one moment, as plain data. A version in the history is one of these. */
export interface Snapshot {
  readonly files: Readonly<Record<string, FileFormat>>;
  /** In the order of the scripts. */
  readonly sections: readonly SnapshotSection[];
  readonly positions: Readonly<Record<string, Point>>;
  readonly marks: Readonly<Record<string, Marks>>;
  /** A version from before there were groups has none. */
  readonly groups?: Readonly<Record<string, OwnGroup>>;
  readonly notes: Readonly<Record<string, Note>>;
  readonly assets: Readonly<Record<string, Asset>>;
}

export function takeSnapshot(project: ProjectDocument): Snapshot {
  const scripts = [...project.scripts()];
  return {
    files: Object.fromEntries(scripts.map(([path]) => [path, project.savedText(path, []).format])),
    sections: scripts.flatMap(([file, sections]) =>
      sections.map((section) => ({
        id: section.id,
        file,
        order: section.order,
        runs: project.savedText(file, [section]).runs,
      })),
    ),
    positions: project.positions.toJSON(),
    marks: project.marks.toJSON(),
    groups: project.groups.toJSON(),
    notes: Object.fromEntries(project.allNotes()),
    assets: project.assets.toJSON(),
  };
}

function restoreMap<Value>(map: Y.Map<Value>, wanted: Readonly<Record<string, Value>>): void {
  for (const key of [...map.keys()]) if (!Object.hasOwn(wanted, key)) map.delete(key);
  for (const [key, value] of Object.entries(wanted)) setIfChanged(map, key, value);
}

/**
 * Edits the project until it, or only some of its sections, is as in the snapshot. Call it in a
 * transaction.
 */
export function restoreSnapshot(
  project: ProjectDocument,
  snapshot: Snapshot,
  only?: readonly string[],
): void {
  const wanted = new Map(snapshot.sections.map((section) => [section.id, section]));
  for (const id of only ?? new Set([...project.sections.keys(), ...wanted.keys()])) {
    const section = wanted.get(id);
    if (section) putSection(project, section, !only);
    else if (project.section(id)) project.removeSection(id);
    const file = project.section(id)?.file;
    if (file !== undefined && !project.files.has(file))
      setIfChanged(project.files, file, snapshot.files[file]);
  }
  if (only) return;
  restoreMap(project.files, snapshot.files);
  restoreMap(project.marks, snapshot.marks);
  restoreMap(project.groups, snapshot.groups ?? {});
  const notes = new Map(Object.entries(snapshot.notes));
  for (const id of new Set([...project.notes.keys(), ...notes.keys()]))
    putNote(project, id, notes.get(id));
  restoreMap(project.assets, snapshot.assets);
  // A version from before the first layout has no places, and that is no reason to lose them.
  for (const [id, point] of Object.entries(snapshot.positions))
    setIfChanged(project.positions, id, point);
}
