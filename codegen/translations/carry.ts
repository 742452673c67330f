import type * as Y from "yjs";
import {
  changedSections,
  isTranslationPath,
  type ParsedSection,
  type Story,
} from "../../graph-model/index.ts";
import type { Draft } from "../draft.ts";
import { isTranslated } from "./blocks.ts";
import { carryDialogue } from "./carry-dialogue.ts";
import { carryStrings } from "./carry-strings.ts";
import { usesAutoVoice } from "./id-clause.ts";

const isStoryScript = ({ file }: ParsedSection): boolean =>
  !isTranslationPath(file) && !file.endsWith(".py");

export const hasSomethingToCarry = (story: Story): boolean =>
  isTranslated(story) || usesAutoVoice(story);

const CARRIED = Symbol("carried");

/** Whether a transaction came from a command, which has seen to the translations. */
export const isCarried = (transaction: Y.Transaction): boolean => transaction.meta.has(CARRIED);

/**
 * The engine ties a translation to a hash of its line and to its label's name. This follows what
 * became of each line since `before`, and brings every language along. With `only`, it looks at
 * just those sections.
 */
export function carryTranslations(draft: Draft, before: Story, only?: ReadonlySet<string>): void {
  if (!hasSomethingToCarry(draft.story)) return;
  draft.also(({ doc }) => doc.transact(({ meta }) => meta.set(CARRIED, true)));
  const counts = (section: ParsedSection): boolean =>
    isStoryScript(section) && (!only || section.pieces.some(({ id }) => only.has(id)));
  const changed = changedSections(before, draft.story);
  const removed = changed.removed.filter(counts);
  const added = changed.added.filter(counts);
  if (added.length === 0) return;
  carryDialogue(draft, before, new Set([...removed, ...added].map(({ id }) => id)));
  carryStrings(draft, removed, added);
  draft.settle();
}
