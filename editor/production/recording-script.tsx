import { Check, CircleCheck, Download, Printer, Upload } from "lucide-react";
import { useEffect, useState } from "react";
import { createPortal } from "react-dom";
import { type RecordingLine, recordingCsv, type TakeState } from "../../analysis/index.ts";
import { placeOf } from "../../graph-model/index.ts";
import { ListenButton, useLibrary } from "../assets/index.ts";
import { useSession } from "../session/index.ts";
import {
  Badge,
  Button,
  counted,
  Dialog,
  download,
  EmptyState,
  Tabs,
  type Tone,
  VirtualList,
} from "../ui/index.ts";
import { reveal, useCommand } from "../workspace/index.ts";

const LOOKS: Readonly<Record<TakeState, { title: string; tone: Tone }>> = {
  "not recorded": { title: "Not recorded", tone: "neutral" },
  reworded: { title: "Reworded since", tone: "warning" },
  recorded: { title: "Recorded", tone: "success" },
};

const VIEWS = {
  all: { title: "All", holds: () => true },
  wanted: { title: "To record", holds: (state: TakeState) => state !== "recorded" },
  reworded: { title: "Reworded since", holds: (state: TakeState) => state === "reworded" },
  recorded: { title: "Recorded", holds: (state: TakeState) => state === "recorded" },
};
type View = keyof typeof VIEWS;

function Cue({ before, expression, direction, words, after, state, recorded }: RecordingLine) {
  // A draft's directions come in brackets already.
  const notes = [expression, direction.replace(/^\(([^()]*)\)$/, "$1")].filter(Boolean).join("; ");
  return (
    <div className="cue">
      {before && (
        <p dir="auto" className="cue-context">
          {before}
        </p>
      )}
      {notes && (
        <p dir="auto" className="cue-direction">
          ({notes})
        </p>
      )}
      <p dir="auto" className="cue-words">
        {words}
      </p>
      {state === "reworded" && recorded !== null && (
        <p dir="auto" className="cue-direction">
          Recorded as: {recorded}
        </p>
      )}
      {after && (
        <p dir="auto" className="cue-context">
          {after}
        </p>
      )}
    </div>
  );
}

function ScriptLine({ item, onClose }: { item: RecordingLine; onClose: () => void }) {
  const { canEdit, live } = useSession();
  const run = useCommand();
  const { line, state, take, words } = item;
  const file = useLibrary().files.get(take ?? "");
  const show = (): void => {
    onClose();
    reveal(placeOf(live.story, line.section, line.say.span.line));
  };
  const approve = (path: string): void =>
    run((draft) => draft.also((project) => project.noteTake(path, words)));
  return (
    <div className="recording-line">
      <button type="button" className="cue-id" onClick={show}>
        {line.id}
      </button>
      <Cue {...item} />
      <div className="row">
        <Badge tone={LOOKS[state].tone}>{LOOKS[state].title}</Badge>
        {file && <ListenButton file={file} />}
        {take && state === "reworded" && canEdit && (
          <Button size="small" icon={Check} onClick={() => approve(take)}>
            Still right
          </Button>
        )}
      </div>
    </div>
  );
}

interface Part {
  name: string;
  lines: readonly RecordingLine[];
}

/** While this is in the page, it is all that a printer gets. */
function Printed({ name, lines, onDone }: Part & { onDone: () => void }) {
  const { project } = useSession();
  useEffect(() => {
    addEventListener("afterprint", onDone, { once: true });
    print();
    return () => removeEventListener("afterprint", onDone);
  }, []);
  return createPortal(
    <article className="printed-script">
      <h1>
        {project.name}: {name}
      </h1>
      <p>{counted(lines.length, "line")}. Name each take with the id beside it.</p>
      {lines.map((item) => (
        <div key={item.line.id} className="recording-line">
          <span className="cue-id">{item.line.id}</span>
          <Cue {...item} />
          <span>{LOOKS[item.state].title}</span>
        </div>
      ))}
    </article>,
    document.body,
  );
}

export function RecordingScript({
  name,
  lines,
  onAdd,
  onClose,
}: Part & { onAdd: () => void; onClose: () => void }) {
  const { canEdit, live } = useSession();
  const [view, setView] = useState<View>("all");
  const [prints, setPrints] = useState(0);
  const linesIn = (id: View): RecordingLine[] =>
    lines.filter(({ state }) => VIEWS[id].holds(state));
  const shown = linesIn(view);
  const tabs = (Object.keys(VIEWS) as View[]).map((id) => ({
    id,
    title: `${VIEWS[id].title} (${linesIn(id).length.toLocaleString("en")})`,
  }));
  const save = (): void =>
    download(
      `${name} lines.csv`,
      new Blob([recordingCsv(live.story, shown, name)], { type: "text/csv" }),
    );
  const footer = (
    <>
      <span className="grow muted">The print and the sheet hold the lines of this tab.</span>
      <Button icon={Printer} onClick={() => setPrints(prints + 1)}>
        Print
      </Button>
      <Button icon={Download} onClick={save}>
        Save as a sheet
      </Button>
      {canEdit && (
        <Button icon={Upload} onClick={onAdd}>
          Add takes…
        </Button>
      )}
    </>
  );
  return (
    <Dialog title={`Recording script: ${name}`} size="full" footer={footer} onClose={onClose}>
      <Tabs label="Show" tabs={tabs} value={view} onChange={setView}>
        {shown.length === 0 ? (
          <EmptyState icon={CircleCheck} title="No such lines" />
        ) : (
          <VirtualList key={view} label="Lines" items={shown} rowHeight={84}>
            {(item) => <ScriptLine item={item} onClose={onClose} />}
          </VirtualList>
        )}
      </Tabs>
      {prints > 0 && <Printed key={prints} name={name} lines={shown} onDone={() => setPrints(0)} />}
    </Dialog>
  );
}
