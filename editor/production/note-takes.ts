import { recordingLines, unnotedTakes } from "../../analysis/index.ts";
import type { ProjectSession } from "../session/index.ts";

/** This is no edit of the writer's, so undo does not take it back. */
export function noteTakes({ project, live, canEdit }: ProjectSession): void {
  const lines = recordingLines({ story: live.story, assets: project.assetPaths() }, project);
  const unnoted = canEdit ? unnotedTakes(lines) : [];
  if (unnoted.length === 0) return;
  project.doc.transact(() => {
    for (const [path, words] of unnoted) project.noteTake(path, words);
  });
}
