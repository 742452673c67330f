import {
  type Conflict,
  type Settlement,
  settleConflict,
  settlementsFor,
} from "../../merge/index.ts";
import type { ProjectSession } from "../session/index.ts";
import { attempt } from "../workspace/index.ts";

export function causeOf(conflict: Conflict): string {
  if (conflict.kind === "git")
    return "Git could not merge these lines. The game will not start until you choose.";
  const { writer, other } = conflict.people;
  const both =
    writer && other
      ? writer === other
        ? `${writer}, in two windows,`
        : `${other} and ${writer}`
      : "Two people";
  const deleter = other ?? "One person";
  const typist = writer ?? "another";
  return {
    rival: `${both} changed this line at once.`,
    orphan: `${deleter} deleted this while ${typist} wrote in it.`,
    misfit: "Edits that were made at once left no place for this.",
    revived: `${deleter} deleted this label while ${typist} wrote in it, so it was kept.`,
    doubled: `${both} made a label of the same name at once, so ${writer ? `${writer}’s` : "this one"} was renamed.`,
    disk: "This changed both here and in the file that came in. The file’s version stands.",
  }[conflict.kind];
}

function verbFor({ kind }: Conflict, settlement: Settlement, all: readonly Settlement[]): string {
  if (settlement === "swap") return kind === "git" ? "Keep the second" : "Use the other";
  if (settlement === "delete") return "Delete the label";
  if (settlement === "restore") return all.includes("swap") ? "Keep both" : "Put it back";
  if (all.includes("swap")) return kind === "git" ? "Keep the first" : "Keep this one";
  return all.includes("restore") ? "Discard it" : kind === "doubled" ? "Keep both" : "Keep it";
}

export interface Choice {
  readonly settlement: Settlement;
  readonly label: string;
  run(): void;
}

/** The buttons that settle a conflict. Someone who may not edit gets none. */
export function choicesFor(session: ProjectSession, conflict: Conflict): Choice[] {
  const all = session.canEdit ? settlementsFor(session.live.flow, conflict) : [];
  return all.map((settlement) => ({
    settlement,
    label: verbFor(conflict, settlement, all),
    run: () => attempt(() => session.run((draft) => settleConflict(draft, conflict, settlement))),
  }));
}
