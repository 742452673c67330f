import {
  definedLabel,
  groupBy,
  isTranslationPath,
  memoized,
  type ParsedSection,
  perFile,
  perSection,
  type Range,
  type Span,
  type Story,
  walk,
} from "../graph-model/index.ts";
import type { Use } from "../language/index.ts";
import { labelUses, nameUses } from "../language/index.ts";

/** Labels have names of their own. Characters and variables share Python's. */
export type Space = "label" | "name";

export interface Definition {
  readonly space: Space;
  readonly name: string;
  readonly section: ParsedSection;
  readonly span: Span;
  /** Where a label's name is written. */
  readonly range?: Range;
}

export const definitionsIn = perSection((section) => {
  const found: Definition[] = [];
  walk(isTranslationPath(section.file) ? [] : section.statements, (statement) => {
    const { span } = statement;
    const label = definedLabel(statement);
    if (label) found.push({ space: "label", name: label.name, range: label.range, section, span });
    else if (
      statement.kind === "default" ||
      (statement.kind === "define" && statement.operator === "=" && !statement.index)
    )
      found.push({ space: "name", name: statement.name, section, span });
  });
  return found;
});

const indexOf = perFile(({ sections }) =>
  groupBy(sections.flatMap(definitionsIn), ({ name }) => name),
);

export const definitionsOf = ({ files }: Story, space: Space, name: string): Definition[] =>
  files
    .flatMap((file) => indexOf(file).get(name) ?? [])
    .filter((definition) => definition.space === space);

export const sureUses = (story: Story, space: Space, name: string): Use[] =>
  (space === "label" ? labelUses : nameUses)(story, name).filter(({ doubt }) => doubt === null);

/** `part` of `chapter.part`. */
export const ownPart = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

const holdersOf = memoized(
  (story: Story) =>
    new Map(
      [...story.sections.values()].flatMap((section) =>
        section.pieces.map(({ id }) => [id, section] as const),
      ),
    ),
);

/** The parsed section that holds a stored one. */
export const holderOf = (story: Story, stored: string): ParsedSection | undefined =>
  story.sections.get(stored) ?? holdersOf(story).get(stored);
