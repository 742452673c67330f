import { symbolsOf, UserError } from "../../graph-model/index.ts";
import { characterComments, nameUses } from "../../language/index.ts";
import { build } from "../build.ts";
import type { Draft } from "../draft.ts";
import { stillNamed } from "../risks/risk.ts";
import { checkExpression } from "../text/conditions.ts";
import { readValue } from "../text/simple-python.ts";
import { addDeclaration, checkFreeName, isReadByEngine, rewriteValue } from "./declarations.ts";
import { deleteStatement } from "./statements.ts";

export function addVariable(draft: Draft, name: string, value: string): void {
  checkFreeName(draft, name);
  checkExpression(value);
  addDeclaration(draft, build.default(name, value), symbolsOf(draft.story).variables.values());
}

/** Changes the value that a variable starts with, and gives it a `default` if it has none. */
export function setDefault(draft: Draft, name: string, value: string): void {
  const { variables } = symbolsOf(draft.story);
  const variable = variables.get(name);
  if (!variable) throw new UserError(`There is no variable named ${name}.`);
  checkExpression(value);
  const use = nameUses(draft.story, name).find(({ role }) => role !== "defines");
  if (use && variable.value !== "None" && readValue(value).kind !== readValue(variable.value).kind)
    draft.warn(
      `${name} would hold another kind of value than the script expects, as in ${use.file}, line ${use.line}.`,
    );
  const { kind } = variable.statement;
  if (kind === "default" || kind === "define") rewriteValue(draft, variable, () => value);
  // The engine would take what stands before the dot for a new store.
  else if (name.includes(".") && !name.startsWith("persistent."))
    throw new UserError(
      `${name} is a part of something else, and cannot have a default of its own.`,
    );
  else addDeclaration(draft, build.default(name, value), variables.values());
}

/** Deletes a character or a variable that nothing uses. */
export function deleteDeclaration(draft: Draft, name: string): void {
  const { characters, variables } = symbolsOf(draft.story);
  const declared = characters.get(name) ?? variables.get(name);
  const uses = nameUses(draft.story, name).filter(({ role }) => role !== "defines");
  const use = uses.find(({ doubt }) => doubt === null);
  if (!declared) throw new UserError(`Nothing is named ${name}.`);
  if (use)
    throw new UserError(
      `${name} is still used, in ${use.file} on line ${use.line}. Change its uses first.`,
    );
  if (declared.statement.kind === "python" || declared.statement.kind === "label")
    throw new UserError(`${name} is made among other code. Delete it in the Script tab.`);
  if (isReadByEngine(name))
    draft.warn(`Ren'Py itself reads ${name}, and would use its own in place of it.`);
  for (const doubtful of uses) draft.warnings.push(stillNamed(name, doubtful));
  // A character's notes would otherwise pass to the one that is defined below.
  const notes = characters.has(name) ? characterComments(declared) : null;
  if (notes) draft.replace(declared.section, notes.from, notes.to, "");
  deleteStatement(draft, declared.section, declared.statement);
}
