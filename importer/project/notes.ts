import * as Y from "yjs";
import type { Note, ProjectDocument } from "../../graph-model/index.ts";
import { isSame, patchText } from "./text-patch.ts";

/**
 * Writes or deletes a note on the map. A deleted one leaves its text, in case a teammate is typing
 * in it.
 */
export function putNote(project: ProjectDocument, id: string, note: Note | undefined): void {
  const { notes, noteTexts } = project;
  if (typeof note?.text !== "string") {
    notes.delete(id);
    return;
  }
  if (!isSame(notes.get(id), note)) notes.set(id, note);
  patchText(project.noteText(id) ?? noteTexts.set(id, new Y.Text()), [{ insert: note.text }]);
}
