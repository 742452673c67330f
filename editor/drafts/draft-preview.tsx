import { CircleCheck } from "lucide-react";
import { useMemo, useState } from "react";
import type { Cast } from "../../codegen/index.ts";
import { countWords } from "../../graph-model/index.ts";
import { type StoryDraft, sliceWords, spelled } from "../../importer/index.ts";
import { counted, EmptyState, Tabs, VirtualList } from "../ui/index.ts";
import { type PreviewRow, previewRows } from "./preview-rows.ts";

/** A style sheet may run to pages. The script keeps all of it. */
const LONGEST_SHOWN = 1200;

function Row({
  row: { kind, lead, words, depth, scene },
  showsScene,
}: {
  row: PreviewRow;
  showsScene?: boolean;
}) {
  const isUnconverted = kind === "unconverted";
  return (
    <div className="draft-row" data-kind={kind} style={{ marginInlineStart: depth * 20 }}>
      <b className="truncate">
        {isUnconverted
          ? showsScene
            ? scene
            : "Not converted"
          : kind === "note"
            ? "Note"
            : kind === "choice"
              ? "Choice"
              : lead}
      </b>
      <p dir="auto">
        {isUnconverted && <em>{lead}: </em>}
        {sliceWords(words, 0, LONGEST_SHOWN).map(({ text, emphasis }, at) => (
          <span key={String(at)} data-emphasis={emphasis?.join(" ")}>
            {text}
          </span>
        ))}
        {spelled(words).length > LONGEST_SHOWN && "…"}
      </p>
    </div>
  );
}

export function DraftPreview({ draft, cast }: { draft: StoryDraft; cast: Cast }) {
  const [tab, setTab] = useState<"story" | "left">("story");
  const rows = useMemo(() => previewRows(draft, cast), [draft, cast]);
  const left = useMemo(() => rows.filter(({ kind }) => kind === "unconverted"), [rows]);
  const words = useMemo(
    () =>
      rows.reduce(
        (sum, row) =>
          sum + (row.kind === "line" || row.kind === "choice" ? countWords(spelled(row.words)) : 0),
        0,
      ),
    [rows],
  );
  return (
    <div className="draft-preview">
      <Tabs
        label="What the draft becomes"
        value={tab}
        onChange={setTab}
        tabs={[
          { id: "story", title: "Story" },
          { id: "left", title: `Not converted (${left.length})` },
        ]}
        actions={
          <span className="muted">
            {counted(draft.scenes.length, "scene")}, {counted(words, "word")}
          </span>
        }
      >
        {tab === "story" ? (
          <VirtualList key="story" label="The story" items={rows} isFocusable>
            {(row) => <Row row={row} />}
          </VirtualList>
        ) : left.length > 0 ? (
          <>
            <p className="muted padded">
              These stay in the script as comments, and go on the to-do list.
            </p>
            <VirtualList key="left" label="What is not converted" items={left} isFocusable>
              {(row) => <Row row={row} showsScene />}
            </VirtualList>
          </>
        ) : (
          <EmptyState icon={CircleCheck} title="All of it converts" />
        )}
      </Tabs>
    </div>
  );
}
