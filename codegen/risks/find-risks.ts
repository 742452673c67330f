import { isTranslationPath, type ParsedSection, type Story } from "../../graph-model/index.ts";
import type { Draft } from "../draft.ts";
import { labelRisks } from "./labels.ts";
import { lineRisks } from "./lines.ts";
import { loopRisks } from "./loops.ts";
import { nameRisks } from "./names.ts";
import { keepsOutline } from "./outline.ts";
import type { Edit, Risk } from "./risk.ts";
import { unsetNameRisks } from "./unset-names.ts";

const onlyIn = (story: Story, other: Story): ParsedSection[] =>
  [...story.sections.values()].filter(
    (section) => other.sections.get(section.id) !== section && !isTranslationPath(section.file),
  );

/**
 * What a settled draft does that could break the game. It compares the story before and after, so
 * it holds for any command, and does not tell of what was wrong already.
 */
function risksInStory(draft: Draft): Risk[] {
  const { original, story } = draft;
  if (story === original) return [];
  const removed = onlyIn(original, story);
  const added = onlyIn(story, original);
  if (removed.length + added.length === 0) return [];
  // A rename of every use changes no route, and can clash with another name only where it is set.
  const isRename =
    removed.length === added.length && added.every((one) => draft.renamedIn.has(one));
  const matters = ({ id }: ParsedSection): boolean =>
    !isRename || !draft.renamedIn.get(story.sections.get(id) as ParsedSection);
  const edit: Edit = {
    isRename,
    before: {
      story: original,
      get flow() {
        return draft.originalFlow;
      },
      changed: removed.filter(matters),
      assets: draft.project.assetPaths(),
    },
    after: {
      story,
      get flow() {
        return draft.flow;
      },
      changed: added.filter(matters),
      assets: draft.assetPaths(),
    },
  };
  const inRoutes = isRename || keepsOutline(edit) ? [] : [labelRisks, loopRisks, unsetNameRisks];
  return [...inRoutes, nameRisks, lineRisks].flatMap((find) => find(edit));
}

/** The reasons to ask the writer before a settled draft is committed. */
export function findRisks(draft: Draft): string[] {
  if (draft.mayAddErrors) return [];
  const risks = [...draft.warnings, ...risksInStory(draft)];
  return [
    ...new Set(risks.flatMap(({ kind, reason }) => (draft.accepted.has(kind) ? [] : reason))),
  ];
}
