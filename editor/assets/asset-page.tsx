import { Code, Download, TextCursorInput, Trash2 } from "lucide-react";
import { useMemo } from "react";
import { imageNameOf } from "../../codegen/index.ts";
import {
  baseName,
  isAudioPath,
  isImagePath,
  placeOf,
  type Story,
  symbolsOf,
} from "../../graph-model/index.ts";
import { fileUses, imageUses, tagUses } from "../../language/index.ts";
import { certainUses, doubtfulUses, openRename, UseList } from "../search/index.ts";
import { useSession } from "../session/index.ts";
import { Button, confirm, counted, IconButton } from "../ui/index.ts";
import { attempt, reveal } from "../workspace/index.ts";
import { type AssetFile, useLibrary } from "./library.ts";
import { ListenButton, Thumbnail } from "./media.tsx";
import { pictureOf } from "./pictures.ts";

export function describeFile({ size, archive }: AssetFile): string {
  const amount = size < 1e6 ? `${Math.ceil(size / 1e3)} kB` : `${(size / 1e6).toFixed(1)} MB`;
  return archive ? `${amount}, in ${archive}` : amount;
}

interface AssetPageProps {
  story: Story;
  /** An image's name, or a file's path. */
  id: string;
  isImage: boolean;
  onRenamed: (id: string) => void;
}

export function AssetPage({ story, id, isImage, onRenamed }: AssetPageProps) {
  const session = useSession();
  const library = useLibrary();
  const declared = isImage ? symbolsOf(story).images.get(id) : undefined;
  const file = declared
    ? undefined
    : library.files.get(isImage ? (library.automatic.get(id) ?? "") : id);
  const name = isImage ? id : imageNameOf(id);
  const isLayered = declared?.statement.kind === "layeredimage";
  const uses = useMemo(
    () => [
      ...(isLayered
        ? tagUses(story, id)
        : name
          ? imageUses(story, [...library.files.keys()], name)
          : []),
      ...(file ? fileUses(story, file.path) : []),
    ],
    [story, library, id, isLayered, name, file],
  );
  const isLoose = file?.archive === null;
  const remove = async (): Promise<void> => {
    const count = certainUses(uses).length;
    const message =
      count > 0
        ? `The script uses it in ${counted(count, "place")}, which will then name a missing file.`
        : "No use of it was found in the script.";
    if (
      file &&
      (await confirm({ title: `Delete ${file.path}?`, message, action: "Delete", danger: true }))
    )
      session.deleteAsset(file.path);
  };
  const save = async (): Promise<void> => {
    if (file)
      Object.assign(document.createElement("a"), {
        href: await file.url(),
        download: baseName(file.path),
      }).click();
  };
  return (
    <>
      <div className="catalog-page stack padded">
        {(isImage || isImagePath(id)) && (
          <Thumbnail
            size="large"
            picture={isImage ? pictureOf(story, library, id) : file ? { file } : null}
          />
        )}
        {file && (
          <div className="row">
            {isAudioPath(file.path) && <ListenButton file={file} />}
            <p className="grow">
              {file.path} <span className="muted">· {describeFile(file)}</span>
            </p>
          </div>
        )}
        {declared?.value && <code>{declared.value.slice(0, 300)}</code>}
        <div className="row">
          {session.canEdit && (isImage || isLoose) && (
            <Button
              size="small"
              icon={TextCursorInput}
              onClick={async () =>
                onRenamed((await openRename(isImage ? "image" : "file", id)) ?? id)
              }
            >
              Rename
            </Button>
          )}
          <span className="grow" />
          {declared && (
            <IconButton
              size="small"
              icon={Code}
              label="Show in the script"
              onClick={() =>
                reveal(placeOf(story, declared.section, declared.statement.span.line), {
                  tab: "script",
                })
              }
            />
          )}
          {file && (
            <IconButton
              size="small"
              icon={Download}
              label="Download this file"
              onClick={() => attempt(save)}
            />
          )}
          {session.canEdit && isLoose && (
            <IconButton
              size="small"
              icon={Trash2}
              label="Delete this file"
              onClick={() => attempt(remove)}
            />
          )}
        </div>
      </div>
      <UseList
        title="Used in"
        uses={certainUses(uses)}
        none="No line names it. The game may still work out its name during play."
      />
      <UseList title="Perhaps used in" uses={doubtfulUses(uses)} />
    </>
  );
}
