import { useMemo, useState } from "react";
import {
  type Draft,
  moveFile,
  type Renaming,
  renameImage,
  renameLabel,
  renameName,
  setCharacter,
  shownNameOf,
  toName,
} from "../../codegen/index.ts";
import { symbolsOf } from "../../graph-model/index.ts";
import {
  fileUses,
  imageUses,
  labelUses,
  nameUses,
  tagUses,
  type Use,
} from "../../language/index.ts";
import { libraryOf } from "../assets/index.ts";
import { useSession } from "../session/index.ts";
import {
  Button,
  Checkbox,
  counted,
  Dialog,
  FormDialog,
  showDialog,
  TextField,
  toast,
} from "../ui/index.ts";
import { useMentions } from "./mentions.tsx";
import { certainUses, doubtfulUses, UseList } from "./use-list.tsx";

export type Renamable = "label" | "character" | "variable" | "image" | "file";

const DOUBTFUL = "Left as they are, so check them";

/** Lists the places that a rename could not prove, and offers to come back to the list. */
export function showDoubtful(old: string, uses: readonly Use[]): void {
  if (uses.length === 0) return;
  const again = (): void =>
    toast(`Some places may still mean ${old}.`, {
      action: { label: "Show the list", run: () => showDoubtful(old, uses) },
    });
  void showDialog((close) => (
    <Dialog
      title="Renamed, with some doubts"
      size="wide"
      description={`These places may still mean ${old}.`}
      onClose={() => close()}
      footer={<Button onClick={() => close()}>Done</Button>}
    >
      <UseList
        title={DOUBTFUL}
        uses={uses}
        onOpen={() => {
          close();
          again();
        }}
      />
    </Dialog>
  ));
}

function RenameDialog({
  kind,
  old,
  close,
}: {
  kind: Renamable;
  old: string;
  close: (name?: string) => void;
}) {
  const session = useSession();
  const { files, automatic } = libraryOf(session);
  const [typed, setTyped] = useState(old);
  const [oldShown] = useState(() =>
    kind === "character" ? shownNameOf(session.live.story, old) : null,
  );
  const [shownName, setShownName] = useState(oldShown ?? "");
  const mentions = useMentions(oldShown ?? "", shownName);
  const file =
    kind === "image" && !symbolsOf(session.live.story).images.has(old)
      ? files.get(automatic.get(old) ?? "")
      : undefined;
  const [renameFile, setRenameFile] = useState(file?.archive === null);
  const paths = useMemo(() => [...files.keys()], [files]);
  const uses = useMemo(() => {
    const { story } = session.live;
    if (kind === "image" && symbolsOf(story).images.get(old)?.statement.kind === "layeredimage")
      return tagUses(story, old);
    return kind === "image"
      ? imageUses(story, paths, old)
      : (kind === "label" ? labelUses : kind === "file" ? fileUses : nameUses)(story, old);
  }, [session, kind, old, paths]);
  const name =
    kind === "image" || kind === "file" ? typed.trim().replace(/\s+/g, " ") : toName(typed);
  const command = (draft: Draft): Renaming =>
    kind === "image"
      ? renameImage(draft, old, name, { paths, renameFile })
      : (kind === "label" ? renameLabel : kind === "file" ? moveFile : renameName)(
          draft,
          old,
          name,
        );
  const rename = (): void => {
    const { changed, doubtful } = session.run((draft) => {
      const mentioned = mentions.replace(draft);
      const character = symbolsOf(draft.story).characters.get(old);
      const isRetitled = character && oldShown !== null && shownName.trim() !== oldShown;
      if (isRetitled) setCharacter(draft, character, { shownName });
      draft.settle();
      const renaming = command(draft);
      // Any that the dialog does not list, such as those of an image's layers, are still asked about.
      if (renaming.doubtful.length <= doubtfulUses(uses).length) draft.accept("doubtful use");
      return { ...renaming, changed: renaming.changed + mentioned + Number(Boolean(isRetitled)) };
    });
    const owner =
      kind === "variable" && !name.includes(".") ? old.slice(0, old.lastIndexOf(".") + 1) : "";
    close(owner + name);
    if (doubtful.length > 0) showDoubtful(old, doubtful);
    else if (changed > 0) toast(`Renamed in ${counted(changed, "place")}.`, { tone: "success" });
  };
  const description = `The script uses it in ${counted(certainUses(uses).length, "place")}. Those change with it${oldShown === null ? ", and the words of the story do not" : ""}.`;
  return (
    <FormDialog
      title={`Rename ${kind} ${old}`}
      description={description}
      action="Rename"
      onSubmit={rename}
      onClose={() => close()}
    >
      <TextField
        label="New name"
        required
        spellCheck={false}
        hint={name && name !== typed ? `It will be called ${name}.` : undefined}
        value={typed}
        onChange={setTyped}
      />
      {oldShown !== null && (
        <TextField label="Shown to players as" value={shownName} onChange={setShownName} />
      )}
      {mentions.preview}
      {file?.archive === null && (
        <Checkbox label="Rename its file too" checked={renameFile} onChange={setRenameFile} />
      )}
      <UseList
        title="May mean it, and will not change"
        uses={doubtfulUses(uses)}
        onOpen={() => close()}
      />
    </FormDialog>
  );
}

/** Resolves to the new name, or to undefined when cancelled. */
export const openRename = (kind: Renamable, old: string): Promise<string | undefined> =>
  showDialog<string>((close) => <RenameDialog kind={kind} old={old} close={close} />);
