import { navigate } from "wouter/use-browser-location";
import { type ProjectInfo, projectPath } from "../../collab-server/protocol.ts";
import { areDrafts, projectFromDraft } from "../drafts/index.ts";
import { api, type UploadFile } from "../session/index.ts";
import { confirm, toast } from "../ui/index.ts";
import { attempt } from "../workspace/index.ts";
import { browseFolders } from "./browse-folders.ts";

export async function importProject(files: readonly UploadFile[] | undefined): Promise<void> {
  if (!files) return;
  if (areDrafts(files)) return projectFromDraft(files);
  const { sendGame } = await import("./send-game.tsx");
  const project = await sendGame(files, api.createProject);
  if (project) navigate(projectPath(project.id));
}

export async function linkFolder(): Promise<void> {
  const project = await browseFolders({
    title: "Open a game's folder",
    message:
      "Your edits are written to the folder's own files, and changes to those files show here. These are the folders of the machine where Forkline runs.",
    action: "Open",
    wanted: "game",
    take: api.linkFolder,
  });
  if (project) navigate(projectPath(project.id));
}

export async function duplicateProject({ id }: ProjectInfo): Promise<void> {
  toast(`Made ${(await api.duplicateProject(id)).name}.`, { tone: "success" });
}

export function downloadProject({ id }: ProjectInfo, format: "zip" | "forkline"): void {
  Object.assign(document.createElement("a"), {
    href: api.exportUrl(id, format),
    download: "",
  }).click();
}

export async function deleteProject(
  { id, name, linked }: ProjectInfo,
  onRecovered: () => void,
): Promise<void> {
  await api.deleteProject(id);
  toast(`${name} is in the trash.${linked ? " Its folder is untouched." : ""}`, {
    action: { label: "Undo", run: () => attempt(() => api.recoverProject(id).then(onRecovered)) },
  });
}

export async function purgeProject({ id, name, linked }: ProjectInfo): Promise<void> {
  const message = linked
    ? "Its history and comments go, and cannot be recovered. The linked folder's files stay."
    : "Its script, assets, history and comments go, and cannot be recovered.";
  if (
    await confirm({
      title: `Delete ${name} for good?`,
      message,
      action: "Delete for good",
      danger: true,
    })
  )
    await api.purgeProject(id);
}
