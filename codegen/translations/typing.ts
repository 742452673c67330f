import * as Y from "yjs";
import type { Story } from "../../graph-model/index.ts";
import type { LiveStory } from "../../importer/index.ts";
import type { Draft } from "../draft.ts";
import { carryTranslations, hasSomethingToCarry, isCarried } from "./carry.ts";

const errorsIn = (story: Story, ids: Iterable<string>): number =>
  [...ids]
    .flatMap((id) => story.sections.get(id)?.problems ?? [])
    .filter(({ code }) => code === "syntax").length;

/**
 * Typing changes the text without a command. This carries translations right behind one's own
 * keystrokes, and waits while they leave a line unreadable. It stops when the returned function is
 * called.
 */
export function followTyping(
  live: LiveStory,
  run: (command: (draft: Draft) => void) => void,
): () => void {
  const { doc } = live.project;
  const typedIn = new Set<string>();
  let before: Story | null = null;

  const isTyping = (transaction: Y.Transaction): boolean =>
    transaction.local && !(transaction.origin instanceof Y.UndoManager) && !isCarried(transaction);

  const catchUp = (): void => {
    if (!before || typedIn.size === 0 || errorsIn(live.story, typedIn) > errorsIn(before, typedIn))
      return;
    const baseline = before;
    const sections = new Set(typedIn);
    typedIn.clear();
    run((draft) => carryTranslations(draft, baseline, sections));
  };
  // By transaction, since another can begin before this one's end is heard of, as the edit log's does.
  const stories = new WeakMap<Y.Transaction, Story>();
  const onStart = (transaction: Y.Transaction): void => {
    if (isTyping(transaction) && hasSomethingToCarry(live.story))
      stories.set(transaction, live.story);
  };
  const onEnd = (transaction: Y.Transaction): void => {
    if (!isTyping(transaction)) return;
    if (typedIn.size === 0) before = stories.get(transaction) ?? null;
    if (!before) return;
    for (const type of transaction.changed.keys()) {
      const id = type.parent?._item?.parentSub;
      if (id && live.project.section(id)) typedIn.add(id);
    }
    // An editor cannot take a change while it is still reporting its own.
    queueMicrotask(catchUp);
  };
  doc.on("beforeTransaction", onStart);
  doc.on("afterTransaction", onEnd);
  return () => {
    doc.off("beforeTransaction", onStart);
    doc.off("afterTransaction", onEnd);
  };
}
