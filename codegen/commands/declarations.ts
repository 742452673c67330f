import {
  argumentOf,
  type CharacterInfo,
  type Declared,
  findCalls,
  isTranslationPath,
  type Statement,
  symbolsOf,
  UserError,
} from "../../graph-model/index.ts";
import { nameUses } from "../../language/index.ts";
import { build } from "../build.ts";
import type { Draft } from "../draft.ts";
import { insertAt, rewriteLine, slotAfter } from "../slots.ts";
import { printStatement } from "../text/print.ts";
import { pythonString } from "../text/quote.ts";
import { textRules, toEngineText } from "../text/writer-text.ts";
import { checkPythonName, isUsableName, toName, uniqueName } from "./names.ts";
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

function isTaken(draft: Draft, name: string): boolean {
  const { characters, variables, transforms } = symbolsOf(draft.story);
  return characters.has(name) || variables.has(name) || transforms.has(name);
}

export function checkFreeName(draft: Draft, name: string, owner = ""): void {
  checkPythonName(name);
  if (isTaken(draft, owner + name))
    throw new UserError(`The name ${owner + name} is already in use.`);
}

export function addVariable(draft: Draft, name: string, value: string): void {
  checkFreeName(draft, name);
  addDeclaration(draft, build.default(name, value), symbolsOf(draft.story).variables.values());
}

/** Changes the value that a variable starts with, and gives it a `default` if it has none. */
export function setDefault(draft: Draft, name: string, value: string): void {
  const { variables } = symbolsOf(draft.story);
  const { section, statement, value: old = "" } = variables.get(name) ?? {};
  if (!section || !statement) throw new UserError(`There is no variable named ${name}.`);
  if (statement.kind !== "default" && statement.kind !== "define")
    addDeclaration(draft, build.default(name, value), variables.values());
  else if (value !== old)
    rewriteLine(
      draft,
      section,
      statement.span,
      section.text.slice(statement.span.start, statement.span.end - old.length) + value,
    );
}

/** Deletes a character or a variable that nothing uses. */
export function deleteDeclaration(draft: Draft, name: string): void {
  const { characters, variables } = symbolsOf(draft.story);
  const declared = characters.get(name) ?? variables.get(name);
  const use = nameUses(draft.story, name).find(
    ({ role, doubt }) => role !== "defines" && doubt === null,
  );
  if (!declared) throw new UserError(`Nothing is named ${name}.`);
  if (use)
    throw new UserError(
      `${name} is still used, in ${use.file} on line ${use.line}. Change its uses first.`,
    );
  deleteStatement(draft, declared.section, declared.statement);
}

export interface CharacterTraits {
  /** As a writer types it. */
  readonly shownName?: string;
  readonly color?: string | null;
  readonly imageTag?: string | null;
  readonly nvl?: boolean;
}

/** Sets, adds or with null removes one keyword argument of the call that `source` is. */
function withOption(source: string, keyword: string, value: string | null): string {
  const given = findCalls(source)[0]?.arguments ?? [];
  const index = given.findIndex((argument) => argument.keyword === keyword);
  const endOf = (at: number): number =>
    (given.at(at)?.start ?? 0) + (given.at(at)?.value.length ?? 0);
  const old = given[index];
  if (old && value !== null) return source.slice(0, old.start) + value + source.slice(endOf(index));
  if (old && index > 0) return source.slice(0, endOf(index - 1)) + source.slice(endOf(index));
  if (old)
    return (
      source.slice(0, source.indexOf("(") + 1) + source.slice(endOf(index)).replace(/^\s*,\s*/, "")
    );
  if (value === null) return source;
  const at = given.length > 0 ? endOf(-1) : source.indexOf("(") + 1;
  return `${source.slice(0, at)}${given.length > 0 ? ", " : ""}${keyword}=${value}${source.slice(at)}`;
}

function withTraits(
  draft: Draft,
  original: string,
  { shownName: typed, color, imageTag, nvl }: CharacterTraits,
): string {
  const shownName =
    typed && toEngineText(typed.trim(), { ...textRules(draft.story, original), percent: false });
  let source = original;
  const [call] = findCalls(source);
  const name = call && argumentOf(call, 0, "name");
  if (shownName !== undefined && name) {
    const literal = name.value.startsWith("_(")
      ? `_(${pythonString(shownName)})`
      : pythonString(shownName);
    source = source.slice(0, name.start) + literal + source.slice(name.start + name.value.length);
  } else if (shownName !== undefined) source = withOption(source, "name", pythonString(shownName));
  const colorKey = /\bwho_color\s*=/.test(source) ? "who_color" : "color";
  if (color !== undefined)
    source = withOption(source, colorKey, color ? pythonString(color) : null);
  if (imageTag !== undefined)
    source = withOption(source, "image", imageTag ? pythonString(imageTag) : null);
  if (nvl !== undefined)
    source = withOption(
      source.replace(/^(NVL|ADV)Character/, "Character"),
      "kind",
      nvl ? "nvl" : null,
    );
  return source;
}

/** A name for the script to know a character by, made from the one that players see. */
export function freeCharacterName(
  draft: Draft,
  shownName: string,
  claimed?: ReadonlyMap<string, unknown>,
): string {
  const base = toName(shownName.replaceAll(".", " ")).toLowerCase() || "speaker";
  return uniqueName(
    base,
    (name) => isTaken(draft, name) || !isUsableName(name) || Boolean(claimed?.has(name)),
  );
}

/** Defines a character, and gives the name that the script knows it by. */
export function addCharacter(
  draft: Draft,
  traits: CharacterTraits & { shownName: string },
  name = freeCharacterName(draft, traits.shownName),
): string {
  checkFreeName(draft, name);
  addDeclaration(
    draft,
    build.define(name, withTraits(draft, 'Character(_(""))', traits)),
    symbolsOf(draft.story).characters.values(),
  );
  return name;
}

export function setCharacter(
  draft: Draft,
  character: CharacterInfo,
  traits: CharacterTraits,
): void {
  const { section, statement, value } = character;
  const line =
    statement.kind === "python"
      ? statement.body.find(({ text }) => text.startsWith(character.name) && text.endsWith(value))
      : statement;
  if (!line)
    throw new UserError("This character is made inside Python. Change it in the Script tab.");
  const { start, end } = line.span;
  const split = end - value.length;
  rewriteLine(
    draft,
    section,
    line.span,
    section.text.slice(start, split) + withTraits(draft, section.text.slice(split, end), traits),
  );
}
