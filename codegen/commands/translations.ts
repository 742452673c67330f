import { dialogueLines, isTranslationPath, walk } from "../../graph-model/index.ts";
import type { Draft } from "../draft.ts";
import { replaceHeader } from "./statements.ts";

/**
 * A line's translation id holds its label and its speaker. Around a change that keeps the lines
 * and their order, this points each translation at its line's new id.
 */
export function keepingTranslations<Result>(draft: Draft, change: () => Result): Result {
  const idsNow = (): string[] =>
    dialogueLines(draft.story).flatMap(({ id, section }) => (isTranslationPath(section.file) ? [] : [id]));
  const isTranslated = [...draft.story.sections.values()].some(({ statements }) =>
    statements.some(({ kind }) => kind === "translate"),
  );
  const before = isTranslated ? idsNow() : null;
  const result = change();
  draft.settle();
  const after = before && idsNow();
  if (!before || before.length !== after?.length) return result;
  const renamed = new Map(before.map((id, index) => [id, after[index] ?? id]));
  for (const section of draft.story.sections.values()) {
    walk(section.statements, (statement) => {
      const id = statement.kind === "translate" && renamed.get(statement.id);
      if (id && id !== statement.id) replaceHeader(draft, section, statement, { ...statement, id });
    });
  }
  draft.settle();
  return result;
}
