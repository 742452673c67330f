import { useMemo, useState } from "react";
import { attachTakes, planTakes, spokenWords } from "../../analysis/index.ts";
import { type Asset, baseName, messageOf } from "../../graph-model/index.ts";
import { type ProjectSession, type UploadFile, useSession } from "../session/index.ts";
import {
  Badge,
  Button,
  counted,
  Dialog,
  ListRow,
  Progress,
  showDialog,
  toast,
  VirtualList,
} from "../ui/index.ts";
import { attempt } from "../workspace/index.ts";
import { gameFilesOf } from "./game-files.ts";
import { checkFile, requireEditor, upload } from "./uploading.ts";

interface TakesProps {
  files: readonly UploadFile[];
  unreadable: readonly { name: string; reason: string }[];
  close: () => void;
}

function TakesDialog({ files, unreadable, close }: TakesProps) {
  const session = useSession();
  const plan = useMemo(
    () =>
      planTakes(
        gameFilesOf(session),
        files.map(({ path }) => path),
      ),
    [session, files],
  );
  const [progress, setProgress] = useState<number | null>(null);
  const attach = async (): Promise<void> => {
    const wanted = new Set(plan.takes.map(({ name }) => name));
    const assets = new Map<string, Asset>();
    try {
      for (const file of files.filter(({ path }) => wanted.has(path))) {
        setProgress(assets.size / wanted.size);
        assets.set(file.path, await upload(session, file));
      }
    } finally {
      setProgress(null);
    }
    // A teammate may have edited meanwhile.
    const current = planTakes(gameFilesOf(session), [...wanted]);
    session.run((draft) => attachTakes(draft, current, (name) => assets.get(name) as Asset));
    toast(`Attached ${counted(current.takes.length, "take")}.`, { tone: "success" });
    for (const { name, reason } of current.refused) toast(`${name}: ${reason}`, { tone: "danger" });
    close();
  };
  const rows = [...unreadable, ...plan.refused, ...plan.takes];
  return (
    <Dialog
      size="wide"
      title="Attach takes"
      description={
        plan.newFormat && (
          <>
            The script gains <code>define config.auto_voice = "{plan.newFormat}"</code>, by which
            Ren'Py finds each take.
          </>
        )
      }
      onClose={close}
      footer={
        <>
          <span className="grow">
            {progress !== null && <Progress label="Uploading" hideLabel value={progress} />}
          </span>
          <Button onClick={close}>Cancel</Button>
          <Button
            variant="primary"
            disabled={plan.takes.length === 0}
            onClick={() => attempt(attach)}
          >
            Attach {counted(plan.takes.length, "take")}
          </Button>
        </>
      }
    >
      {plan.turnsVoiceOn && (
        <p className="muted">
          The game has voices off, so <code>config.has_voice</code> becomes <code>True</code>.
        </p>
      )}
      <div className="take-rows">
        <VirtualList label="Files" items={rows} rowHeight={44}>
          {(row) => (
            <ListRow
              title={baseName(row.name)}
              detail={"reason" in row ? row.reason : spokenWords(row.line)}
              trailing={
                "reason" in row ? (
                  <Badge tone="danger">Left out</Badge>
                ) : (
                  <Badge tone={row.replaces ? "warning" : "success"}>
                    {row.replaces ? "Replaces a take" : "New"}
                  </Badge>
                )
              }
            />
          )}
        </VirtualList>
      </div>
    </Dialog>
  );
}

/** Shows which line each file is for, and attaches them once that is confirmed. */
export async function offerTakes(
  session: ProjectSession,
  all: readonly UploadFile[],
): Promise<void> {
  requireEditor(session);
  const files: UploadFile[] = [];
  const unreadable: { name: string; reason: string }[] = [];
  for (const file of all)
    await checkFile(file).then(
      () => files.push(file),
      (error) => unreadable.push({ name: file.path, reason: messageOf(error) }),
    );
  if (all.length > 0)
    await showDialog((close) => (
      <TakesDialog files={files} unreadable={unreadable} close={() => close()} />
    ));
}
