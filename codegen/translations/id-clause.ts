import {
  configSource,
  type DialogueLine,
  madeBefore,
  memoized,
  type ProjectDocument,
  type Story,
} from "../../graph-model/index.ts";
import type { Draft } from "../draft.ts";
import type { TranslationBlock } from "./blocks.ts";

const afterQuote = ({ say }: DialogueLine): number => {
  const last = say.parts.at(-1);
  return last ? last.range.to + last.quote.length : say.span.end;
};

/**
 * The clause came with Ren'Py 7.4.1, and on a monologue it would give every paragraph the same id.
 */
export const canPin = (story: Story, { say, id }: DialogueLine): boolean =>
  say.id === null &&
  say.parts[0]?.quote.length === 1 &&
  !/^\d/.test(id) &&
  !madeBefore(story, [7, 4, 1]);

/** Makes a line keep an id whatever its words become. */
export function pin(draft: Draft, line: DialogueLine, id: string): void {
  draft.replace(line.section, line.say.span.end, line.say.span.end, ` id ${id}`);
}

export function unpin(draft: Draft, line: DialogueLine): void {
  const from = afterQuote(line);
  const clauses = line.section.text
    .slice(from, line.say.span.end)
    .matchAll(/\s*\bid\s+([\p{L}\p{M}\p{N}_]+)/gu);
  for (const { 0: clause, 1: id, index } of clauses) {
    if (id === line.say.id)
      draft.replace(line.section, from + index, from + index + clause.length, "");
  }
}

/**
 * Only the id is replaced, so that two people doing this at once leave a block that still parses.
 */
export function rekey(
  draft: Draft,
  { section, statement, id: old }: TranslationBlock,
  id: string,
): void {
  const at = section.text.lastIndexOf(old, statement.span.end - old.length);
  draft.replace(section, at, at + old.length, id);
}

const voicesOf = memoized((project: ProjectDocument) => {
  const voices: { names: Set<string> | null } = { names: null };
  project.assets.observe(() => {
    voices.names = null;
  });
  return voices;
});

/** Whether a file is named after an id, for `config.auto_voice` to play. */
export function hasVoiceFile({ story, project }: Draft, id: string): boolean {
  if (!usesAutoVoice(story)) return false;
  const voices = voicesOf(project);
  // The format may put anything before the id, so every ending that starts a word counts.
  voices.names ??= new Set(
    project.assetPaths().flatMap((path) => {
      const name = path.replace(/^.*\/|\.\w+$/g, "");
      return [...name.matchAll(/(?<![\p{L}\p{N}])/gu)].map(({ index }) =>
        name.slice(index).toLowerCase(),
      );
    }),
  );
  return voices.names.has(id.toLowerCase());
}

export const usesAutoVoice = (story: Story): boolean =>
  (configSource(story, "auto_voice") ?? "None") !== "None";
