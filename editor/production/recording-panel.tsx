import { Mic, Upload } from "lucide-react";
import { useMemo, useState } from "react";
import { type RecordingLine, TAKE_STATES } from "../../analysis/index.ts";
import { groupBy } from "../../graph-model/index.ts";
import { chooseFiles } from "../assets/index.ts";
import { filesOfInput, useSession } from "../session/index.ts";
import {
  Badge,
  counted,
  EmptyState,
  IconButton,
  ListRow,
  PanelBody,
  PanelHeader,
} from "../ui/index.ts";
import { attempt } from "../workspace/index.ts";
import { useRecordingLines } from "./game-files.ts";
import "./production.css";
import { RecordingScript } from "./recording-script.tsx";
import { offerTakes } from "./takes-dialog.tsx";
import { useFileDrop } from "./use-file-drop.ts";

function Part({
  name,
  lines,
  onOpen,
}: {
  name: string;
  lines: readonly RecordingLine[];
  onOpen: () => void;
}) {
  const [recorded, reworded] = TAKE_STATES.map(
    (wanted) => lines.filter(({ state }) => state === wanted).length,
  );
  return (
    <ListRow
      title={name}
      detail={`${recorded?.toLocaleString("en")} of ${counted(lines.length, "line")} recorded`}
      trailing={reworded !== 0 && <Badge tone="warning">{reworded} reworded</Badge>}
      onClick={onOpen}
    />
  );
}

export default function RecordingPanel() {
  const session = useSession();
  const lines = useRecordingLines();
  const parts = useMemo(() => {
    const spoken = lines.flatMap((line) => line.speakers.map((name) => ({ name, line })));
    return [...groupBy(spoken, ({ name }) => name)]
      .map(([name, own]) => ({ name, lines: own.map(({ line }) => line) }))
      .sort((a, b) => b.lines.length - a.lines.length);
  }, [lines]);
  const [open, setOpen] = useState<string | null>(null);
  const openPart = parts.find(({ name }) => name === open);
  const drop = useFileDrop((files) => offerTakes(session, files));
  const choose = (): void =>
    attempt(async () =>
      offerTakes(session, filesOfInput(await chooseFiles("audio/*,.opus", true))),
    );
  // The dialog is inside, so that a drop on it reaches the same handlers.
  return (
    <div className="production-panel" {...drop}>
      <PanelHeader title="Recording">
        {session.canEdit && <IconButton icon={Upload} label="Add takes" onClick={choose} />}
      </PanelHeader>
      <PanelBody>
        {parts.length === 0 && <EmptyState icon={Mic} title="Nobody has a line yet" />}
        {parts.map((part) => (
          <Part key={part.name} {...part} onOpen={() => setOpen(part.name)} />
        ))}
        <p className="muted production-hint">
          Open a character for their recording script. Drop takes here, each named with its line's
          id. A comment above a line is its direction.
        </p>
      </PanelBody>
      {openPart && <RecordingScript {...openPart} onAdd={choose} onClose={() => setOpen(null)} />}
    </div>
  );
}
