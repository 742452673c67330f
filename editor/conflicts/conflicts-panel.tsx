import { CircleCheck } from "lucide-react";
import { nodeAt, placeOf } from "../../graph-model/index.ts";
import type { Conflict } from "../../merge/index.ts";
import { useSession } from "../session/index.ts";
import { EmptyState, PanelHeader, VirtualList } from "../ui/index.ts";
import { reveal } from "../workspace/index.ts";
import { ConflictCard, identityOf } from "./conflict-card.tsx";
import { useConflicts } from "./use-conflicts.ts";

function ListedConflict({ conflict }: { conflict: Conflict }) {
  const { story, flow } = useSession().live;
  const place = placeOf(story, conflict.section, conflict.line);
  const title = nodeAt(flow, conflict)?.owner ?? place.file;
  return (
    <article className="conflict" aria-label={`Conflict in ${title}`}>
      <button type="button" className="row" onClick={() => reveal(place)}>
        <strong className="grow truncate">{title}</strong>
        <span className="muted">line {place.line}</span>
      </button>
      <ConflictCard conflict={conflict} />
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
          {(conflict) => <ListedConflict key={identityOf(conflict)} conflict={conflict} />}
        </VirtualList>
      ) : (
        <EmptyState icon={CircleCheck} title="Nothing to settle">
          When two people change the same words at once, or git cannot merge a file, both versions
          are listed here.
        </EmptyState>
      )}
    </>
  );
}
