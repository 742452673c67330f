import { CircleCheck, Download, Image, Music, Upload } from "lucide-react";
import { useMemo, useState } from "react";
import {
  fillNeed,
  type Need,
  needsCsv,
  needsOf,
  pathToFill,
  scenesOf,
} from "../../analysis/index.ts";
import { placeOf, UserError } from "../../graph-model/index.ts";
import { chooseFiles } from "../assets/index.ts";
import {
  filesOfInput,
  type ProjectSession,
  type UploadFile,
  useSession,
} from "../session/index.ts";
import {
  counted,
  download,
  EmptyState,
  IconButton,
  ListRow,
  Notice,
  PanelHeader,
  toast,
  VirtualList,
} from "../ui/index.ts";
import { attempt, reveal } from "../workspace/index.ts";
import { gameFilesOf, useGameFiles } from "./game-files.ts";
import "./production.css";
import { checkFile, requireEditor, upload } from "./uploading.ts";
import { useFileDrop } from "./use-file-drop.ts";

const keyOf = ({ kind, name }: Need): string => `${kind} ${name}`;

async function fill(
  session: ProjectSession,
  need: Need,
  files: readonly UploadFile[],
): Promise<void> {
  const [file, ...others] = files;
  if (!file) return;
  requireEditor(session);
  if (others.length > 0) throw new UserError(`Drop one file on ${need.name}.`);
  await checkFile(file);
  const path = pathToFill(need, file.path, session.project.assetPaths());
  const asset = await upload(session, file);
  // A teammate may have edited meanwhile.
  const { story, assets } = gameFilesOf(session);
  const current = needsOf(story, session.live.flow, assets).needs.find(
    (one) => keyOf(one) === keyOf(need),
  );
  if (!current) throw new UserError(`The game no longer lacks ${need.name}.`);
  session.run((draft) => fillNeed(draft, current, file.path, asset));
  toast(`Added ${path}.`, { tone: "success" });
}

const MOST_PLACES = 50;

function NeedRow({ need }: { need: Need }) {
  const session = useSession();
  const { live, canEdit } = session;
  const [isOpen, setOpen] = useState(false);
  const drop = useFileDrop((files) => fill(session, need, files));
  const Icon = need.kind === "image" ? Image : Music;
  const choose = async (): Promise<void> =>
    fill(
      session,
      need,
      filesOfInput(await chooseFiles(need.kind === "image" ? "image/*" : "audio/*,.opus", false)),
    );
  const places = need.uses
    .slice(0, MOST_PLACES)
    .map(({ section, line }) => placeOf(live.story, section, line));
  const uses = `${counted(need.uses.length, "use")}${need.placeholder ? " of a placeholder" : ""}`;
  return (
    <div className="need" {...drop}>
      <ListRow
        leading={<Icon role="img" aria-label={need.kind} className="muted" />}
        title={need.name}
        detail={`${uses} in ${scenesOf(live.flow, need).join(", ")}`}
        selected={isOpen}
        onClick={() => setOpen(!isOpen)}
        trailing={
          canEdit && (
            <IconButton
              size="small"
              icon={Upload}
              label={`Choose a file for ${need.name}`}
              onClick={() => attempt(choose)}
            />
          )
        }
      />
      {isOpen && (
        <div className="need-places">
          {places.map((place, at) => (
            <ListRow
              key={String(at)}
              title={`${place.file}:${place.line}`}
              onClick={() => reveal(place)}
            />
          ))}
          {need.uses.length > MOST_PLACES && <p className="muted">The sheet has the rest.</p>}
        </div>
      )}
    </div>
  );
}

export default function NeedsPanel() {
  const { live, project, canEdit } = useSession();
  const { story, assets } = useGameFiles();
  const { needs, isComplete } = useMemo(
    () => needsOf(story, live.flow, assets),
    [story, live, assets],
  );
  const save = (): void =>
    download(
      `${project.name} art and sound.csv`,
      new Blob([needsCsv(story, live.flow, needs)], { type: "text/csv" }),
    );
  return (
    <>
      <PanelHeader title="Art and sound">
        <IconButton icon={Download} label="Save the list as a sheet" onClick={save} />
      </PanelHeader>
      {!isComplete && (
        <Notice tone="warning">
          This game defines images in Python or in an archive, so the list may lack some.
        </Notice>
      )}
      {needs.length === 0 ? (
        <EmptyState icon={CircleCheck} title="Nothing is missing">
          Pictures and sounds that the script uses and the game lacks are listed here.
        </EmptyState>
      ) : (
        <>
          <p className="muted production-hint">
            The script uses these, and the game lacks them.
            {canEdit && " Drop a file on a row to fill it."}
          </p>
          <VirtualList label="Missing art and sound" items={needs} rowHeight={44} keyOf={keyOf}>
            {(need) => <NeedRow need={need} />}
          </VirtualList>
        </>
      )}
    </>
  );
}
