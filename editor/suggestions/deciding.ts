import { Suggestions, UserError } from "../../graph-model/index.ts";
import { isSame } from "../../importer/index.ts";
import { acceptEdits } from "../../merge/index.ts";
import { authorIn } from "../presence/index.ts";
import type { ProjectSession } from "../session/index.ts";
import { applicable, type Placed, place } from "./placing.ts";

/** The open suggestions, placed in the story as it is at this moment. */
export const openSuggestions = ({ live, comments }: ProjectSession): Placed[] =>
  new Suggestions(comments)
    .all()
    .filter(({ decision }) => !decision)
    .map((one) => place(live, one));

/** Code is never taken in unseen. */
export const safeToApply = (all: readonly Placed[]) => applicable(all.filter(({ code }) => !code));

function acceptThese(session: ProjectSession, chosen: readonly Placed[]): void {
  const edits = chosen.flatMap(({ id, edit, fit }) =>
    edit && fit !== "done" ? { ...edit, id } : [],
  );
  const ids = chosen.map(({ id }) => id);
  const suggestions = new Suggestions(session.comments);
  const decide = (): void => suggestions.decide(ids, "accepted", authorIn(session));
  // Decisions are not in the story's document, so undo would leave them reading "Accepted".
  const followUndo = (): void =>
    session.undo.followLast((isUndone) => {
      if (!isUndone) decide();
      else for (const id of ids) suggestions.reopen(id);
    });
  session.run((draft) => {
    acceptEdits(draft, edits);
    // As part of the command, so that it waits with it if the writer is asked about a risk.
    draft.also(() => {
      decide();
      // The undo step exists only once the command is over.
      if (edits.length > 0) queueMicrotask(followUndo);
    });
  });
}

/** Accepts what the editor saw: if the suggestion or its line has changed since, it refuses. */
export function accept(session: ProjectSession, seen: Placed): void {
  const current = openSuggestions(session).find(({ id }) => id === seen.id);
  if (!current) throw new UserError("That suggestion has just been decided or withdrawn.");
  if (
    !current.edit ||
    current.fit === "unusable" ||
    !isSame(current.edit.change, seen.edit?.change)
  )
    throw new UserError("That suggestion or its line has just changed. Look at it again.");
  acceptThese(session, [current]);
}

/** Gives how many it accepted. The rest need a look, one by one. */
export function acceptAll(session: ProjectSession): number {
  const chosen = safeToApply(openSuggestions(session));
  if (chosen.length > 0) acceptThese(session, chosen);
  return chosen.length;
}

export function reject(session: ProjectSession, ids: readonly string[]): void {
  new Suggestions(session.comments).decide(ids, "rejected", authorIn(session));
}
