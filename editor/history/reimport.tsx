import { Equal } from "lucide-react";
import type { ImportPreview } from "../../collab-server/protocol.ts";
import { importProject, sendGame } from "../home/index.ts";
import { me } from "../presence/index.ts";
import { api, type ProjectSession, type UploadFile } from "../session/index.ts";
import { Button, Dialog, EmptyState, Notice, showDialog, toast } from "../ui/index.ts";
import { ChangeList, hasChanges } from "./change-list.tsx";

interface PreviewProps {
  preview: ImportPreview;
  mayOpen: boolean;
  close: (answer?: "merge" | "open") => void;
}

function Preview({ preview, mayOpen, close }: PreviewProps) {
  return (
    <Dialog
      size="full"
      title="Merge this into the project?"
      description="This is what will change. Edits made here meanwhile are kept, and the history gets a version from just before."
      onClose={() => close()}
      footer={
        <>
          {mayOpen && <Button onClick={() => close("open")}>Open as a new project</Button>}
          <Button onClick={() => close()}>Cancel</Button>
          <Button variant="primary" disabled={!hasChanges(preview)} onClick={() => close("merge")}>
            Merge
          </Button>
        </>
      }
    >
      {preview.conflicts.length > 0 && (
        <Notice tone="warning">
          Both sides changed the same thing in {preview.conflicts.join(", ")}. Both are kept.
        </Notice>
      )}
      {hasChanges(preview) ? (
        <ChangeList changes={preview} />
      ) : (
        <EmptyState icon={Equal} title="The project already has all of this" />
      )}
    </Dialog>
  );
}

/** Merges a newer copy of the game into the open project, after showing what that will change. */
export async function reimport(
  session: ProjectSession,
  files: readonly UploadFile[] | undefined,
): Promise<void> {
  if (!files) return;
  await session.whenSaved();
  const preview = await sendGame(files, (sent, options) =>
    api.previewImport(session.id, sent, options),
  );
  if (!preview) return;
  const mayOpen = session.role === "owner";
  const answer = await showDialog<"merge" | "open">((close) => (
    <Preview preview={preview} mayOpen={mayOpen} close={close} />
  ));
  if (answer === "open") await importProject(files);
  if (answer !== "merge") return;
  await api.applyImport(session.id, preview.id, me().name);
  toast("Merged. To go back, restore the version before it in History.", { tone: "success" });
}
