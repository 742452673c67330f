import { type ReactNode, useMemo, useState } from "react";
import type { Changes, FileChange, SectionChange } from "../../collab-server/protocol.ts";
import { Badge, Button, counted } from "../ui/index.ts";
import { diffRows, type Row } from "./diff-rows.ts";
import "./history.css";

const TONES = { added: "success", removed: "danger", changed: "blue" } as const;
const SECTIONS_AT_ONCE = 30;
const ROWS_AT_ONCE = 200;

export const hasChanges = ({ sections, scripts, assets }: Changes): boolean =>
  sections.length + scripts.length + assets.length > 0;

function DiffRow({ row }: { row: Row }) {
  if (row.kind === "skipped")
    return <div className="diff-skipped muted">{counted(row.count, "unchanged line")}</div>;
  const Line = row.kind === "same" ? "div" : row.kind === "added" ? "ins" : "del";
  return (
    <Line>
      {row.parts.map(({ text, changed }, at) => {
        const key = String(at);
        return changed ? <mark key={key}>{text}</mark> : text;
      })}
    </Line>
  );
}

/** The first of some items, and a button for more. */
export function ShowMore<Item>({
  items,
  step,
  children,
}: {
  items: readonly Item[];
  step: number;
  children: (item: Item, key: string) => ReactNode;
}) {
  const [count, setCount] = useState(step);
  return (
    <>
      {items.slice(0, count).map((item, at) => children(item, String(at)))}
      {items.length > count && (
        <Button variant="ghost" onClick={() => setCount(count + step * 5)}>
          Show more ({(items.length - count).toLocaleString("en")} left)
        </Button>
      )}
    </>
  );
}

function SectionDiff({ change, action }: { change: SectionChange; action: ReactNode }) {
  const { title, kind, file, movedFrom, authors, before, after } = change;
  const rows = useMemo(() => diffRows(before, after), [before, after]);
  const details = [
    movedFrom ? `moved from ${movedFrom} to ${file}` : title !== file && file,
    authors.length > 0 && `by ${authors.join(", ")}`,
  ];
  return (
    <section className="change" aria-label={title}>
      <header className="row">
        <h3 className="truncate">{title}</h3>
        <Badge tone={TONES[kind]}>{kind}</Badge>
        <span className="grow muted truncate">{details.filter(Boolean).join(" · ")}</span>
        {action}
      </header>
      <div className="diff">
        <ShowMore items={rows} step={ROWS_AT_ONCE}>
          {(row, key) => <DiffRow key={key} row={row} />}
        </ShowMore>
      </div>
    </section>
  );
}

/** A diff by label, then the files that came, went or changed whole. */
export function ChangeList({
  changes,
  actionFor,
}: {
  changes: Changes;
  actionFor?: (change: SectionChange) => ReactNode;
}) {
  const files: FileChange[] = [
    ...changes.scripts.filter(({ kind }) => kind !== "changed"),
    ...changes.assets,
  ];
  return (
    <div className="stack">
      <ShowMore items={changes.sections} step={SECTIONS_AT_ONCE}>
        {(change) => (
          <SectionDiff key={change.section} change={change} action={actionFor?.(change)} />
        )}
      </ShowMore>
      {files.length > 0 && (
        <section className="change" aria-label="Files">
          <header className="row">
            <h3>Files</h3>
          </header>
          <ShowMore items={files} step={SECTIONS_AT_ONCE}>
            {({ path, kind }) => (
              <p key={path} className="change-file row">
                <span className="truncate">{path}</span>
                <Badge tone={TONES[kind]}>{kind}</Badge>
              </p>
            )}
          </ShowMore>
        </section>
      )}
    </div>
  );
}
