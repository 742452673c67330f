import type { Version } from "../../collab-server/protocol.ts";
import { api, type ProjectSession } from "../session/index.ts";
import { askText, fullTime, toast } from "../ui/index.ts";

/** When a version was saved, and on which git branch. */
export const versionDetails = ({ time, branch }: Version): string =>
  fullTime(time) + (branch ? ` on the branch ${branch}` : "");

export async function saveVersion(session: ProjectSession): Promise<void> {
  const name = await askText({
    title: "Save a version",
    label: "Name",
    hint: "Such as “Sent to the testers”.",
    action: "Save",
    check: (typed) => (typed.trim() ? null : "Give the version a name."),
  });
  if (name === undefined) return;
  await session.whenSaved();
  await api.saveVersion(session.id, name.trim());
  toast("Saved the version.", { tone: "success" });
}

export async function nameVersion({ id }: ProjectSession, version: Version): Promise<void> {
  const name = await askText({
    title: "Name this version",
    label: "Name",
    value: version.name ?? "",
    action: "Save",
  });
  if (name !== undefined) await api.nameVersion(id, version.id, name.trim() || null);
}
