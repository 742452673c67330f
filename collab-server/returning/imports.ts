import type * as Y from "yjs";
import type { ProjectDocument } from "../../graph-model/index.ts";

/** How far a copy of the document has got with each client's edits. */
export type StateVector = ReadonlyMap<number, number>;

/**
 * An entry for each client id under which a server has written what a folder or an upload holds.
 */
const importsOf = ({ doc }: ProjectDocument): Y.Map<number> => doc.getMap("imports");

/** Call it at the end of such a transaction. Whoever has this entry then has the text too. */
export function noteImport(project: ProjectDocument, transaction: Y.Transaction): void {
  if (transaction.changed.size > 0)
    importsOf(project).set(String(project.doc.clientID), Date.now());
}

/** The client ids of the imports that a copy has not seen. */
export function unseenImporters(project: ProjectDocument, seen: StateVector): Set<number> {
  const ids = [...importsOf(project)._map.values()].map(({ lastId }) => lastId);
  return new Set(
    ids.flatMap(({ client, clock }) => (clock >= (seen.get(client) ?? 0) ? client : [])),
  );
}
