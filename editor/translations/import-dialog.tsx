import { useMemo, useState } from "react";
import {
  applyImport,
  planImport,
  readSheet,
  type Sheet,
  type SheetChange,
  type SkippedRow,
} from "../../analysis/index.ts";
import { ENCODINGS, LIMITS, refuseOver } from "../../importer/index.ts";
import { type ProjectSession, useSession, useStory } from "../session/index.ts";
import {
  Badge,
  Button,
  counted,
  Dialog,
  EmptyState,
  Notice,
  Select,
  showDialog,
  Tabs,
  toast,
  VirtualList,
} from "../ui/index.ts";
import { attempt } from "../workspace/index.ts";
import { Reworded } from "./translation-line.tsx";

const KINDS = { new: "New", changed: "Changed", reviewed: "Reviewed" } as const;

function ImportRow({ item }: { item: SheetChange | SkippedRow }) {
  const change = "kind" in item ? item : null;
  const original = "kind" in item ? item.target.original : item.original;
  const note = "kind" in item ? item.warning : item.message;
  const earlier = change?.kind === "changed" ? change.target.translation?.text : undefined;
  return (
    <div className="translation-line">
      <div>
        <div className="row translation-meta muted">
          Row {item.row}
          {change && <Badge>{KINDS[change.kind]}</Badge>}
        </div>
        <p dir="auto">{original?.what ?? item.id}</p>
      </div>
      <p dir="auto">{earlier ? <Reworded from={earlier} to={item.text} /> : item.text}</p>
      {note && <Notice tone={change ? "warning" : "danger"}>{note}</Notice>}
    </div>
  );
}

interface ImportProps {
  language: string;
  name: string;
  bytes: Uint8Array;
  first: Sheet;
  close: () => void;
}

function ImportDialog({ language, name, bytes, first, close }: ImportProps) {
  const session = useSession();
  const story = useStory();
  const [sheet, setSheet] = useState(first);
  // Made again whenever a teammate edits, so that what is shown is what will be done.
  const plan = useMemo(
    () => planImport(story, language, sheet, session.project.assetPaths()),
    [story, language, sheet, session],
  );
  const { changes, skipped } = plan;
  const [tab, setTab] = useState<"changes" | "skipped">(skipped.length > 0 ? "skipped" : "changes");
  // Among hundreds of rows, a warning would not be seen.
  const warned = changes.filter(({ warning }) => warning);
  const items: readonly (SheetChange | SkippedRow)[] =
    tab === "skipped" ? skipped : [...warned, ...changes.filter(({ warning }) => !warning)];
  const apply = (): void => {
    session.translate(language, (draft) => applyImport(draft, plan));
    toast(`Imported ${counted(changes.length, "translation")}.`, { tone: "success" });
    close();
  };
  const tabs = [
    { id: "changes", title: `To apply (${changes.length.toLocaleString("en")})` },
    { id: "skipped", title: `Skipped (${skipped.length.toLocaleString("en")})` },
  ] as const;
  return (
    <Dialog
      size="wide"
      title={`Import ${name} into ${language}`}
      description={`${counted(plan.unchanged, "row")} unchanged and ${counted(plan.empty, "row")} empty. An empty cell erases nothing.${warned.length > 0 ? ` To apply starts with ${counted(warned.length, "warning")}.` : ""}`}
      onClose={close}
      footer={
        <>
          <span className="grow" />
          <Button onClick={close}>Cancel</Button>
          <Button variant="primary" disabled={changes.length === 0} onClick={() => attempt(apply)}>
            Apply {counted(changes.length, "change")}
          </Button>
        </>
      }
    >
      {!first.encoding.startsWith("utf") && (
        <Select
          label="Encoding"
          hint="The file does not say. If its letters look wrong below, choose another."
          options={ENCODINGS.map((value) => ({ value, label: value }))}
          value={sheet.encoding}
          onChange={(encoding) => attempt(() => readSheet(bytes, story, encoding).then(setSheet))}
        />
      )}
      <div className="import-rows">
        <Tabs label="Rows" tabs={tabs} value={tab} onChange={setTab}>
          {items.length === 0 ? (
            <EmptyState title={tab === "changes" ? "Nothing would change" : "No row is skipped"} />
          ) : (
            <VirtualList key={tab} label="Rows" items={items} rowHeight={64} isFocusable>
              {(item) => <ImportRow item={item} />}
            </VirtualList>
          )}
        </Tabs>
      </div>
    </Dialog>
  );
}

export async function showImport(
  { live, project }: ProjectSession,
  language: string,
  file: File,
): Promise<void> {
  refuseOver(LIMITS.sheetBytes, file.size, file.name);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const first = await readSheet(bytes, live.story);
  // A file for another language is refused here, before there is a dialog.
  planImport(live.story, language, first, project.assetPaths());
  await showDialog((close) => (
    <ImportDialog
      language={language}
      name={file.name}
      bytes={bytes}
      first={first}
      close={() => close()}
    />
  ));
}
