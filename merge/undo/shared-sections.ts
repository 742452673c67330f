import * as Y from "yjs";
import type { ProjectDocument } from "../../graph-model/index.ts";
import { charactersOf, idOf } from "../edit-log/characters.ts";
import { EditLog } from "../edit-log/edit-log.ts";
import { Origins } from "../edit-log/origins.ts";
import { isCode, linesOf } from "../lines.ts";

type Step = Y.UndoManager["undoStack"][number];

/** Whether a step gave a section its place, and did not just move it. */
function madeBy({ insertions, deletions }: Step, entry: Y.Map<unknown>): boolean {
  for (let place = entry._map.get("place") ?? null; place; place = place.left)
    if (Y.isDeleted(insertions, place.id))
      return !place.left || !Y.isDeleted(deletions, place.left.id);
  return false;
}

/** The server's repairs have no author, but the words that they carry do. */
function hasTeammatesText(project: ProjectDocument, text: Y.Text): boolean {
  const editLog = EditLog.of(project);
  const own = project.doc.clientID;
  const others = charactersOf(text, ({ id, deleted }) => !deleted && id.client !== own);
  const writers = new Set(others.map(({ key }) => idOf(Origins.of(editLog).original(key)).client));
  return [...writers].some((client) => client !== own && editLog.authorOf(client) !== undefined);
}

/**
 * The first line of a section that a step made and a teammate has since written in. To take the
 * step back would take their words with it.
 */
export function sharedSectionOf(project: ProjectDocument, step: Step): string | undefined {
  for (const [id, entry] of project.sections) {
    const text = entry instanceof Y.Map && madeBy(step, entry) && project.section(id)?.text;
    if (text && hasTeammatesText(project, text))
      return linesOf(text.toString()).find(isCode)?.code ?? "";
  }
  return undefined;
}
