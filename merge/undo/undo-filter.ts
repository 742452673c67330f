import * as Y from "yjs";
import type { ProjectDocument } from "../../graph-model/index.ts";
import { sectionHolding } from "../edit-log/characters.ts";

/**
 * A `deleteFilter` for a Y.UndoManager. Undoing the making of a section takes away only its place,
 * since deleting its text would destroy whatever a teammate has typed into it, or is typing now.
 */
export function undoFilter(project: ProjectDocument): (item: Y.Item) => boolean {
  const { doc, sections } = project;
  /** For each section made here, the clock at which its making ended. */
  const made = new Map<string, number>();
  sections.observe(({ keysChanged }, { local, afterState }) => {
    for (const id of local ? keysChanged : []) made.set(id, afterState.get(doc.clientID) ?? 0);
  });
  return ({ parent, parentSub, id }) => {
    if (parent === sections) return false;
    const isPartOfMaking =
      id.client === doc.clientID &&
      id.clock < (made.get(sectionHolding(project, parent) ?? "") ?? 0);
    return !(isPartOfMaking && (parent instanceof Y.Text || parentSub === "text"));
  };
}
