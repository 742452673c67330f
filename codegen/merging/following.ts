import type { ProjectDocument } from "../../graph-model/index.ts";
import { keyOf, type Whereabouts } from "./characters.ts";
import { Trail } from "./trail.ts";

/** Where a character is in the script now, after any moves and rewrites of its line. Null once it is deleted. */
export function followPosition(project: ProjectDocument, id: { client: number; clock: number }): Whereabouts | null {
  const trail = Trail.of(project);
  return trail.follow(keyOf(id), "copies")[0] ?? trail.follow(keyOf(id), "links")[0] ?? null;
}
