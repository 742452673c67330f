import {
  childBlocks,
  type Declared,
  engineEntry,
  groupBy,
  isTranslationPath,
  type Statement,
  symbolsOf,
  UserError,
} from "../../graph-model/index.ts";
import { nameUses } from "../../language/index.ts";
import type { Draft } from "../draft.ts";
import { sectionsSpelling, startsOf } from "../risks/names.ts";
import { insertAt, rewriteLine, slotAfter } from "../slots.ts";
import { printStatement } from "../text/print.ts";
import { checkPythonName } from "./names.ts";
import { mainScript, openerOf, sectionsOf } from "./placement.ts";

/** The statement that holds a declaration at the top of its file: itself, or an `init` block. */
function topLevelHolder({ section, statement }: Declared): Statement | undefined {
  return section.statements.find(
    (top) =>
      top === statement ||
      (top.kind === "init" && childBlocks(top).some((block) => block.includes(statement))),
  );
}

/**
 * Writes a declaration after the last of its kind in the file that has most of them, or else above
 * the story. It stays out of `init` blocks, whose priority may not suit it.
 */
export function addDeclaration(draft: Draft, statement: Statement, like: Iterable<Declared>): void {
  const file = mainScript(draft);
  const peers = [...like].flatMap((peer) => {
    const { section } = peer;
    const isPlain =
      section.file.endsWith(".rpy") &&
      !isTranslationPath(section.file) &&
      !/^(gui|screens|options)\.rpy$/.test(section.file);
    const holder = isPlain && peer.statement.kind === statement.kind && topLevelHolder(peer);
    return holder ? { section, statement: holder } : [];
  });
  const byFile = [...groupBy(peers, ({ section }) => section.file).values()];
  const last = byFile
    .sort((a, b) => a.length - b.length)
    .at(-1)
    ?.at(-1);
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
