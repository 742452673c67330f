import type { LiveStory } from "../importer/index.ts";
import { Draft } from "./draft.ts";
import { findRisks } from "./risks/find-risks.ts";
import { carryTranslations } from "./translations/carry.ts";

/**
 * Runs a command as one transaction, and so as one undo step. It throws a UserError if the command
 * cannot be done. `onRisks` hears why the edit could break the game, and can throw to stop it.
 */
export function runCommand<Result>(
  live: LiveStory,
  command: (draft: Draft) => Result,
  origin: unknown = null,
  onRisks?: (reasons: string[]) => void,
): Result {
  const draft = new Draft(live);
  const result = command(draft);
  draft.settle();
  carryTranslations(draft, draft.original);
  draft.commit(origin, () => {
    const reasons = onRisks ? findRisks(draft) : [];
    if (reasons.length > 0) onRisks?.(reasons);
  });
  return result;
}

/** Why a command could break the game, without running it. */
export function risksOf(live: LiveStory, command: (draft: Draft) => unknown): string[] {
  const draft = new Draft(live);
  command(draft);
  draft.settle();
  return findRisks(draft);
}
