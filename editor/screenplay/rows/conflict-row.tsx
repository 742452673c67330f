import type { ReactNode } from "react";
import { ConflictCard } from "../../conflicts/index.ts";
import { useStory } from "../../session/index.ts";
import type { RowOf } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";

export default function ConflictRow({
  model,
  row,
}: {
  model: ScreenplayModel;
  row: RowOf<"conflict">;
}): ReactNode {
  // Its buttons hold offsets, and the line that it is about can be edited, so it is drawn after
  // every change.
  useStory();
  const now = model.row(row.key);
  return (
    now?.kind === "conflict" && (
      <section className="conflict conflict-in-screenplay grow" aria-label="Conflict">
        <ConflictCard conflict={now.conflict} />
      </section>
    )
  );
}
