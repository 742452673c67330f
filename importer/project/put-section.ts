import * as Y from "yjs";
import type { ProjectDocument, SectionPlace, TextRun } from "../../graph-model/index.ts";
import { isSame, patchText } from "./text-patch.ts";

export interface SnapshotSection extends SectionPlace {
  readonly id: string;
  readonly runs: readonly TextRun[];
}

/** Sets a key only if that changes it, so that the document grows no more than it must. */
export function setIfChanged<Value>(
  map: Y.Map<Value>,
  key: string,
  value: Value | undefined,
): void {
  if (value === undefined) map.delete(key);
  else if (!isSame(map.get(key), value)) map.set(key, value);
}

/**
 * Gives a section some text, and brings it back if it was removed. Unless `move` is set, it keeps
 * any place it has.
 */
export function putSection(
  project: ProjectDocument,
  { id, file, order, runs }: SnapshotSection,
  move: boolean,
): void {
  const entry = project.sections.get(id);
  const text = entry instanceof Y.Map ? entry.get("text") : null;
  if (!entry || !(text instanceof Y.Text)) {
    project.addSection(id, { file, order }, runs);
    return;
  }
  if (move || !project.section(id)) setIfChanged(entry, "place", { file, order });
  entry.delete("removed");
  patchText(text, runs);
}
