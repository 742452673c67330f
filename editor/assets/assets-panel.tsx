import { File as FileIcon, Images, Music, Upload } from "lucide-react";
import { type DragEvent, useEffect, useMemo, useState } from "react";
import {
  baseName,
  isAudioPath,
  isImagePath,
  type Story,
  symbolsOf,
} from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import {
  Button,
  type CatalogEntry,
  CatalogPanel,
  counted,
  EmptyState,
  IconButton,
  Notice,
  Progress,
  toast,
} from "../ui/index.ts";
import { attempt, useSettledStory } from "../workspace/index.ts";
import { AssetPage, describeFile } from "./asset-page.tsx";
import { chooseFiles } from "./choose-files.ts";
import { type Library, useLibrary } from "./library.ts";
import { ImageThumbnail, ListenButton, Thumbnail } from "./media.tsx";
import { useAssetRequest } from "./open-asset.ts";
import { imageNames } from "./pictures.ts";
import { uploadFiles } from "./upload.ts";

const KINDS = { images: "Images", sounds: "Sounds", files: "All files" };
type Kind = keyof typeof KINDS;

function entriesOf(kind: Kind, story: Story, library: Library): CatalogEntry[] {
  if (kind === "images")
    return imageNames(story, library).map((name) => {
      const declared = symbolsOf(story).images.get(name);
      const detail = declared ? `Defined in ${declared.section.file}` : library.automatic.get(name);
      return { id: name, label: name, detail, leading: <ImageThumbnail key={name} name={name} /> };
    });
  return [...library.files.values()]
    .filter(({ path }) => kind === "files" || isAudioPath(path))
    .map((file) => {
      const { path } = file;
      const Icon = isAudioPath(path) ? Music : FileIcon;
      return {
        id: path,
        label: baseName(path),
        detail: [path.slice(0, -baseName(path).length), describeFile(file)]
          .filter(Boolean)
          .join(" · "),
        leading: isImagePath(path) ? (
          <Thumbnail size="small" picture={{ file }} />
        ) : (
          <Icon aria-hidden className="asset-icon muted" />
        ),
        trailing: isAudioPath(path) && <ListenButton file={file} />,
      };
    });
}

export default function AssetsPanel() {
  const session = useSession();
  const story = useSettledStory();
  const library = useLibrary();
  const [kind, setKind] = useState<Kind>("images");
  const [selected, setSelected] = useState<string | null>(null);
  const [progress, setProgress] = useState<number | null>(null);
  const entries = useMemo(() => entriesOf(kind, story, library), [kind, story, library]);
  const request = useAssetRequest();
  useEffect(() => {
    if (!request) return;
    setKind(request.kind);
    setSelected(request.id);
    useAssetRequest.setState(null, true);
  }, [request]);

  const upload = (files: Promise<File[]> | File[]): void =>
    attempt(async () => {
      const paths = await uploadFiles(session, await files, setProgress).finally(() =>
        setProgress(null),
      );
      if (paths.length === 0) return;
      setKind(paths.every(isImagePath) ? "images" : paths.every(isAudioPath) ? "sounds" : "files");
      setSelected(null);
      toast(`Added ${paths.length === 1 ? paths[0] : counted(paths.length, "file")}.`, {
        tone: "success",
      });
    });
  const choose = (): void => upload(chooseFiles("", true));
  const onDrag = (event: DragEvent): void => {
    if (!session.canEdit || !event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") upload([...event.dataTransfer.files]);
  };

  const above = (
    <div className="catalog-filter stack">
      <div className="asset-kinds row">
        {Object.entries(KINDS).map(([one, label]) => (
          <Button
            key={one}
            size="small"
            variant="ghost"
            aria-pressed={one === kind}
            onClick={() => setKind(one as Kind)}
          >
            {label}
          </Button>
        ))}
      </div>
      {progress !== null && <Progress label="Uploading…" value={progress || undefined} />}
      {library.faults.map((fault) => (
        <Notice key={fault} tone="warning">
          {fault}
        </Notice>
      ))}
    </div>
  );
  return (
    <section
      className="catalog"
      aria-label="Files of the game"
      onDragEnter={onDrag}
      onDragOver={onDrag}
      onDrop={onDrag}
    >
      <CatalogPanel
        title="Assets"
        actions={
          session.canEdit && <IconButton icon={Upload} label="Upload files" onClick={choose} />
        }
        above={above}
        entries={entries}
        selected={selected}
        onSelect={setSelected}
        empty={
          <EmptyState
            icon={Images}
            title={`No ${kind} yet`}
            action={session.canEdit && <Button onClick={choose}>Choose files</Button>}
          >
            Drop pictures and sounds here. A picture is shown by its file's name: “bg harbor.png” is
            bg harbor.
          </EmptyState>
        }
      >
        {selected !== null && (
          <AssetPage
            story={story}
            id={selected}
            isImage={kind === "images"}
            onRenamed={setSelected}
          />
        )}
      </CatalogPanel>
    </section>
  );
}
