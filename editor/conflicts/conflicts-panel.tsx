import { CircleCheck } from "lucide-react";
import type { Conflict } from "../../codegen/index.ts";
import { nodeAt, placeOf } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import { Button, EmptyState, PanelHeader, VirtualList } from "../ui/index.ts";
import { reveal } from "../workspace/index.ts";
import "./conflicts.css";
import { useConflicts } from "./use-conflicts.ts";
import { CAUSES, choicesFor } from "./wording.ts";

/** A press that began on one conflict must not end on another that a teammate's edit has put in its place. */
const identityOf = ({ section, kind, kept }: Conflict): string => `${section.id} ${kind} ${kept}`;

function Side({ caption, script }: { caption: string; script: string }) {
  return (
    <figure>
      <figcaption className="muted">{caption}</figcaption>
      <pre>{script}</pre>
    </figure>
  );
}

function ConflictCard({ conflict }: { conflict: Conflict }) {
  const session = useSession();
  const { story, flow } = session.live;
  const { kind, section, line, kept, standing } = conflict;
  const place = placeOf(story, section, line);
  const title = nodeAt(flow, conflict)?.owner ?? place.file;
  return (
    <article className="conflict" aria-label={`Conflict in ${title}`}>
      <button type="button" className="row" onClick={() => reveal(place)}>
        <strong className="grow truncate">{title}</strong>
        <span className="muted">line {place.line}</span>
      </button>
      <p>{CAUSES[kind]}</p>
      {standing && (kind === "rival" || kind === "doubled") && <Side caption="In the script" script={standing.code} />}
      {kept && <Side caption={kind === "rival" ? "The other version" : "Set aside"} script={kept} />}
      <div className="conflict-choices">
        {choicesFor(session, conflict).map(({ label, run }) => (
          <Button key={label} size="small" onClick={run}>
            {label}
          </Button>
        ))}
      </div>
    </article>
  );
}

export default function ConflictsPanel() {
  const conflicts = useConflicts();
  return (
    <>
      <PanelHeader title="Conflicts" />
      {conflicts.length > 0 ? (
        <VirtualList label="Conflicts" items={conflicts} rowHeight={180}>
          {(conflict) => <ConflictCard key={identityOf(conflict)} conflict={conflict} />}
        </VirtualList>
      ) : (
        <EmptyState icon={CircleCheck} title="Nothing to settle">
          When two people change the same thing at once, both versions are kept and listed here.
        </EmptyState>
      )}
    </>
  );
}
