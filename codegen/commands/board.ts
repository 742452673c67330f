import type * as Y from "yjs";
import {
  type Color,
  type Note,
  newId,
  type Point,
  type ProjectDocument,
} from "../../graph-model/index.ts";
import { patchText, putNote } from "../../importer/index.ts";
import type { Draft } from "../draft.ts";

/** A linked folder gets its layout file only once someone has arranged something by hand. */
export function arrange(draft: Draft, step: (project: ProjectDocument) => void): void {
  draft.also((project) => {
    if (!project.meta.get("arranged")) project.meta.set("arranged", true);
    step(project);
  });
}

export function update<Value extends object>(
  map: Y.Map<Value>,
  id: string,
  value: { [Key in keyof Value]: Value[Key] | undefined },
): void {
  const entries = Object.entries(value).filter(
    ([, field]) => field !== undefined && !(Array.isArray(field) && field.length === 0),
  );
  if (entries.length > 0) map.set(id, Object.fromEntries(entries) as Value);
  else map.delete(id);
}

export function moveNodes(draft: Draft, places: Iterable<readonly [id: string, Point]>): void {
  arrange(draft, ({ positions, notes }) => {
    for (const [id, { x, y }] of places) {
      const point = { x: Math.round(x), y: Math.round(y) };
      const note = notes.get(id);
      if (note) notes.set(id, { ...note, ...point });
      else positions.set(id, point);
    }
  });
}

export function setColor(draft: Draft, ids: readonly string[], color: Color | undefined): void {
  arrange(draft, ({ marks, notes }) => {
    for (const id of ids) {
      const note = notes.get(id);
      if (note) update(notes, id, { ...note, color });
      else update(marks, id, { ...marks.get(id), color });
    }
  });
}

export function setTags(draft: Draft, id: string, tags: readonly string[]): void {
  arrange(draft, ({ marks }) => update(marks, id, { ...marks.get(id), tags: [...new Set(tags)] }));
}

export function setNote(draft: Draft, note: Note, id = `note~${newId()}`): string {
  arrange(draft, (project) =>
    putNote(project, id, { ...note, x: Math.round(note.x), y: Math.round(note.y) }),
  );
  return id;
}

/** Changes only the shared text. */
export function typeInNote(draft: Draft, id: string, text: string): void {
  draft.also((project) => {
    const note = project.note(id);
    const shared = project.noteText(id);
    if (shared) patchText(shared, [{ insert: text }]);
    else if (note) putNote(project, id, { ...note, text });
  });
}

export function deleteNotes(draft: Draft, ids: readonly string[]): void {
  draft.also(({ notes }) => {
    for (const id of ids) notes.delete(id);
  });
}

/** Puts labels, by their nodes' ids, into a group. With no group, they leave the one they are in. */
export function setGroup(draft: Draft, ids: readonly string[], group: string | undefined): void {
  arrange(draft, ({ marks }) => {
    for (const id of ids) update(marks, id, { ...marks.get(id), group });
  });
}
