import type { LiveStory } from "../importer/index.ts";
import { Draft } from "./draft.ts";
import { carryTranslations } from "./translations/carry.ts";

/**
 * Runs a command as one transaction, and so as one undo step. It throws a UserError if the command
 * cannot be done.
 */
export function runCommand<Result>(
  live: LiveStory,
  command: (draft: Draft) => Result,
  origin: unknown = null,
): Result {
  const draft = new Draft(live);
  const result = command(draft);
  draft.settle();
  carryTranslations(draft, draft.original);
  draft.commit(origin);
  return result;
}
