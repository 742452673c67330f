import { Upload } from "lucide-react";
import { fontPathFor } from "../../codegen/index.ts";
import { isImagePath } from "../../graph-model/index.ts";
import { isFontPath } from "../../importer/index.ts";
import { chooseFiles, uploadFiles, useLibrary } from "../assets/index.ts";
import { type ProjectSession, useSession } from "../session/index.ts";
import { Button, confirm, IconButton, Select } from "../ui/index.ts";
import { attempt } from "../workspace/index.ts";
import { TEXT_BOX_PICTURE } from "./settings.ts";

const ENGINE_FONTS = [{ value: "DejaVuSans.ttf", label: "Ren'Py's own (DejaVu Sans)" }];

const mayReplace = (path: string): Promise<boolean> =>
  confirm({
    title: "Replace the file?",
    message: `The game already has ${path}.`,
    action: "Replace",
  });

async function addFont(session: ProjectSession): Promise<string | undefined> {
  const [file] = await chooseFiles(".ttf,.otf,.ttc", false);
  if (!file) return undefined;
  const path = fontPathFor(file.name, new Uint8Array(await file.arrayBuffer()));
  if (session.project.assets.has(path) && !(await mayReplace(path))) return undefined;
  await session.uploadAsset(path, file);
  return path;
}

async function addPicture(session: ProjectSession): Promise<string | undefined> {
  const files = await chooseFiles(".png,.jpg,.jpeg,.webp", false);
  return (await uploadFiles(session, files))[0];
}

interface FileFieldProps {
  kind: "font" | "picture";
  label: string;
  value: string;
  save: (path: string, isNew: boolean) => void;
}

/** One of the game's fonts or pictures, or a new one from the writer's disk. */
export function FileField({ kind, label, value, save }: FileFieldProps) {
  const session = useSession();
  const own = [...useLibrary().files.keys()].filter(kind === "font" ? isFontPath : isImagePath);
  const options = [
    ...(kind === "font" ? ENGINE_FONTS : []).filter((font) => !own.includes(font.value)),
    ...own.map((path) => ({ value: path, label: path })),
  ];
  if (!options.some((option) => option.value === value)) options.unshift({ value, label: value });
  const add = async (): Promise<void> => {
    const path = await (kind === "font" ? addFont : addPicture)(session);
    if (path) save(path, true);
  };
  return (
    <div className="setting-file">
      <Select
        className="grow"
        label={label}
        options={options}
        value={value}
        onChange={(path) => attempt(() => save(path, false))}
      />
      <IconButton icon={Upload} label={`Upload a ${kind}: ${label}`} onClick={() => attempt(add)} />
    </div>
  );
}

export function TextBoxPicture() {
  const session = useSession();
  const replace = async (): Promise<void> => {
    const [file] = await chooseFiles(".png", false);
    if (file && (await mayReplace(TEXT_BOX_PICTURE)))
      await session.uploadAsset(TEXT_BOX_PICTURE, file);
  };
  return (
    <Button className="setting-wide" icon={Upload} onClick={() => attempt(replace)}>
      Replace the box's picture, {TEXT_BOX_PICTURE}
    </Button>
  );
}
