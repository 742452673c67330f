import type { Draft } from "../../codegen/index.ts";
import { codeOf, declarationsIn, deleteStatement, writeLines } from "../../codegen/index.ts";
import type { ParsedSection, Statement, Story } from "../../graph-model/index.ts";
import { definitionsIn, definitionsOf, sureUses } from "../definitions.ts";

const nameOf = (statement: Statement): string =>
  "name" in statement ? [statement.name].flat().join(" ") : "";

function isUsedOutside(story: Story, id: string, statement: Statement): boolean {
  const name = nameOf(statement);
  if (statement.kind === "define" || statement.kind === "default")
    return sureUses(story, "name", name).some(({ section }) => section.id !== id);
  return (
    name !== "" &&
    [...story.sections.values()].some((other) => other.id !== id && other.text.includes(name))
  );
}

/**
 * Writes back what a restored section lost that the rest of the script uses, and gives the names.
 */
export function keepUsedDeclarations(draft: Draft, replaced: ParsedSection): string[] {
  const section = draft.story.sections.get(replaced.id);
  if (!section) return [];
  const present = new Set(declarationsIn(section.statements).map(nameOf));
  const kept = declarationsIn(replaced.statements).filter(
    (statement) =>
      !present.has(nameOf(statement)) && isUsedOutside(draft.story, section.id, statement),
  );
  if (kept.length === 0) return [];
  const end = section.statements.at(-1)?.span.blockEnd ?? section.text.length;
  const code = kept.map((statement) => `${codeOf(replaced, statement)}\n`).join("");
  writeLines(draft, { section, from: end, to: end, indent: "" }, code);
  draft.settle();
  return kept.map(nameOf);
}

/**
 * Takes out of a restored section what has since moved to another. The engine refuses a second
 * `default`.
 */
export function dropMovedDeclarations(draft: Draft, then: Story, id: string): void {
  const section = draft.story.sections.get(id);
  if (!section) return;
  const count = (story: Story, name: string): number => definitionsOf(story, "name", name).length;
  const doubled = definitionsIn(section).filter(
    ({ space, name }) =>
      space === "name" && count(draft.story, name) > Math.max(1, count(then, name)),
  );
  for (const statement of declarationsIn(section.statements))
    if (doubled.some(({ span }) => span === statement.span))
      deleteStatement(draft, section, statement);
  draft.settle();
}
