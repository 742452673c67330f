import { GitMerge } from "lucide-react";
import { useEffect } from "react";
import { groupBy, nodeAt } from "../../graph-model/index.ts";
import type { Conflict } from "../../merge/index.ts";
import { useSession } from "../session/index.ts";
import { Button, counted } from "../ui/index.ts";
import { type NodeMark, openPanel, setLineMarks, setOverlay, useView } from "../workspace/index.ts";
import { useConflicts } from "./use-conflicts.ts";
import { causeOf, choicesFor } from "./wording.ts";

/** Marks each conflict on its node and beside its line. */
function Marks({ conflicts }: { conflicts: readonly Conflict[] }) {
  const session = useSession();
  useEffect(() => {
    const nodes = new Map<string, NodeMark>();
    for (const [node, { length }] of groupBy(
      conflicts,
      (conflict) => nodeAt(session.live.flow, conflict)?.id,
    )) {
      const text = counted(length, "conflict");
      if (node) nodes.set(node, { badge: { text, title: `${text} to settle`, tone: "warning" } });
    }
    setOverlay("conflicts", { nodes });
    setLineMarks(
      "conflicts",
      conflicts.map((conflict) => ({
        section: conflict.section.id,
        line: conflict.line,
        tone: "warning",
        message: causeOf(conflict),
        actions: choicesFor(session, conflict),
      })),
    );
  }, [session, conflicts]);
  useEffect(
    () => () => {
      setOverlay("conflicts", null);
      setLineMarks("conflicts", []);
    },
    [],
  );
  return null;
}

export default function ConflictsBanner() {
  const conflicts = useConflicts();
  const { canEdit } = useSession();
  const isListed = useView(({ panel }) => panel === "conflicts");
  if (conflicts.length === 0) return null;
  const count = counted(conflicts.length, "conflict");
  return (
    <>
      <Marks conflicts={conflicts} />
      {canEdit && !isListed && (
        <section className="ui-banner row" data-tone="warning" aria-label="Conflicts to settle">
          <GitMerge aria-hidden />
          <span role="status">
            {conflicts.some(({ kind }) => kind === "git")
              ? `There ${conflicts.length === 1 ? "is" : "are"} ${count} to settle. The game will not start until git’s are settled.`
              : `Edits made at the same time left ${count}. Nothing was lost.`}
          </span>
          <Button size="small" onClick={() => openPanel("conflicts")}>
            Review
          </Button>
        </section>
      )}
    </>
  );
}
