import {
  COLORS,
  type Color,
  type Marks,
  NOTE,
  type PlacedNote,
  type Point,
  type ProjectDocument,
} from "../../../graph-model/index.ts";

// Anyone with access can write anything into the document, so what the map reads is checked here.

export const isPoint = (value: Partial<Point> | undefined): value is Point =>
  Number.isFinite(value?.x) && Number.isFinite(value?.y);

const isColor = (value: Color | undefined): boolean =>
  value === undefined || COLORS.includes(value);

export function storedMarks(project: ProjectDocument, id: string): Marks | undefined {
  const marks = project.marks.get(id);
  const tags: unknown = marks?.tags ?? [];
  return marks &&
    isColor(marks.color) &&
    Array.isArray(tags) &&
    tags.every((tag) => typeof tag === "string")
    ? marks
    : undefined;
}

export function storedNotes(
  project: ProjectDocument,
  before: ReadonlyMap<string, PlacedNote>,
): Map<string, PlacedNote> {
  const notes = new Map<string, PlacedNote>();
  for (const [id, note] of project.allNotes()) {
    if (!isPoint(note) || typeof note.text !== "string" || !isColor(note.color)) continue;
    const known = before.get(id);
    notes.set(id, known?.note === note ? known : { id, note, x: note.x, y: note.y, ...NOTE });
  }
  return notes;
}
