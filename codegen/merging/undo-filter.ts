import * as Y from "yjs";
import type { ProjectDocument } from "../../graph-model/index.ts";
import { sectionHolding } from "./characters.ts";

/**
 * A `deleteFilter` for a Y.UndoManager. Undoing the making of a section takes away only its place, since deleting
 * its text would destroy whatever a teammate has typed into it, or is typing now.
 */
export function undoFilter(project: ProjectDocument): (item: Y.Item) => boolean {
  return (item) => {
    if (item.parent === project.sections || item.parentSub === "text") return !isOfSection(project, item);
    const manager: unknown = project.doc._transaction?.origin;
    const undone = manager instanceof Y.UndoManager ? manager.currStackItem : null;
    const text = item.parent instanceof Y.Text ? item.parent._item : null;
    return !(undone && text && isOfSection(project, text) && Y.isDeleted(undone.insertions, text.id));
  };
}

const isOfSection = (project: ProjectDocument, { parent }: Y.Item): boolean =>
  parent === project.sections || sectionHolding(project, parent) !== undefined;
