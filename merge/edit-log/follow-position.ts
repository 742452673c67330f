import type { ProjectDocument } from "../../graph-model/index.ts";
import { keyOf, type Whereabouts, whereIs } from "./characters.ts";
import { EditLog } from "./edit-log.ts";

/**
 * Where a character is in the script now, after any moves and rewrites of its line. Null once it is
 * deleted.
 */
export function followPosition(
  project: ProjectDocument,
  id: { client: number; clock: number },
): (Whereabouts & { readonly isOriginal: boolean }) | null {
  const original = whereIs(project, keyOf(id));
  if (original?.shown) return { ...original, isOriginal: true };
  const [copy] = (["copies", "links"] as const).flatMap((way) =>
    EditLog.of(project).follow(keyOf(id), way),
  );
  return copy ? { ...copy, isOriginal: false } : null;
}
