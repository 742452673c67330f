import {
  type Declared,
  engineEntry,
  isTranslationPath,
  type Statement,
  symbolsOf,
  UserError,
} from "../../graph-model/index.ts";
import { characterComments, nameUses } from "../../language/index.ts";
import { build } from "../build.ts";
import type { Draft } from "../draft.ts";
import { sectionsSpelling, startsOf } from "../risks/names.ts";
import { stillNamed } from "../risks/risk.ts";
import { insertAt, rewriteLine, slotAfter } from "../slots.ts";
import { checkExpression } from "../text/conditions.ts";
import { printStatement } from "../text/print.ts";
import { readValue } from "../text/simple-python.ts";
import { checkPythonName } from "./names.ts";
import { mainScript, openerOf, sectionsOf } from "./placement.ts";
import { deleteStatement } from "./statements.ts";

/** Writes a declaration after the last of its kind, or else above the story. */
export function addDeclaration(draft: Draft, statement: Statement, like: Iterable<Declared>): void {
  const file = mainScript(draft);
  const peers = [...like].filter(({ section, statement: peer }) => {
    const isPlain =
      section.file.endsWith(".rpy") &&
      !isTranslationPath(section.file) &&
      !/^(gui|screens|options)\.rpy$/.test(section.file);
    return isPlain && peer.kind === statement.kind && section.statements.includes(peer);
  });
  const last = peers.at(-1);
  const [top] = sectionsOf(draft, file);
  const closing = top && !openerOf(top) ? top.statements.at(-1) : undefined;
  if (last) insertAt(draft, slotAfter(last.section, last.statement), [statement]);
  else if (top && closing) insertAt(draft, slotAfter(top, closing), [statement]);
  else
    draft.addSection(
      file,
      top && !openerOf(top) ? top.id : null,
      `${printStatement(statement, draft.style(file))}\n`,
    );
  draft.settle();
}

/** Whether the game gives the name a meaning, be it as a function, a class, an import or a store. */
export function isTaken({ story }: Draft, name: string): boolean {
  const { characters, variables, transforms } = symbolsOf(story);
  return (
    [characters, variables, transforms].some((known) => known.has(name)) ||
    sectionsSpelling(story, name)
      .flatMap(startsOf)
      .some((write) => write.name === name)
  );
}

/** Whether the engine looks for a name that a game declares, so that no use of it need be written. */
export function isReadByEngine(name: string): boolean {
  const [first = ""] = name.split(".");
  const entry = engineEntry(first);
  const isSetting = entry?.kind === "namespace" && first !== name && first !== "persistent";
  return (
    name.startsWith("_") || isSetting || (first !== "persistent" && Boolean(entry?.usedByEngine))
  );
}

export function checkFreeName(draft: Draft, name: string, owner = ""): void {
  checkPythonName(name, owner === "");
  const { characters, variables } = symbolsOf(draft.story);
  const full = owner + name;
  if (!isTaken(draft, full)) return;
  // The panels list characters and variables, but not what Python defines.
  const isListed = characters.has(full) || variables.has(full);
  const use = isListed ? undefined : nameUses(draft.story, full).find(({ doubt }) => !doubt);
  const place = use ? `, in ${use.file} on line ${use.line}` : "";
  throw new UserError(`The name ${full} is already in use${place}.`);
}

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

/** Gives a declared name a value that is made from the source of its old one. */
export function rewriteValue(
  draft: Draft,
  { name, section, statement, value }: Declared,
  change: (source: string) => string,
): void {
  const line =
    statement.kind === "python"
      ? statement.body.find(({ text }) => text.startsWith(name) && text.endsWith(value))
      : statement;
  if (!line) throw new UserError(`${name} is made inside Python. Change it in the Script tab.`);
  const { start, end } = line.span;
  const split = end - value.length;
  const code = section.text.slice(start, split) + change(section.text.slice(split, end));
  rewriteLine(draft, section, line.span, code);
}
