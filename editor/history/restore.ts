import { restoreSnapshot } from "../../importer/index.ts";
import { api, type ProjectSession } from "../session/index.ts";

/** Brings back a version, or only some of its sections, as one undo step. What it replaces stays in the history. */
export async function restoreVersion(
  session: ProjectSession,
  version: string,
  sections?: readonly string[],
): Promise<void> {
  const snapshot = await api.snapshot(session.id, version);
  await session.whenSaved();
  await api.saveVersion(session.id, null);
  session.run((draft) => draft.also((project) => restoreSnapshot(project, snapshot, sections)));
}
