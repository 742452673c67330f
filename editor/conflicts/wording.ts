import {
  type Conflict,
  type ConflictKind,
  type Settlement,
  settleConflict,
  settlementsFor,
} from "../../codegen/index.ts";
import type { ProjectSession } from "../session/index.ts";
import { attempt } from "../workspace/index.ts";

export const CAUSES: Readonly<Record<ConflictKind, string>> = {
  rival: "Two people changed this line at once.",
  orphan: "One person deleted this while another wrote in it.",
  misfit: "Edits that were made at once left no place for this.",
  revived: "One person deleted this label while another wrote in it, so it was kept.",
  doubled: "Two people made a label of the same name at once, so this one was renamed.",
  disk: "This changed both here and in the file that came in. The file's version stands.",
};

function verbFor({ kind }: Conflict, settlement: Settlement, all: readonly Settlement[]): string {
  if (settlement === "swap") return "Use the other";
  if (settlement === "delete") return "Delete the label";
  if (settlement === "restore") return all.includes("swap") ? "Keep both" : "Put it back";
  if (all.includes("swap")) return "Keep this one";
  return all.includes("restore") ? "Discard it" : kind === "doubled" ? "Keep both" : "Keep it";
}

/** The buttons that settle a conflict. Someone who may not edit gets none. */
export function choicesFor(session: ProjectSession, conflict: Conflict): { label: string; run(): void }[] {
  const all = session.canEdit ? settlementsFor(session.live.flow, conflict) : [];
  return all.map((settlement) => ({
    label: verbFor(conflict, settlement, all),
    run: () => attempt(() => session.run((draft) => settleConflict(draft, conflict, settlement))),
  }));
}
