import { useState } from "react";
import type { ProjectInfo } from "../../collab-server/protocol.ts";
import { messageOf } from "../../graph-model/index.ts";
import { api } from "../session/index.ts";
import { Button, Checkbox, Dialog, keepBusy, showDialog, TextField } from "../ui/index.ts";

interface RenameDialogProps {
  project: ProjectInfo;
  /** The game's title, or null if it cannot be changed from here. */
  title: string | null;
  close: () => void;
}

function RenameDialog({ project, title, close }: RenameDialogProps) {
  const [name, setName] = useState(project.name);
  const [setsTitle, setSetsTitle] = useState(false);
  const [error, setError] = useState<string | null>(null);
  const rename = (): void => {
    if (name.trim() === "") setError("Give the project a name.");
    else
      keepBusy(
        api
          .renameProject(project.id, name.trim(), setsTitle)
          .then(close, (fault) => setError(messageOf(fault))),
      );
  };
  return (
    <Dialog
      title="Rename project"
      onClose={close}
      onSubmit={rename}
      footer={
        <>
          <Button onClick={close}>Cancel</Button>
          <Button type="submit" variant="primary">
            Rename
          </Button>
        </>
      }
    >
      <TextField
        label="Name"
        error={error}
        value={name}
        onChange={(typed) => {
          setName(typed);
          setError(null);
        }}
      />
      {title !== null && (
        <Checkbox
          label={`Also make it the title that players see${title && `, now “${title}”`}`}
          checked={setsTitle}
          onChange={setSetsTitle}
        />
      )}
    </Dialog>
  );
}

export async function renameProject(project: ProjectInfo): Promise<void> {
  const { title } = await api.gameTitle(project.id);
  await showDialog((close) => (
    <RenameDialog project={project} title={title} close={() => close()} />
  ));
}
